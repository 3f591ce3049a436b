import { Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import { MAX_USAGE_PERIODS } from '../../src-engine/risk/life/schema';
import { periodLabels } from '../../src-shared/charts/timeline';
import { asDraft, listOf, without } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import { timelineOf, type Period } from '../../src-shared/project/timeline';
import { BoundText } from '../components/fields/BoundText';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useReveal } from '../components/fields/focus-target';
import type { CellPlace } from '../components/fields/table/rows';
import { NumberTable } from '../components/fields/table/NumberTable';
import type { RowProps, SectionRowProps } from '../inputs/CaseRows';
import { useInputDrawing } from '../inputs/drawings';
import { useStale } from '../inputs/fit-origin';
import { InputRow } from '../inputs/InputRow';
import inputClasses from '../inputs/inputs.module.css';
import { blankInput } from '../inputs/role-forms';
import { brief } from '../inputs/summaries';
import { useWording } from '../state';
import { addToLife } from './additions';
import { AddButton, PartHeading } from './entries';
import { OwnInput } from './OwnInput';
import { USAGE_COLUMNS, usageTable } from './usage-table';

const PERIODS_IN_SUMMARY = 3;

function OwnStress({ editing, index }: RowProps & { index: number }): ReactElement {
  const stress = listOf(editing.resolved.usage)[index].maxStress;
  const input = useMemo(() => asDraft(stress), [stress]);
  const drawing = useInputDrawing('usage', 'maxStress', input, editing.units);
  return <OwnInput editing={editing} part={['usage', index]} role="maxStress" drawing={drawing} />;
}

/** What a period has beside its numbers in the table. */
function PeriodFields({ editing, index }: RowProps & { index: number }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = editing.root.at('usage', index);
  const period = asDraft(binding.value);
  const own = 'maxStress' in period;
  const choose = (stress: 'shared' | 'own'): void => {
    const rest = without(period, ['maxStress', 'stressShare']);
    binding.set(stress === 'own' ? { ...rest, maxStress: blankInput('maxStress') } : rest);
  };
  return (
    <>
      <PartHeading
        title={t('life.usage.period', { number: index + 1, from: brief(period.from, wording) })}
        help={t('life.help.period')}
      />
      <BoundText binding={binding.at('name')} oneLine />
      <ChoiceField
        label={t('fields.maxStress')}
        help={t('life.help.stress')}
        value={own ? 'own' : 'shared'}
        choices={(['shared', 'own'] as const).map((value) => ({ value, label: t(`life.usage.${value}`) }))}
        onChange={choose}
      />
      {own && <OwnStress {...{ editing, index }} />}
    </>
  );
}

function UsageEditor({ caseId, editing, periods }: SectionRowProps & { periods: Period[] }): ReactElement {
  const { t } = useWording();
  const list = editing.root.at('usage');
  const entries: Partial<Draft>[] = listOf(list.value);
  const [wanted, select] = useState(0);
  const index = Math.min(wanted, entries.length - 1);
  useReveal([list.path], ([row]) => typeof row === 'number' && select(row));
  const understated = periods.filter(({ severity, stress }) => severity > 1 && stress === 1);
  const placeholderAt = ({ row, col }: CellPlace): string | undefined => {
    if (row >= entries.length || col === 0) return undefined;
    return USAGE_COLUMNS[col] === 'stressShare' && entries[row].maxStress ? t('life.usage.ownCell') : '1';
  };
  return (
    <>
      <Group gap={6}>
        <AddButton list={list} limit={MAX_USAGE_PERIODS} onClick={() => addToLife(caseId, 'usage')}>
          {t('life.usage.add')}
        </AddButton>
        <AddButton list={list} limit={MAX_USAGE_PERIODS} onClick={() => addToLife(caseId, 'limit')}>
          {t('life.add.limit')}
        </AddButton>
      </Group>
      <NumberTable
        binding={usageTable(list)}
        label={t('fields.usage')}
        titles={[t('life.usage.from'), t('life.usage.severity'), t('life.usage.share')]}
        fields={USAGE_COLUMNS}
        maxRows={MAX_USAGE_PERIODS}
        placeholderAt={placeholderAt}
        onRow={select}
      />
      <Text size="xs" c="dimmed">
        {t('life.usage.hint')}
      </Text>
      {understated.length > 0 && (
        <div className={inputClasses.notice} role="note" data-caution>
          {t('life.usage.understated', { count: understated.length, from: understated[0].from })}
        </div>
      )}
      {index >= 0 && <PeriodFields key={index} {...{ editing, index }} />}
    </>
  );
}

export function UsageRow({ caseId, editing }: SectionRowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { usage } = editing.resolved;
  const periods = useMemo(() => timelineOf({ usage }).usage.filter(({ index }) => index !== undefined), [usage]);
  const stresses = listOf(usage).map(({ maxStress }) => maxStress);
  const each = periods
    .slice(0, PERIODS_IN_SUMMARY)
    .map((period) => t('life.usage.summary', { from: period.from, usage: periodLabels(period, wording)[0] }));
  const many = periods.length > PERIODS_IN_SUMMARY;
  return (
    <InputRow
      title={t('fields.usage')}
      help={t('life.help.usage')}
      summary={many ? t('life.usage.periods', { count: periods.length }) : each.join('; ') || t('life.usage.none')}
      quiet={stresses.length === 0}
      fields={[editing.root.at('usage')]}
      status={stresses.map(statusOf).find(Boolean)}
      stale={useStale(...stresses.map((stress) => asDraft(stress).source))}
    >
      <UsageEditor {...{ caseId, editing, periods }} />
    </InputRow>
  );
}
