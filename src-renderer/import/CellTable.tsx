import type { ReactElement } from 'react';
import type { Cell } from '../../src-engine/input/records';
import { holdsNumbers } from '../../src-shared/importing/column-guesses';
import type { ColumnInfo } from '../../src-shared/importing/tables';
import type { Wording } from '../../src-shared/translation';
import { DataTable, type Column } from '../components/DataTable';
import { listed } from '../inputs/summaries';
import { useWording } from '../state';
import classes from './import.module.css';

/** A table may have thousands of columns, which nobody would scroll through. */
const MAX_SHOWN_COLUMNS = 100;

function titleOf({ name, type, unit, missing }: ColumnInfo, { t }: Wording): string {
  const lacks = missing > 0 ? t('importing.missing', { count: missing }) : undefined;
  return `${name}\n${listed([t(`importing.types.${type}`), type === 'duration' ? undefined : unit, lacks])}`;
}

/** Numbers are not grouped, so that what a mark was taken to mean cannot be misread. */
function textOf(cell: Cell, { type }: ColumnInfo, { format }: Wording): string {
  if (typeof cell !== 'number') return cell?.slice(0, 200) ?? '—';
  return format.editable(type === 'duration' ? Number(cell.toPrecision(5)) : cell);
}

interface CellTableProps {
  label: string;
  columns: ColumnInfo[];
  rows: Cell[][];
  /** The title of the column that numbers the rows, and its numbers. */
  numbering: { title: string; numbers: number[] };
}

/** Rows of a file, under each column's name, type and unit. */
export function CellTable({ label, columns, rows, numbering }: CellTableProps): ReactElement {
  const wording = useWording();
  const shown = columns.slice(0, MAX_SHOWN_COLUMNS).map((column, i): Column<number> => ({
    title: titleOf(column, wording),
    ...(holdsNumbers(column) && { numeric: true }),
    cell: (row) => textOf(rows[row][i], column, wording),
  }));
  const gutter: Column<number> = {
    title: `\n${numbering.title}`,
    numeric: true,
    width: 56,
    cell: (row) => <span className={classes.quiet}>{numbering.numbers[row]}</span>,
  };
  return (
    <div className={classes.preview}>
      <DataTable label={label} columns={[gutter, ...shown]} rows={rows.map((_, i) => i)} rowHeight={22} />
      {columns.length > shown.length && (
        <span className={classes.quiet}>{wording.t('importing.firstColumns', { count: shown.length })}</span>
      )}
    </div>
  );
}

/** "40,000 rows · 4 columns". */
export function tableSize(rowCount: number, columnCount: number, { t }: Wording): string {
  return listed([t('inputs.table.rows', { count: rowCount }), t('importing.columns', { count: columnCount })]);
}
