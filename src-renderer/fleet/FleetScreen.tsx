import { Tabs } from '@mantine/core';
import type { ComponentType, ReactElement } from 'react';
import { ScreenFrame } from '../components/ScreenFrame';
import { useWording } from '../state';
import classes from './fleet.module.css';
import { useFleetPlace, type FleetTab } from './place';
import { StatusTab } from './status/StatusTab';

/** In order. Only the open one is drawn, in a column that fills the screen's height. */
const tabs: { name: FleetTab; Panel: ComponentType }[] = [{ name: 'status', Panel: StatusTab }];

export function FleetScreen(): ReactElement {
  const { t } = useWording();
  const open = useFleetPlace(({ tab }) => tab);
  return (
    <ScreenFrame title={t('shell.screens.fleet')}>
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
        {tabs.map(({ name, Panel }) => (
          <Tabs.Panel key={name} value={name} className={classes.panel}>
            <Panel />
          </Tabs.Panel>
        ))}
      </Tabs>
    </ScreenFrame>
  );
}
