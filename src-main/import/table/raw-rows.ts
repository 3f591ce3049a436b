/** A cell as the file has it: trimmed text, empty if blank, or a workbook's number. */
export type RawCell = string | number;

export interface RawRow {
  cells: RawCell[];
  line: number;
}

/** Shows each row in turn, with its line from 1, until `visit` answers `false`. The cells are `visit`'s to keep. */
export type RowSource = (visit: (cells: RawCell[], line: number) => unknown) => void;

/** How many rows are looked at to tell how a file is laid out. */
export const SAMPLE_ROWS = 1000;

export const filled = (cells: RawCell[]): RawCell[] => cells.filter((cell) => cell !== '');

/** The number of cells up to the last that is not blank. */
export function widthOf(cells: RawCell[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

/** The line breaks within a row's cells. */
export function breaksIn(cells: RawCell[]): number {
  let breaks = 0;
  for (const cell of cells) if (typeof cell === 'string' && cell.includes('\n')) breaks += cell.split('\n').length - 1;
  return breaks;
}

const RULE = /^(?:[-=_*+─═:| ]{3,}|```\w*)$/;
/** Excel's error values begin as a comment does. */
const COMMENT = /^(?:#(?!N\/[AD]|[A-ZŁ/0]+[!?])|\/\/|[%!*](?:$|[^\d.]))/;

/** A row that is empty, or only a ruled line. */
export const isBlank = (cells: RawCell[]): boolean =>
  cells.every((cell) => cell === '' || (typeof cell === 'string' && RULE.test(cell)));

export const isComment = ([first]: RawCell[]): boolean => typeof first === 'string' && COMMENT.test(first);

/** The item whose key has the greatest total weight; of equals, that which got there last. */
export function commonest<T>(items: T[], keyOf: (item: T) => unknown, weightOf = (_: T): number => 1): T | undefined {
  const totals = new Map<unknown, number>();
  let best: { item: T; total: number } | undefined;
  for (const item of items) {
    const key = keyOf(item);
    const total = (totals.get(key) ?? 0) + weightOf(item);
    totals.set(key, total);
    if (total >= (best?.total ?? 0)) best = { item, total };
  }
  return best?.item;
}
