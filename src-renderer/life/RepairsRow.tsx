import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import type { RowProps } from '../inputs/CaseRows';
import { useStale } from '../inputs/fit-origin';
import { InputRow } from '../inputs/InputRow';
import { blankInput } from '../inputs/role-forms';
import { RoleInput, useLinkedDataset } from '../inputs/RoleInput';
import { inputSummary } from '../inputs/summaries';
import { useWording } from '../state';
import { PartHeading } from './entries';
import { RepairList } from './RepairList';
import { repairsSummary } from './summaries';

/** What a found crack becomes: a configuration by its size, or else the repair flaw in the same structure. */
export function RepairsRow({ editing }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { root, resolved, units, drawings } = editing;
  const [list, flaw] = [root.at('repairs'), root.at('repairFlaw')];
  const repairs = listOf(list.value);
  const asInitial = flaw.value === undefined;
  const inPlace = asInitial ? t('life.repairs.none') : inputSummary('flaw', resolved.repairFlaw, units, wording);
  return (
    <InputRow
      title={t('fields.repairs')}
      help={t('life.help.repairs')}
      summary={repairsSummary(repairs, units, wording) || inPlace}
      quiet={asInitial && repairs.length === 0}
      fields={[list, flaw]}
      drawing={asInitial || repairs.length > 0 ? undefined : drawings.repairFlaw}
      status={statusOf(resolved.repairFlaw)}
      stale={useStale(asDraft(resolved.repairFlaw).source)}
      dataset={useLinkedDataset(flaw.value)?.name}
    >
      <RepairList editing={editing} list={list} />
      {(repairs.length === 0 || !asInitial) && (
        <>
          <PartHeading title={t('fields.repairFlaw')} help={t('inputs.help.repairFlaw')} />
          <Checkbox
            size="xs"
            label={t('inputs.sameAsInitial')}
            description={repairs.length > 0 && t('life.repairs.flawUnused')}
            checked={asInitial}
            onChange={() => flaw.set(asInitial ? (root.at('initialFlaw').value ?? blankInput('flaw')) : undefined)}
          />
          {!asInitial && <RoleInput editing={editing} role="flaw" binding={flaw} drawing={drawings.repairFlaw} />}
        </>
      )}
    </InputRow>
  );
}
