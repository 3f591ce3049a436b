import { Button, Group } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { unitsSchema } from '../../../src-engine/input/units';
import { MAX_LEVELS } from '../../../src-engine/studies/paris-life/schema';
import { asDraft } from '../../../src-shared/project/drafts';
import { statusOf } from '../../../src-shared/project/provenance';
import type { CaseBinding } from '../../cases/case-binding';
import { BoundNumber } from '../../components/fields/NumberField';
import { NumberTable } from '../../components/fields/table/NumberTable';
import { OpenChoice } from '../../import/OpenChoice';
import type { Drawing } from '../../inputs/drawings';
import { InputRow } from '../../inputs/InputRow';
import { Picture } from '../../inputs/Picture';
import { useLinkedDataset } from '../../inputs/RoleInput';
import { SourceFields } from '../../inputs/SourceFields';
import { brief } from '../../inputs/summaries';
import { useWording } from '../../state';
import { CountMenu } from './CountMenu';
import { sourceOf } from './source-binding';
import { levelRows, levelTable, withoutLoads } from './spectrum-edits';

interface Props {
  caseId: string;
  editing: CaseBinding;
  drawing: Drawing | undefined;
}

const STRESS_UNITS = unitsSchema.shape.stress.options;

/** The loads: typed levels, or a stress history that is counted by rainflow. */
export function SpectrumRow({ caseId, editing: { root, resolved, units }, drawing }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const [spectrum, data, column, stressUnit, hours] = ['spectrum', 'data', 'column', 'stressUnit', 'flightHours'].map(
    (field) => root.at(field),
  );
  const rows = useMemo(() => levelRows(resolved.spectrum), [resolved]);
  const records = useLinkedDataset(data.value);
  const isCounted = data.value !== undefined;
  const name = t('paris.inputs.history', { name: records?.name ?? t('fields.data'), column: column.value });
  const counted = t('paris.inputs.counted', { name });
  const source = sourceOf(root, 'spectrum');
  return (
    <InputRow
      title={t('fields.spectrum')}
      help={t('paris.help.spectrum')}
      summary={
        isCounted ? counted : t('paris.inputs.levels', { count: rows.length, hours: brief(hours.value, wording) })
      }
      fields={[spectrum, data, column, stressUnit, hours]}
      status={statusOf(isCounted ? resolved.data : source.value)}
      dataset={records?.name}
      drawing={drawing}
      startOpen={rows.length === 0 && !isCounted}
    >
      <Group gap={6}>
        {isCounted && (
          <Button size="compact-xs" variant="default" onClick={() => root.set(withoutLoads(asDraft(root.value)))}>
            {t('paris.inputs.typeLevels')}
          </Button>
        )}
        <CountMenu caseId={caseId} root={root} />
      </Group>
      <BoundNumber binding={hours} label={t('paris.inputs.hours')} />
      {isCounted ? (
        <OpenChoice
          label={t('fields.stressUnit')}
          binding={{ ...stressUnit, value: stressUnit.value === undefined ? units.stress : stressUnit.value }}
          choices={STRESS_UNITS.map((value) => ({ value, label: value }))}
        />
      ) : (
        <NumberTable
          binding={levelTable(spectrum, rows)}
          label={t('fields.spectrum')}
          titles={[t('paris.inputs.range', units), t('fields.cycles')]}
          maxRows={MAX_LEVELS}
        />
      )}
      <Picture drawing={drawing} size="small" />
      {!isCounted && <SourceFields binding={source} />}
    </InputRow>
  );
}
