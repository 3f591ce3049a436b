import { decimalMarkOf, draftValueOf, readNumber } from '../../../../src-shared/importing/number-text';
import type { Row } from './rows';

export interface PastedBlock {
  /** All of one width. */
  rows: Row[];
  /** The lines above the numbers, which were left out. */
  header: string;
  /** The first text such as `1,234` that the rest of the paste decided, and how. */
  decided?: { text: string; value: number };
}

export type PasteRefusal = 'nothing' | 'tooLong' | 'tooWide' | 'unclearColumns';

/** A header may have this many lines. They are also the slack in the quick test of a paste's length. */
const MAX_HEADER_LINES = 20;
const MAX_LINE_LENGTH = 1000;

const readsAsNumber = (text: string): boolean => ['number', 'ambiguous'].includes(readNumber(text).kind);

function split(lines: string[], separator: RegExp | null): string[][] {
  const unquoted = (cell: string): string => cell.trim().replace(/^"(.*)"$/, '$1');
  return lines.map((line) => (separator ? line.split(separator) : [line]).map(unquoted));
}

/** Tabs and semicolons always part cells. Spaces and commas may belong to numbers, so the best reading is taken. */
function cellsOf(lines: string[], columns: number): string[][] | 'unclearColumns' {
  const certain = [/\t/, /;/].find((separator) => lines.some((line) => separator.test(line)));
  if (certain) return split(lines, certain);

  const trimmed = lines.map((line) => line.trim());
  const readings = [null, /,? +/, /,/].map((separator) => {
    const cells = split(trimmed, separator);
    return { cells, numeric: cells.filter((row) => row.every(readsAsNumber)) };
  });
  const [whole, ...parted] = readings;
  const best = readings.reduce((a, b) => (b.numeric.length > a.numeric.length ? b : a));
  const allGrouped = whole.numeric.length > 1 && whole.numeric.every(([text]) => / |,.*\./.test(text));
  const fitsAsWell = ({ numeric }: typeof whole): boolean =>
    numeric.length === whole.numeric.length && numeric.every((row) => row.length === columns);
  return best === whole && columns > 1 && allGrouped && parted.some(fitsAsWell) ? 'unclearColumns' : best.cells;
}

/** A row with any figure is data, perhaps mistyped, unless a line of words alone still follows before the numbers. */
function firstRowOfData(cells: string[][]): number {
  const hasFigure = (row: string[]): boolean => row.some((cell) => /^[-+−]?[.,]?\d/.test(cell));
  const clean = cells.findIndex((row) => row.filter(Boolean).every(readsAsNumber));
  if (clean < 0) return cells.findIndex(hasFigure);
  return cells.slice(0, clean).map(hasFigure).lastIndexOf(false) + 1;
}

/** The columns from the first to the last that hold anything. */
function withoutMargins(cells: string[][]): string[][] {
  const from = cells.reduce((least, row) => Math.min(least, row.findIndex(Boolean)), Infinity);
  const to = cells.reduce((most, row) => Math.max(most, row.map(Boolean).lastIndexOf(true)), 0);
  return cells.map((row) => Array.from({ length: to + 1 - from }, (_, i) => row[from + i] ?? ''));
}

/** Reads the clipboard's text, from a spreadsheet or a text file, for a table of `columns` and at most `maxRows`. */
export function readPaste(text: string, columns: number, maxRows: number): PastedBlock | PasteRefusal {
  const lines = text.split(/[\r\n]+/).filter((line) => /[^\s;,"]/.test(line));
  if (lines.length === 0) return 'nothing';
  if (lines.length > maxRows + MAX_HEADER_LINES) return 'tooLong';
  if (lines.some((line) => line.length > MAX_LINE_LENGTH)) return 'tooWide';
  const cells = cellsOf(lines, columns);
  if (cells === 'unclearColumns') return cells;

  const start = firstRowOfData(cells);
  if (start < 0) return 'nothing';
  const body = withoutMargins(cells.slice(start).filter((row) => row.some(Boolean)));
  const block = columns === 1 && body.length === 1 ? body[0].map((cell) => [cell]) : body;
  if (block[0].length > columns) return 'tooWide';

  const texts = block.flat();
  const mark = decimalMarkOf(texts);
  const open = mark && texts.find((cell) => readNumber(cell).kind === 'ambiguous');
  const value = open && draftValueOf(open, mark);
  return {
    rows: block.map((row) => row.map((cell) => draftValueOf(cell, mark) ?? null)),
    header: lines.slice(0, start).join(' ').replace(/\s+/g, ' ').trim(),
    ...(open && typeof value === 'number' && { decided: { text: open, value } }),
  };
}
