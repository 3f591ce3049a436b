import { List, Tabs, Text } from '@mantine/core';
import { useCallback, type ReactElement, type ReactNode } from 'react';
import type { AircraftOutlook, FleetOutlook } from '../../src-engine/fleet/result';
import type { ChartContext } from '../../src-shared/charts/chart';
import { fleetForecastChart } from '../../src-shared/charts/fleet-forecast';
import {
  aircraftColumn,
  fleetAssumptions,
  isOverdue,
  yearColumns,
  type AircraftColumnName,
} from '../../src-shared/results/fleet';
import type { Wording } from '../../src-shared/translation';
import { ChartView } from '../components/ChartView';
import { DataTable, type Column } from '../components/DataTable';
import { Levelled } from '../components/verdict-columns';
import { useWording } from '../state';
import classes from './fleet.module.css';

const tabs = ['aircraft', 'forecast', 'assumptions'] as const;

function aircraftColumns(wording: Wording): Column<AircraftOutlook>[] {
  type Look = (text: string, aircraft: AircraftOutlook) => ReactNode;
  const column = (name: AircraftColumnName, look?: Look): Column<AircraftOutlook> => {
    const plain = aircraftColumn(name, wording);
    return look ? { ...plain, cell: (aircraft) => look(plain.cell(aircraft), aircraft) } : plain;
  };
  const clipped: Look = (text) => (
    <div className={classes.name} title={text}>
      {text}
    </div>
  );
  const urgent: Look = (text, aircraft) => (
    <Text span inherit {...(isOverdue(aircraft) && { fw: 600, c: 'var(--risk-unacceptable)' })}>
      {text}
    </Text>
  );
  const levelled: Look = (_, { level, lambda }) => <Levelled level={level} value={lambda} />;
  return [
    column('rank'),
    column('tail', clipped),
    column('hoursFlown'),
    column('severity'),
    column('dueHours'),
    column('dueDate', urgent),
    column('reason', urgent),
    column('duePoint', clipped),
    column('lambda', levelled),
    column('sfpof'),
    column('cumulative'),
    column('governing', clipped),
  ];
}

export function OutlookTabs({ outlook }: { outlook: FleetOutlook }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const build = useCallback((context: ChartContext) => fleetForecastChart(outlook, context), [outlook]);
  return (
    <Tabs defaultValue="aircraft" keepMounted={false}>
      <Tabs.List mb={8}>
        {tabs.map((tab) => (
          <Tabs.Tab key={tab} value={tab}>
            {t(`fleet.tabs.${tab}`)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value="aircraft">
        <DataTable
          label={t('fleet.captions.due')}
          columns={aircraftColumns(wording)}
          rows={outlook.aircraft}
          maxHeight={560}
        />
      </Tabs.Panel>
      <Tabs.Panel value="forecast">
        <div className={classes.forecast}>
          <ChartView build={build} size="full" />
          <DataTable label={t('fleet.captions.forecast')} columns={yearColumns(wording)} rows={outlook.years} />
        </div>
      </Tabs.Panel>
      <Tabs.Panel value="assumptions">
        <List size="sm" spacing={6} maw={820}>
          {fleetAssumptions(outlook, wording).map((text) => (
            <List.Item key={text}>{text}</List.Item>
          ))}
        </List>
      </Tabs.Panel>
    </Tabs>
  );
}
