import type { ReactElement } from 'react';
import { limitScopes } from '../../src-engine/risk/criteria';
import type { Binding } from '../components/fields/binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useWording } from '../state';

/** What the single-flight limits of some criteria apply to. */
export function LimitScopeField({ criteria }: { criteria: Binding }): ReactElement {
  const { t } = useWording();
  const { value, set, readOnly } = criteria.at('sfpof', 'appliesTo');
  const scope = limitScopes.find((each) => each === value) ?? 'location';
  return (
    <ChoiceField
      label={t('fields.appliesTo')}
      help={t(`report.criteria.scopes.${scope}`)}
      value={scope}
      choices={limitScopes.map((each) => ({ value: each, label: t(`verdict.scopes.${each}`) }))}
      onChange={set}
      readOnly={readOnly}
    />
  );
}
