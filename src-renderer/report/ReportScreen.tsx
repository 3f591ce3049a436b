import { Tabs } from '@mantine/core';
import type { ComponentType, ReactElement } from 'react';
import type { Wording } from '../../src-shared/translation';
import { ScreenFrame } from '../components/ScreenFrame';
import { HistoryTab } from '../history/HistoryTab';
import { IssueButton } from '../issued/IssueButton';
import { IssuedTab } from '../issued/IssuedTab';
import { navigate, useWording } from '../state';
import { DraftTab } from './DraftTab';
import classes from './report.module.css';

/** In order. Only the open one is drawn, and it fills the screen's height. */
const tabs: { name: string; title: (t: Wording['t']) => string; Panel: ComponentType }[] = [
  { name: 'draft', title: (t) => t('desk.tabs.draft'), Panel: DraftTab },
  { name: 'issued', title: (t) => t('issuing.tab'), Panel: IssuedTab },
  { name: 'history', title: (t) => t('history.tab'), Panel: HistoryTab },
];

export function ReportScreen({ tab = 'draft' }: { tab?: string }): ReactElement {
  const { t } = useWording();
  return (
    <ScreenFrame title={t('desk.screen')} tools={tab === 'draft' && <IssueButton variant="default" />}>
      <Tabs
        className={classes.tabs}
        keepMounted={false}
        value={tab}
        onChange={(chosen) => navigate({ screen: 'reports', tab: chosen ?? tab })}
      >
        <Tabs.List aria-label={t('desk.screen')} px={16}>
          {tabs.map(({ name, title }) => (
            <Tabs.Tab key={name} value={name} py={8}>
              {title(t)}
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
