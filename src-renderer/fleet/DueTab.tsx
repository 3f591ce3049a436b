import { Anchor, Button, Checkbox, Group, SegmentedControl, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useMemo, useState, type ReactElement } from 'react';
import { defaultFleetSettings } from '../../src-engine/fleet/logs';
import type { DueItem, FleetState } from '../../src-engine/fleet/state';
import { nameKey } from '../../src-shared/fleet/names';
import { dueListTable, visitsTable, withinHorizon, withItems } from '../../src-shared/results/fleet/due-list';
import { runCommand } from '../commands/command-table';
import { WordedTableView } from '../components/WordedTableView';
import { useProject, useWording } from '../state';
import { FleetResult } from './FleetResult';
import { FleetSettingsRow } from './FleetSettings';
import { showAircraft } from './place';
import { recordDue } from './work/RecordWorkDialog';

const layouts = ['items', 'visits'] as const;

/** It changes once the item is done, so that the next one there is not left selected. */
const keyOf = ({ aircraftId, pointId, work, hours }: DueItem): string => `${aircraftId} ${pointId} ${work} ${hours}`;

function DueList({ state }: { state: FleetState }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const days = useProject(({ settings }) => settings.fleet?.horizonDays ?? defaultFleetSettings.horizonDays);
  const [layout, setLayout] = useState<(typeof layouts)[number]>('items');
  const [filter, setFilter] = useState('');
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const { shown, table, rows } = useMemo(() => {
    const sought = nameKey(filter);
    const found = withItems(withinHorizon(state, days), ({ tail, controlPoint }) =>
      [tail, controlPoint].some((name) => nameKey(name).includes(sought)),
    );
    const { items, visits } = found;
    return layout === 'items'
      ? { shown: items, table: dueListTable(found, wording), rows: items.map((item) => [item]) }
      : { shown: items, table: visitsTable(found, wording), rows: visits.map((one) => one.items.map((i) => items[i])) };
  }, [state, days, filter, layout, wording]);

  const isSelected = (item: DueItem): boolean => selected.has(keyOf(item));
  const chosen = shown.filter(isSelected);
  const recordChosen = async (): Promise<void> => {
    if (await recordDue(chosen)) setSelected(new Set());
  };
  const box = (items: DueItem[], label: string): ReactElement => {
    const all = items.length > 0 && items.every(isSelected);
    const toggle = (): void => {
      const next = new Set(selected);
      for (const key of items.map(keyOf)) next[all ? 'delete' : 'add'](key);
      setSelected(next);
    };
    const partly = !all && items.some(isSelected);
    return <Checkbox size="xs" aria-label={label} checked={all} indeterminate={partly} onChange={toggle} />;
  };
  const about = ([{ tail, controlPoint }, ...others]: DueItem[]): { what: string } => ({
    what: others.length > 0 ? t('board.due.visit', { tail }) : `${tail}, ${controlPoint}`,
  });
  const unknown = state.counts.unknown > 0 || state.controlPoints.some((point) => point.state !== 'current');
  const tools = (
    <Group gap="xs" flex={1} pl={8} wrap="nowrap">
      {box(shown, t('board.due.selectAll'))}
      <Button variant="default" disabled={chosen.length === 0} onClick={() => void recordChosen()}>
        {t('board.due.recordSelected', { total: chosen.length })}
      </Button>
      <SegmentedControl
        aria-label={t('board.due.layout')}
        value={layout}
        data={layouts.map((value) => ({ value, label: t(`board.due.${value}`) }))}
        onChange={setLayout}
      />
      <TextInput
        type="search"
        w={230}
        aria-label={t('board.due.filter')}
        placeholder={t('board.due.filter')}
        leftSection={<IconSearch size={14} />}
        value={filter}
        onChange={({ currentTarget }) => setFilter(currentTarget.value)}
      />
      <Button variant="default" size="compact-xs" ml="auto" onClick={() => runCommand('printDueList')}>
        {t('board.due.print')}
      </Button>
    </Group>
  );
  return (
    <>
      <FleetSettingsRow names={['horizonDays', 'servicingGrid', 'tolerance']}>
        {unknown && (
          <Text size="xs" fw={500} c="var(--caution)" ml="auto" ta="right" lh={1.25}>
            {t('board.due.incomplete')}
          </Text>
        )}
      </FleetSettingsRow>
      <WordedTableView
        fills
        untitled
        table={table}
        tools={tools}
        empty={filter ? t('board.due.noneFound') : t('board.due.none', { count: days })}
        lead={(row, tail) => (
          <Group gap={10} wrap="nowrap" data-chosen={rows[row].every(isSelected)}>
            {box(rows[row], t('board.due.select', about(rows[row])))}
            <Anchor
              component="button"
              inherit
              onClick={() => showAircraft(rows[row][0].aircraftId, rows[row][0].pointId)}
            >
              {tail}
            </Anchor>
          </Group>
        )}
        actions={(row) => (
          <Button
            variant="default"
            size="compact-xs"
            aria-label={t('board.due.recordOn', about(rows[row]))}
            onClick={() => void recordDue(rows[row])}
          >
            {t('board.due.record')}
          </Button>
        )}
      />
    </>
  );
}

export function DueTab(): ReactElement {
  return <FleetResult>{(state) => <DueList state={state} />}</FleetResult>;
}
