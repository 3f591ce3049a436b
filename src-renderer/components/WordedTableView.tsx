import { Anchor, Button, Group, Text, Title } from '@mantine/core';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { valueOf, type Cell } from '../../src-shared/results/cells';
import { gridFor, type WordedTable } from '../../src-shared/results/worded-table';
import { useWording } from '../state';
import { DataTable, type Column } from './DataTable';
import { copyTable, saveCsv } from './exports';
import type { TableData } from './spreadsheet-text';

interface Props {
  table: WordedTable;
  /** Where a heading or a caption nearby already names it. */
  untitled?: boolean;
  /** The buttons at the end of a row. */
  actions?: (row: number) => ReactNode;
  /** Makes each computed time a link that marks it on the chart. */
  markTime?: (time: number) => void;
  maxHeight?: number;
}

function CellView({ cell, markTime }: { cell: Cell } & Pick<Props, 'markTime'>): ReactNode {
  const { t } = useWording();
  if (typeof cell === 'string') return cell;
  const { value, text, look, strong, rating, note } = cell;
  if (markTime && look === 'hours') {
    return (
      <Anchor component="button" inherit fw={600} title={t('shell.limits.mark')} onClick={() => markTime(+value)}>
        {text()}
      </Anchor>
    );
  }
  return (
    <Text span inherit fw={strong ? 600 : undefined} c={rating && `var(--risk-${rating})`}>
      {text()}
      {note && (
        <Text span display="block" size="xs" c="dimmed">
          {note}
        </Text>
      )}
    </Text>
  );
}

/** Shown rounded; copied and exported with every digit. */
export function WordedTableView({ table, untitled, actions, markTime, maxHeight }: Props): ReactElement {
  const { t } = useWording();
  const { title, notes = [] } = table;
  const { columns, rows } = useMemo(() => gridFor('reader', table), [table]);
  const data = (): TableData => {
    const sheet = gridFor('sheet', table);
    return { columns: sheet.columns.map((column) => column.title), rows: sheet.rows.map((row) => row.map(valueOf)) };
  };
  const worded = columns.map((column, i): Column<number> => ({
    title: column.title,
    cell: (row) => <CellView cell={rows[row][i]} markTime={markTime} />,
    ...(column.numeric ? { numeric: true } : { wraps: true }),
  }));
  const buttons: Column<number>[] = actions ? [{ title: '', numeric: true, cell: actions }] : [];
  return (
    <div>
      <Group gap={6} justify="flex-end" wrap="nowrap">
        {!untitled && (
          <Title order={3} flex={1} pl={8}>
            {title}
          </Title>
        )}
        <Button variant="default" size="compact-xs" flex="none" onClick={() => void copyTable(data())}>
          {t('shell.actions.copy')}
        </Button>
        <Button variant="default" size="compact-xs" flex="none" onClick={() => void saveCsv(title, data())}>
          {t('shell.export.csv')}
        </Button>
      </Group>
      <DataTable
        label={title}
        columns={[...worded, ...buttons]}
        rows={[...rows.keys()]}
        rowHeight={actions && 30}
        maxHeight={maxHeight}
      />
      {notes.length > 0 && (
        <Text size="xs" c="dimmed" mx={8} mt={6}>
          {notes.join(' ')}
        </Text>
      )}
    </div>
  );
}
