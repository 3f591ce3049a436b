import { Button, Group, Stack, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import type { RiskPoint, RiskResult } from '../../src-engine/risk/result';
import { isPlanned } from '../../src-shared/results/plan';
import { DataTable } from '../components/DataTable';
import { copyTable, saveCsv } from '../components/exports';
import type { TableData } from '../components/spreadsheet-text';
import { useWording } from '../state';

interface NumberColumn<Key> {
  key: Key;
  title: string;
  spell: (value: number) => string;
}

interface Props<Key extends string> {
  title: string;
  columns: NumberColumn<Key>[];
  rows: Record<Key, number>[];
}

/** Shown rounded; copied and exported with every digit. */
function ResultTable<Key extends string>({ title, columns, rows }: Props<Key>): ReactElement {
  const { t } = useWording();
  const data = (): TableData => ({
    columns: columns.map((column) => column.title),
    rows: rows.map((row) => columns.map(({ key }) => row[key])),
  });
  return (
    <section aria-label={title}>
      <Group gap={6}>
        <Title order={3} flex={1} pl={8}>
          {title}
        </Title>
        <Button variant="default" size="compact-xs" onClick={() => void copyTable(data())}>
          {t('shell.actions.copy')}
        </Button>
        <Button variant="default" size="compact-xs" onClick={() => void saveCsv(title, data())}>
          {t('shell.export.csv')}
        </Button>
      </Group>
      <DataTable<Record<Key, number>>
        label={title}
        maxHeight={288}
        rows={rows}
        columns={columns.map((column) => ({
          title: column.title,
          numeric: true,
          width: `${100 / columns.length}%`,
          cell: (row) => column.spell(row[column.key]),
        }))}
      />
    </section>
  );
}

const RISKS = ['lambda1', 'lambda2', 'lambda', 'sfpof', 'cumulative'] as const;

export function TableTab({ result }: { result: RiskResult }): ReactElement {
  const { t, format } = useWording();
  const listed = result.inspections.filter((_, i) => !isPlanned(result, i));
  const planned = result.inspections.slice(listed.length);
  const risk = (value: number): string => format.risk(value);
  const time = {
    key: 'time',
    title: t('shell.columns.time'),
    spell: (value: number) => format.number(value, 8),
  } as const;
  const series: NumberColumn<keyof RiskPoint>[] = [
    time,
    ...RISKS.map((key) => ({ key, title: t(`shell.columns.${key}`), spell: risk })),
  ];
  const inspections: NumberColumn<'time' | 'found' | 'sfpofAfter'>[] = [
    time,
    { key: 'found', title: t('shell.columns.found'), spell: (value) => format.percent(value) },
    { key: 'sfpofAfter', title: t('shell.columns.sfpofAfter'), spell: risk },
  ];
  return (
    <Stack>
      <ResultTable
        title={t(planned.length > 0 ? 'plan.series' : 'shell.results.series')}
        columns={series}
        rows={result.series}
      />
      {listed.length > 0 && <ResultTable title={t('fields.inspections')} columns={inspections} rows={listed} />}
      {planned.length > 0 && <ResultTable title={t('plan.inspections')} columns={inspections} rows={planned} />}
    </Stack>
  );
}
