import { Stack, Tabs, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { ReplacementResult } from '../../../src-engine/studies/replacement/result';
import { mappedQuantities, pairMapCaption, pairMapChart } from '../../../src-shared/charts/pair-map';
import { classicalChart, stationaryChart } from '../../../src-shared/charts/replacement';
import {
  classicalTable,
  failureTable,
  iterationTable,
  optimaTable,
  stationaryTable,
} from '../../../src-shared/studies/replacement-tables';
import type { Wording } from '../../../src-shared/translation';
import type { WordedTable } from '../../../src-shared/results/worded-table';
import { WordedTableView } from '../../components/WordedTableView';
import { useWording } from '../../state';
import { ChartGrid, type GridChart } from '../../components/ChartGrid';

const TABLE_HEIGHT = 480;

/** A chart, a table, or a chart over its table. */
interface Exhibit {
  chart?: GridChart;
  table?: WordedTable;
}

const exhibits = {
  maps: (result, wording) =>
    mappedQuantities.map((quantity) => ({
      chart: {
        caption: pairMapCaption(result, quantity, wording),
        build: (context) => pairMapChart(result, quantity, context),
        wide: true,
      },
    })),
  iterations: (result, wording) => [{ table: iterationTable(result, wording) }],
  stationary: (result, wording) => {
    const table = stationaryTable(result, wording);
    return [
      { table, chart: { caption: table.title, build: (context) => stationaryChart(result, context), wide: true } },
    ];
  },
  failures: (result, wording) => [{ table: failureTable(result, wording) }],
  classical: (result, wording) =>
    result.classical.map((classical) => {
      const table = classicalTable(classical, wording);
      return {
        table,
        chart: { caption: table.title, build: (context) => classicalChart(classical, context), wide: true },
      };
    }),
} satisfies Record<string, (result: ReplacementResult, wording: Wording) => Exhibit[]>;

type Tab = keyof typeof exhibits;
const tabs = Object.keys(exhibits) as Tab[];

function TabBody({ tab, result }: { tab: Tab; result: ReplacementResult }): ReactElement {
  const wording = useWording();
  const shown = useMemo((): Exhibit[] => exhibits[tab](result, wording), [tab, result, wording]);
  return (
    <Stack gap={12}>
      {shown.length === 0 && <Text c="dimmed">{wording.t('replacement.noClassical')}</Text>}
      {shown.map(({ chart, table }, i) => (
        <div key={i}>
          {chart && <ChartGrid charts={[chart]} />}
          {table && <WordedTableView table={table} untitled={Boolean(chart)} maxHeight={TABLE_HEIGHT} />}
        </div>
      ))}
    </Stack>
  );
}

export function ReplacementResults({ result }: { result: ReplacementResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  return (
    <>
      <WordedTableView table={optimaTable(result, wording)} />
      <Tabs defaultValue={tabs[0]} keepMounted={false}>
        <Tabs.List aria-label={t('shell.tabs.label')}>
          {tabs.map((tab) => (
            <Tabs.Tab key={tab} value={tab} py={8} px={10}>
              {t(`replacement.tabs.${tab}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map((tab) => (
          <Tabs.Panel key={tab} value={tab} pt={8}>
            <TabBody tab={tab} result={result} />
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  );
}
