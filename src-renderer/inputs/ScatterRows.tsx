import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { statusOf } from '../../src-shared/project/provenance';
import { BoundText } from '../components/fields/BoundText';
import { BoundNumber } from '../components/fields/NumberField';
import { useWording } from '../state';
import type { RowProps } from './CaseRows';
import { useStale } from './fit-origin';
import { InputRow } from './InputRow';
import { FitOrigin } from './Origin';
import { Picture } from './Picture';
import { brief } from './summaries';

export function GrowthScatterRow({ editing: { root, drawings } }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = root.at('growthScatter');
  const source = root.at('sources', 'growthScatter');
  const uncertainty = root.at('growthUncertainty');
  const certain = !binding.value && !uncertainty.value;
  const sd = brief(binding.value ?? 0, wording);
  const summary = uncertainty.value
    ? t('scatter.uncertainty.summary', { sd, shared: brief(uncertainty.value, wording) })
    : t('scatter.summary', { sd });
  return (
    <InputRow
      title={t('fields.growthScatter')}
      help={t('scatter.help')}
      summary={certain ? t('scatter.certain') : summary}
      fields={[binding, uncertainty]}
      quiet={certain}
      drawing={drawings.growthScatter}
      status={statusOf({ source: source.value })}
      stale={useStale(source.value)}
    >
      <FitOrigin source={source.value} />
      <BoundNumber binding={binding} label={t('scatter.sd')} placeholder="0" />
      <Text size="xs" c="dimmed">
        {t('scatter.effect')}
      </Text>
      <BoundNumber binding={uncertainty} label={t('scatter.uncertainty.sd')} placeholder="0" />
      <Text size="xs" c="dimmed">
        {t('scatter.uncertainty.effect')}
      </Text>
      {!certain && <Picture drawing={drawings.growthScatter} size="small" />}
      <BoundText binding={source.at('note')} label={t('fields.source')} placeholder={t('inputs.source.hint')} />
      {!!uncertainty.value && (
        <BoundText binding={root.at('sources', 'growthUncertainty', 'note')} label={t('board.findings.sourceLabel')} />
      )}
    </InputRow>
  );
}

export function LocationsRow({ editing: { root } }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = root.at('locations');
  return (
    <InputRow
      title={t('fields.locations')}
      help={t('scatter.locations.help')}
      summary={brief(binding.value ?? 1, wording)}
      quiet={(binding.value ?? 1) === 1}
      fields={[binding]}
    >
      <BoundNumber binding={binding} label={t('scatter.locations.label')} placeholder="1" />
    </InputRow>
  );
}
