import { NOTHING, type Cell } from './cells';

export { NOTHING };

/** A reader has a page, a window or a terminal; a sheet is the workbook, a CSV file or the clipboard. */
export type Audience = 'reader' | 'sheet';

/** A table of results, laid out once for every output. */
export interface WordedTable {
  title: string;
  /** What the report prints in place of the title. */
  caption?: string;
  columns: (string | { title: string; only: Audience })[];
  rows: Cell[][];
  /** What a reader must know of the whole table. */
  notes?: string[];
}

export type Column<Row> = [title: string, cell: (row: Row, index: number) => Cell | undefined, only?: Audience];

/** A column for which every row gives `undefined` is left out. */
export function tableOf<Row>(title: string, rows: readonly Row[], columns: Column<Row>[]): WordedTable {
  const filled = columns
    .map(([name, cell, only]) => ({ head: only ? { title: name, only } : name, cells: rows.map(cell) }))
    .filter(({ cells }) => rows.length === 0 || cells.some((cell) => cell !== undefined));
  return {
    title,
    columns: filled.map(({ head }) => head),
    rows: rows.map((_, row) => filled.map(({ cells }) => cells[row] ?? NOTHING)),
  };
}

/** All that a renderer needs. A column that holds any number is `numeric`, and is set to the right. */
export interface Grid {
  columns: { title: string; numeric: boolean }[];
  rows: Cell[][];
}

export function gridFor(audience: Audience, { columns, rows }: WordedTable): Grid {
  const kept = columns.flatMap((column, i) => {
    const { title, only } = typeof column === 'string' ? { title: column, only: audience } : column;
    return only === audience ? { title, i } : [];
  });
  const isNumber = (cell: Cell): boolean => typeof cell !== 'string' && typeof cell.value === 'number';
  return {
    columns: kept.map(({ title, i }) => ({ title, numeric: rows.some((row) => isNumber(row[i])) })),
    rows: rows.map((row) => kept.map(({ i }) => row[i])),
  };
}
