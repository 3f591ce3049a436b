import type { ReactElement } from 'react';
import { statusOf } from '../../src-shared/project/provenance';
import type { Binding } from '../components/fields/binding';
import { BoundText } from '../components/fields/BoundText';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useWording } from '../state';
import { FileOrigin } from './Origin';

const statuses = ['real', 'illustrative', 'synthetic'] as const;

/** Where the input at `binding` comes from. */
export function SourceFields({ binding }: { binding: Binding }): ReactElement {
  const { t } = useWording();
  return (
    <>
      <FileOrigin source={binding.at('source').value} />
      <ChoiceField
        label={t('inputs.source.status')}
        help={t('inputs.help.source')}
        value={statusOf(binding.value) ?? 'real'}
        choices={statuses.map((value) => ({ value, label: t(`inputs.source.${value}`) }))}
        onChange={(status) => binding.at('source', 'status').set(status === 'real' ? undefined : status)}
        readOnly={binding.readOnly}
      />
      <BoundText
        binding={binding.at('source', 'note')}
        label={t('fields.source')}
        placeholder={t('inputs.source.hint')}
      />
    </>
  );
}
