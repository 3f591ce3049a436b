import { Stack } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { eventTables, seriesTable } from '../../src-shared/results/risk-tables';
import { WordedTableView } from '../components/WordedTableView';
import { useWording } from '../state';

export function TableTab({ result }: { result: RiskResult }): ReactElement {
  const wording = useWording();
  const tables = useMemo(
    () => [seriesTable(result, result.series, wording), ...eventTables(result, wording)],
    [result, wording],
  );
  return (
    <Stack>
      {tables.map((table) => (
        <WordedTableView key={table.title} table={table} maxHeight={288} />
      ))}
    </Stack>
  );
}
