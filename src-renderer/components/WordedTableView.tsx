import type { ReactElement, ReactNode } from 'react';
import type { WordedTable } from '../../src-shared/results/worded-table';
import { DataTable, type Column } from './DataTable';

interface Props {
  table: WordedTable;
  /** The buttons at the end of a row. */
  actions?: (row: number) => ReactNode;
  maxHeight?: number;
}

export function WordedTableView({ table: { title, columns, rows }, actions, maxHeight }: Props): ReactElement {
  const worded = columns.map((heading, i): Column<number> => ({
    title: heading,
    cell: (row) => rows[row][i],
    ...(i > 0 ? { numeric: true } : { wraps: true }),
  }));
  const buttons: Column<number>[] = actions ? [{ title: '', numeric: true, cell: actions }] : [];
  return (
    <DataTable
      label={title}
      columns={[...worded, ...buttons]}
      rows={[...rows.keys()]}
      rowHeight={actions && 30}
      maxHeight={maxHeight}
    />
  );
}
