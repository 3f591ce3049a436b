import { isError, isMissing, isUnit, isValue, startsAsNumber } from './cell-text';
import {
  commonest,
  filled,
  isBlank,
  isComment,
  SAMPLE_ROWS,
  widthOf,
  type RawCell,
  type RawRow,
  type RowSource,
} from './raw-rows';
import type { Remarks } from './remarks';

/** Where a table lies in its file. */
export interface Layout {
  header?: RawRow;
  units?: RawRow;
  /** The line on which the data begin. */
  start: number;
  width: number;
  /** The columns in which a typical row has numbers, durations or dates. */
  valueColumns: number[];
  /** Whether rows are labelled "#1", "#2", which otherwise are comments. */
  hashLabels: boolean;
}

const SAMPLE_CELLS = 20_000;
const MIN_SAMPLE_ROWS = 50;
/** A list of "name, value" pairs above a table is no longer than this. */
const MAX_METADATA_ROWS = 40;

const isName = (cell: RawCell | undefined): boolean =>
  cell !== undefined && !isMissing(cell) && !isError(cell) && !isValue(cell);
export const hasHashLabel = ([first]: RawCell[]): boolean => /^#\d+$/.test(String(first));

/** The first rows from a line on, and apart from them the comments. */
function sampleOf(source: RowSource, from: number): { rows: RawRow[]; comments: RawRow[]; hashLabels: boolean } {
  const [rows, comments]: RawRow[][] = [[], []];
  let size = 0;
  source((cells, line) => {
    if (line < from || isBlank(cells)) return true;
    if (line > from && isComment(cells) && !hasHashLabel(cells)) {
      if (comments.length < SAMPLE_ROWS) comments.push({ cells, line });
      return true;
    }
    size += cells.length;
    return rows.push({ cells, line }) < (size < SAMPLE_CELLS ? SAMPLE_ROWS : MIN_SAMPLE_ROWS);
  });
  const unlabelled = rows.filter(({ cells }) => !hasHashLabel(cells));
  const hashLabels = unlabelled.length <= rows.length / 2;
  return { rows: hashLabels ? rows : unlabelled, comments, hashLabels };
}

/** The first row of the pattern of values that fills most of the sample. */
function typicalRow(rows: RawRow[]): { index: number; valueColumns: number[] } {
  const patterns = rows.map(({ cells }) => cells.flatMap((cell, i) => (isValue(cell) ? [i] : [])));
  const valueColumns = commonest(patterns, String, ({ length }) => length ** 2) ?? [];
  return { index: patterns.map(String).indexOf(String(valueColumns)), valueColumns };
}

function isHeader(cells: RawCell[], valueColumns: number[], width: number): boolean {
  const named = valueColumns.filter((i) => isName(cells.at(i))).length;
  const isTitle = width > 1 && filled(cells).length === 1 && cells[0] !== '';
  return !isTitle && named > 0 && named >= valueColumns.length / 2;
}

function isData(cells: RawCell[], valueColumns: number[]): boolean {
  const held = valueColumns.map((i) => cells.at(i) ?? '').filter((cell) => !isMissing(cell) && !isError(cell));
  if (held.length === 0) return cells.length > (valueColumns.at(-1) ?? 0);
  const isMistyped = (cell: RawCell): boolean => startsAsNumber(cell) && !/\p{L}{3}/u.test(String(cell));
  return held.some(isValue)
    ? isMistyped(held[0]) || held.filter(isValue).length >= held.length / 2
    : isMistyped(held[0]);
}

function isUnitRow(cells: RawCell[]): boolean {
  const held = filled(cells);
  return (
    !held.some(isValue) && (held.length > 1 || !held.every(isMissing)) && held.filter(isUnit).length >= held.length / 2
  );
}

/** Programs often print the header as the last comment above the data. */
function commentedHeader(comments: RawRow[], start: number, width: number): RawRow | undefined {
  const above = comments.filter(({ line }) => line < start).slice(-2);
  const [last, before] = above.reverse().map(({ cells: [first, ...rest], line }) => ({
    cells: [String(first).replace(/^[#%!*/]+\s*(?=[^#%!*/])/, ''), ...rest],
    line,
  }));
  const fits = (row: RawRow | undefined): boolean =>
    row !== undefined &&
    widthOf(row.cells) === width &&
    !row.cells.some(isValue) &&
    (width > 1 || /^\p{L}\S*$/u.test(String(row.cells[0])));
  if (!fits(last)) return undefined;
  return isUnitRow(last.cells) && fits(before) ? before : last;
}

/** The index of the header among the rows, or −1, and that of the first row of data. */
function locate(rows: RawRow[], remarks: Remarks): { header: number; start: number } {
  const { index, valueColumns } = typicalRow(rows);
  if (valueColumns.length === 0) {
    const widths = rows.map(({ cells }) => widthOf(cells));
    const header = widths.findIndex((width) => width >= (commonest(widths, Number) ?? 0));
    return { header, start: header + 1 };
  }
  const width = widthOf(rows[index].cells);
  const heads = (i: number): boolean => i >= 0 && isHeader(rows[i].cells, valueColumns, width);
  let start = index;
  while (start > 0 && isData(rows[start - 1].cells, valueColumns)) start--;

  // What looked like the first data may be pairs such as "Temperature, 20" above the true header.
  const later = rows.findIndex(({ cells }, i) => i > start && heads(i) && !cells.some(startsAsNumber));
  const arePairs = rows.slice(start, Math.max(later, 0)).every(({ cells }) => isName(cells[0]));
  if (
    !heads(start - 1) &&
    width > 1 &&
    later > 0 &&
    later <= MAX_METADATA_ROWS &&
    later < rows.length - 1 &&
    arePairs
  ) {
    start = later + 1;
  }
  if (start > 1 && isUnitRow(rows[start - 1].cells) && heads(start - 2)) return { header: start - 2, start };
  if (heads(start - 1)) {
    // In a lone column, nothing tells a name from a first value such as "about 0.5".
    const { cells, line } = rows[start - 1];
    const mayBeData = width === 1 && /(?:^|\s)\S?\d[\d.,]*$/.test(String(cells[0]));
    if (mayBeData && heads(start - 2)) remarks.note('warning', 'read-numeric-header', { line });
    return { header: start - 1, start };
  }

  const { cells, line } = rows[start];
  if (!valueColumns.some((i) => isName(cells.at(i)) && !startsAsNumber(cells[i]))) return { header: -1, start };
  remarks.note('warning', 'read-numeric-header', { line });
  return { header: start, start: start + 1 };
}

/** `headerLine` is the analyst's word: a line from 1, or 0 for none. */
export function findLayout(source: RowSource, headerLine: number | undefined, remarks: Remarks): Layout {
  const { rows, comments, hashLabels } = sampleOf(source, headerLine ?? 0);
  if (headerLine && rows.at(0)?.line !== headerLine)
    throw remarks.refusal('table-header-missing', { line: headerLine });
  const found = headerLine === undefined ? locate(rows, remarks) : { header: headerLine ? 0 : -1, start: 0 };
  const below = found.header >= 0 ? rows.at(found.header + 1) : undefined;
  const units = below && isUnitRow(below.cells) && rows.length > found.header + 2 ? below : undefined;
  const data = rows.slice(Math.max(found.start, found.header + (units ? 2 : 1)));
  if (data.length === 0) throw remarks.refusal('table-no-rows');

  const { index, valueColumns } = typicalRow(data);
  const [start, dataWidth] = [data[0].line, widthOf(data[index].cells)];
  const commented = headerLine === undefined ? commentedHeader(comments, start, dataWidth) : undefined;
  const header = found.header >= 0 ? rows[found.header] : commented;
  const width = header ? header.cells.length : data[index].cells.length;
  return { header, units, start, width, valueColumns, hashLabels };
}
