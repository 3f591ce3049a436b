import { Button, Group, Tabs } from '@mantine/core';
import type { ComponentType, ReactElement } from 'react';
import { DemandedProgress } from '../cases/DemandedResult';
import { runCommand } from '../commands/command-table';
import { ScreenFrame } from '../components/ScreenFrame';
import { useWording } from '../state';
import { useFleetMessages, useFleetState } from '../state/fleet';
import { DueTab } from './DueTab';
import { FindingsTab } from './FindingsTab';
import classes from './fleet.module.css';
import { ForecastTab } from './ForecastTab';
import { Headline } from './Headline';
import { LogsTab } from './logs/LogsTab';
import { useFleetPlace, type FleetTab } from './place';
import { StatusTab } from './status/StatusTab';

/** In order. Only the open one is drawn, in a column that fills the screen's height. */
const tabs: { name: FleetTab; Panel: ComponentType }[] = [
  { name: 'status', Panel: StatusTab },
  { name: 'due', Panel: DueTab },
  { name: 'findings', Panel: FindingsTab },
  { name: 'forecast', Panel: ForecastTab },
  { name: 'logs', Panel: LogsTab },
];

export function FleetScreen(): ReactElement {
  const { t } = useWording();
  const open = useFleetPlace(({ tab }) => tab);
  const demanded = useFleetState();
  const { result, stale, state } = demanded;
  useFleetMessages(demanded);
  const tools = state !== 'absent' && (
    <Group gap={8} ml={8} flex={1} miw={0} wrap="nowrap">
      {result && <Headline state={result} stale={stale} />}
      <Button variant="default" ml="auto" flex="none" onClick={() => runCommand('loadHours')}>
        {t('menu.commands.loadHours')}
      </Button>
      <Button flex="none" onClick={() => runCommand('recordWork')}>
        {t('menu.commands.recordWork')}
      </Button>
    </Group>
  );
  return (
    <ScreenFrame briefTitle title={t('shell.screens.fleet')} tools={tools}>
      <Tabs
        className={classes.tabs}
        keepMounted={false}
        value={open}
        onChange={(chosen) => useFleetPlace.setState({ tab: tabs.find(({ name }) => name === chosen)?.name ?? open })}
      >
        <Tabs.List aria-label={t('shell.screens.fleet')} px={16}>
          {tabs.map(({ name }) => (
            <Tabs.Tab key={name} value={name} py={8}>
              {t(`board.tabs.${name}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <div className={classes.progress}>
          <DemandedProgress demanded={demanded} />
        </div>
        {tabs.map(({ name, Panel }) => (
          <Tabs.Panel key={name} value={name} className={classes.panel}>
            <Panel />
          </Tabs.Panel>
        ))}
      </Tabs>
    </ScreenFrame>
  );
}
