import { Anchor, Button, Group, Text, Title } from '@mantine/core';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { valueOf, type Cell } from '../../src-shared/results/cells';
import { gridFor, type WordedTable } from '../../src-shared/results/worded-table';
import { useWording } from '../state';
import { DataTable, type Column } from './DataTable';
import classes from './DataTable.module.css';
import { copyTable, saveCsv } from './exports';
import type { TableData } from '../../src-shared/spreadsheet-text';

/** A date must not break at its hyphens. */
const DATE = /^\d{4}-\d\d-\d\d$/;

interface Props {
  table: WordedTable;
  /** Where a heading or a caption nearby already names it. */
  untitled?: boolean;
  /** Controls that stand before Copy. */
  tools?: ReactNode;
  /** Makes a link or a choice of a row's first cell. With `data-chosen`, it shades the row. */
  lead?: (row: number, cell: ReactNode) => ReactNode;
  /** What to say in place of no rows. */
  empty?: string;
  /** It takes the height that a column leaves it, and scrolls within that. */
  fills?: boolean;
  /** The buttons at the end of a row. */
  actions?: (row: number) => ReactNode;
  /** Makes each computed time a link that marks it on the chart. */
  markTime?: (time: number) => void;
  maxHeight?: number;
}

function CellView({ cell, markTime }: { cell: Cell } & Pick<Props, 'markTime'>): ReactNode {
  const { t } = useWording();
  if (typeof cell === 'string') return DATE.test(cell) ? <time>{cell}</time> : cell;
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
export function WordedTableView(props: Props): ReactElement {
  const { table, untitled, tools, lead, empty, fills, actions, markTime, maxHeight } = props;
  const { t } = useWording();
  const { title, notes = [] } = table;
  const { columns, rows } = useMemo(() => gridFor('reader', table), [table]);
  const data = (): TableData => {
    const sheet = gridFor('sheet', table);
    return { columns: sheet.columns.map((column) => column.title), rows: sheet.rows.map((row) => row.map(valueOf)) };
  };
  const worded = columns.map((column, i): Column<number> => ({
    title: column.title,
    cell: (row) => {
      const cell = <CellView cell={rows[row][i]} markTime={markTime} />;
      return lead && i === 0 ? lead(row, cell) : cell;
    },
    ...(column.numeric ? { numeric: true } : { wraps: true }),
  }));
  const buttons: Column<number>[] = actions ? [{ title: '', numeric: true, cell: actions }] : [];
  return (
    <div className={fills ? classes.fills : undefined}>
      <Group gap={6} justify="flex-end" wrap="nowrap">
        {!untitled && (
          <Title order={3} flex={1} pl={8}>
            {title}
          </Title>
        )}
        {tools}
        <Button variant="default" size="compact-xs" flex="none" onClick={() => void copyTable(data())}>
          {t('shell.actions.copy')}
        </Button>
        <Button variant="default" size="compact-xs" flex="none" onClick={() => void saveCsv(title, data())}>
          {t('shell.export.csv')}
        </Button>
      </Group>
      {empty && rows.length === 0 ? (
        <Text c="dimmed" m={8}>
          {empty}
        </Text>
      ) : (
        <DataTable
          label={title}
          columns={[...worded, ...buttons]}
          rows={[...rows.keys()]}
          rowHeight={actions && 30}
          maxHeight={maxHeight}
        />
      )}
      {notes.length > 0 && (
        <Text size="xs" c="dimmed" mx={8} mt={6}>
          {notes.join(' ')}
        </Text>
      )}
    </div>
  );
}
