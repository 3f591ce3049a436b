import { Tabs } from '@mantine/core';
import { useRef, type ComponentType, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { CrackSizesTab } from '../crack-sizes/CrackSizesTab';
import { PlanTab } from '../plan/PlanTab';
import { useWording } from '../state';
import { CheckTab } from './CheckTab';
import { CompareTab } from './CompareTab';
import { CumulativeTab } from './CumulativeTab';
import { LimitsTab } from './LimitsTab';
import { SensitivityTab } from './SensitivityTab';
import { useResultChoices } from './result-choices';
import { TableTab } from './TableTab';

interface TabProps {
  caseId: string;
  result: RiskResult;
}

/** In order. A tab's title is `shell.tabs.<name>`, and only the open one is drawn. */
const tabs = [
  { name: 'cumulative', Panel: CumulativeTab },
  { name: 'table', Panel: TableTab },
  { name: 'limits', Panel: LimitsTab },
  { name: 'crackSizes', Panel: CrackSizesTab },
  { name: 'plan', Panel: PlanTab },
  { name: 'sensitivity', Panel: SensitivityTab },
  { name: 'compare', Panel: CompareTab },
  { name: 'check', Panel: CheckTab },
] as const satisfies { name: string; Panel: ComponentType<TabProps> }[];

export function ResultTabs(props: TabProps): ReactElement {
  const { t } = useWording();
  const open = useResultChoices(({ tab }) => tab);
  const element = useRef<HTMLDivElement>(null);
  const reveal = (): void => element.current?.scrollIntoView({ block: 'nearest' });
  return (
    <Tabs
      ref={element}
      mt={4}
      keepMounted={false}
      value={open}
      onChange={(tab) => useResultChoices.setState({ tab: tab ?? open })}
    >
      <Tabs.List aria-label={t('shell.tabs.label')}>
        {tabs.map(({ name }) => (
          <Tabs.Tab key={name} value={name} py={8} onClick={reveal}>
            {t(`shell.tabs.${name}`)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ name, Panel }) => (
        <Tabs.Panel key={name} value={name} pt={8} mih={320}>
          <Panel {...props} />
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
