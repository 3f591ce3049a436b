import { Button, Checkbox, Group, Menu, NativeSelect, SegmentedControl } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useCallback, useState, type ReactElement } from 'react';
import { listNames, type FleetList } from '../../../src-engine/fleet/logs';
import { logTable } from '../../../src-shared/fleet/entry-rows';
import { tailOrder } from '../../../src-shared/fleet/names';
import type { Entry } from '../../../src-shared/fleet/row-entries';
import { fleetOf } from '../../../src-shared/project/model';
import { notice } from '../../../src-shared/translation';
import { saveCsv } from '../../components/exports';
import { announce, answerOf, api, currentProject, flush, useProject, useWording } from '../../state';
import { loadLog } from './loading';
import { isAssumed, unfinishedIn } from './log-edits';
import { LogGrid } from './LogGrid';
import classes from './logs.module.css';
import { useOpenLog } from './open-log';

async function exportWorkbook(): Promise<void> {
  await flush();
  const path = await answerOf(api.saveLogs());
  if (path) announce(notice('info', 'window-saved', { path }));
}

/** The fleet's record, one list at a time. */
export function LogsTab(): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const fleet = useProject(fleetOf);
  const unfinished = useProject(unfinishedIn);
  const hasAssumed = Object.values(fleet.work).some(isAssumed);
  const { list: chosen, loads } = useOpenLog();
  const [first] = useState<FleetList>(hasAssumed ? 'work' : 'aircraft');
  const list = chosen ?? first;
  const [wanted, setWanted] = useState({ aircraftId: '', assumed: false });
  const isLog = list !== 'components' && list !== 'usages';
  const aircraftId = isLog && wanted.aircraftId in fleet.aircraft ? wanted.aircraftId : '';
  const onlyAssumed = wanted.assumed && hasAssumed && list === 'work';
  const shows = useCallback(
    (entry: Entry) =>
      (!aircraftId || aircraftId === ('aircraftId' in entry ? entry.aircraftId : entry.id)) &&
      (!onlyAssumed || isAssumed(entry)),
    [aircraftId, onlyAssumed],
  );
  const labelOf = (name: FleetList): ReactElement => (
    <>
      {t(`logs.lists.${name}`)} <span className={classes.count}>{format.exact(Object.keys(fleet[name]).length)}</span>
      {unfinished.some((each) => each.list === name) && <span className={classes.pending}> +</span>}
    </>
  );
  const tails = Object.values(fleet.aircraft).sort((a, b) => tailOrder.compare(a.tail, b.tail));

  return (
    <div className={classes.tab}>
      <Group gap={8} wrap="nowrap">
        <SegmentedControl
          aria-label={t('logs.tab.list')}
          flex="none"
          value={list}
          data={listNames.map((name) => ({ value: name, label: labelOf(name) }))}
          onChange={(value) => useOpenLog.setState({ list: listNames.find((name) => name === value) })}
        />
        <NativeSelect
          aria-label={t('logs.tab.filter')}
          w={156}
          disabled={!isLog}
          value={aircraftId}
          data={[
            { value: '', label: t('logs.tab.allTails') },
            ...tails.map(({ id, tail }) => ({ value: id, label: tail })),
          ]}
          onChange={({ currentTarget }) => setWanted({ ...wanted, aircraftId: currentTarget.value })}
        />
        {hasAssumed && list === 'work' && (
          <Checkbox
            size="xs"
            label={t('logs.assumed.only')}
            checked={onlyAssumed}
            onChange={({ currentTarget }) => setWanted({ ...wanted, assumed: currentTarget.checked })}
          />
        )}
        <Button variant="default" ml="auto" flex="none" onClick={() => void loadLog()}>
          {t('logs.tab.import')}
        </Button>
        <Menu position="bottom-end">
          <Menu.Target>
            <Button
              variant="default"
              flex="none"
              disabled={listNames.every((name) => Object.keys(fleet[name]).length === 0)}
              rightSection={<IconChevronDown size={14} />}
            >
              {t('logs.tab.export')}
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item onClick={() => void exportWorkbook()}>{t('logs.tab.exportWorkbook')}</Menu.Item>
            <Menu.Item onClick={() => void saveCsv(t(`logs.lists.${list}`), logTable(currentProject(), list, wording))}>
              {t('logs.tab.exportCsv')}
            </Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </Group>
      <LogGrid
        key={[list, aircraftId, onlyAssumed, loads].join()}
        {...{ list, shows }}
        tail={aircraftId && list !== 'aircraft' ? fleet.aircraft[aircraftId].tail : undefined}
      />
    </div>
  );
}
