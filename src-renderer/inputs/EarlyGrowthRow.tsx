import type { ReactElement } from 'react';
import { BoundNumber } from '../components/fields/NumberField';
import { useWording } from '../state';
import { pointHolding, useControlPoints } from '../state/control-points';
import type { RowProps } from './CaseRows';
import { InputRow } from './InputRow';
import { brief } from './summaries';

/** For a section after the first, or one that keeps a value from such a place. */
export function EarlyGrowthRow({ caseId, editing: { root } }: RowProps & { caseId: string }): ReactElement | null {
  const wording = useWording();
  const { t } = wording;
  const binding = root.at('earlyGrowth');
  const later = (pointHolding(caseId, useControlPoints())?.sections[0].id ?? caseId) !== caseId;
  if (!later && binding.value === undefined) return null;
  return (
    <InputRow
      title={t('fields.earlyGrowth')}
      help={t('aircraft.earlyGrowth.help')}
      summary={later ? `r = ${brief(binding.value ?? 0, wording)}` : t('aircraft.earlyGrowth.unused')}
      quiet={binding.value === undefined}
      fields={[binding]}
    >
      <BoundNumber binding={binding} label={t('aircraft.earlyGrowth.share')} placeholder="0" />
    </InputRow>
  );
}
