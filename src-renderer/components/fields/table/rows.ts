import type { Json } from '../../../../src-engine/input/draft';
import { ambiguousReading } from '../../../../src-shared/importing/number-text';

/** An empty cell holds `null`. */
export type Row = Json[];

export interface CellPlace {
  row: number;
  col: number;
}

export const blankRow = (width: number): Row => Array.from({ length: width }, () => null);

/** A draft holds a table as a list of rows, and a single column as a plain list. */
export function rowsOf(value: Json | undefined, width: number): Row[] {
  if (!Array.isArray(value)) return [];
  return value.map((row) => (Array.isArray(row) ? row : [row, ...blankRow(width - 1)]));
}

/** What the draft keeps of the rows: none of the empty ones at the end, and nothing of an empty table. */
export function tableOf(rows: Row[], width: number): Json | undefined {
  const length = rows.map((row) => row.some((cell) => cell !== null)).lastIndexOf(true) + 1;
  if (length === 0) return undefined;
  return rows.slice(0, length).map((row) => (width === 1 ? row[0] : row));
}

/** Whether two tables show the same, whatever their rows carry past the last column. */
export function sameCells(one: Json | undefined, other: Json | undefined, width: number): boolean {
  if (one === other) return true;
  const [rows, others] = [rowsOf(one, width), rowsOf(other, width)];
  const same = (row: Row, i: number): boolean => row.every((cell, col) => col >= width || cell === others[i][col]);
  return rows.length === others.length && rows.every(same);
}

export function withCell(row: Row, col: number, value: Json): Row {
  return row.map((cell, i) => (i === col ? value : cell));
}

export interface Placement {
  rows: Row[];
  /** The old rows below the block: how many, whether they were dropped, and the table with the other choice. */
  below?: { count: number; dropped: boolean; otherwise: Row[] };
}

/** Lays a block over the table, which grows to hold it. Whole rows laid from the top are a new table. */
export function placeBlock(rows: Row[], block: Row[], at: CellPlace, width: number): Placement {
  const firstColumn = Math.min(at.col, width - block[0].length);
  const end = at.row + block.length;
  const laid = Array.from({ length: Math.max(rows.length, end) }, (_, i) => {
    const row = rows[i] ?? blankRow(width);
    if (i < at.row || i >= end) return row;
    return [...row.slice(0, firstColumn), ...block[i - at.row], ...row.slice(firstColumn + block[0].length)];
  });
  const count = rows.length - end;
  if (count <= 0 || block.length === 1) return { rows: laid };
  const cut = laid.slice(0, end);
  const dropped = at.row === 0 && block[0].length === width;
  return { rows: dropped ? cut : laid, below: { count, dropped, otherwise: dropped ? laid : cut } };
}

/** Reads every text such as `1,234` the same way. */
export function settleAmbiguous(rows: Row[], way: 'asDecimal' | 'asThousands'): Row[] {
  return rows.map((row) => row.map((cell) => (typeof cell === 'string' && ambiguousReading(cell)?.[way]) || cell));
}
