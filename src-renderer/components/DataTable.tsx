import type { ReactElement, ReactNode } from 'react';
import classes from './DataTable.module.css';
import { useVisibleRows } from './visible-rows';

export interface Column<Row> {
  title: string;
  numeric?: true;
  /** Its cells may take more lines where the table would otherwise be too wide. */
  wraps?: true;
  width?: number | string;
  /** Makes the title a button. `direction` is set on the column that the rows are sorted by. */
  sort?: { direction?: 'ascending' | 'descending'; choose: () => void };
  cell: (row: Row) => ReactNode;
}

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  /** A long table needs a bound, given here or by its parent: it then draws only the rows in sight. */
  maxHeight?: number;
  rowHeight?: number;
}

export function DataTable<Row>({ label, columns, rows, maxHeight, rowHeight = 26 }: Props<Row>): ReactElement {
  const { scroller, first, end } = useVisibleRows(rows.length, rowHeight);
  const gap = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * rowHeight }} />;
  return (
    <div {...scroller} className={classes.scroller} style={{ maxHeight }} role="group" aria-label={label} tabIndex={0}>
      <table className={classes.table} aria-label={label} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map(({ title, numeric, width, sort }) => (
              <th key={title} scope="col" data-numeric={numeric} aria-sort={sort?.direction} style={{ width }}>
                {sort ? (
                  <button type="button" className={classes.sorter} onClick={sort.choose}>
                    {title}
                  </button>
                ) : (
                  title
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {gap(first)}
          {rows.slice(first, end).map((row, i) => (
            <tr key={first + i} aria-rowindex={first + i + 2} className={classes.row} style={{ height: rowHeight }}>
              {columns.map(({ title, numeric, wraps, cell }) => (
                <td key={title} data-numeric={numeric} data-wraps={wraps}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
          {gap(rows.length - end)}
        </tbody>
      </table>
    </div>
  );
}
