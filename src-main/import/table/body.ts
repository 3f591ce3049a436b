import { MAX_ROWS } from '../../../src-engine/input/records';
import { isMissing, isValue, startsAsNumber } from './cell-text';
import { hasHashLabel, type Layout } from './layout';
import { breaksIn, filled, isBlank, isComment, widthOf, type RawCell, type RawRow, type RowSource } from './raw-rows';
import type { Remarks } from './remarks';

export const MAX_CELLS = 50_000_000;

const TOTAL = /^(?:(?:sub|grand )?totals?|sum|suma|razem|ogółem|łącznie)\s*:?$/i;
const STATISTIC =
  /^(?:mean|average|avg|median|mediana|średnia|min(?:imum)?|max(?:imum)?|count|sd|std?\.? ?dev\w*|odchylenie.*)\.?\s*:?$/i;
/** Any other single word below a column may be a mistyped value. */
const PROSE = /[\s:]|^(?:end|eof|stop|koniec)\W*$/i;

const keyOf = (cells: RawCell[]): string => filled(cells).join('\t').toLowerCase();

/**
 * Hands `take` each row of data, and tells of every other line. Where the separator also occurs within numbers and
 * texts, `isStrict` refuses a row with too many cells, as its values may have slipped into the wrong columns.
 */
export function readBody(
  source: RowSource,
  { header, units, start, width, valueColumns, hashLabels }: Layout,
  isStrict: boolean,
  remarks: Remarks,
  take: (cells: RawCell[], line: number) => void,
): void {
  const headings = new Set<string>();
  /** Rows that are a footer if no data follow them. */
  let held: RawRow[] = [];
  let [count, widest, lastLine] = [0, width, start - 1];

  const accept = (cells: RawCell[], line: number): void => {
    if (cells.length < width) remarks.noteLines('warning', 'read-short-rows', cells, line);
    if (cells.length > width && widthOf(cells) > width) {
      const found = widthOf(cells);
      if (isStrict) throw remarks.refusal('table-row-too-long', { line, found, expected: width });
      remarks.noteLines('warning', 'read-long-rows', cells, line);
      widest = Math.max(widest, found);
    }
    if (++count > MAX_ROWS) throw remarks.refusal('table-too-many-rows', { limit: MAX_ROWS });
    if (count * widest > MAX_CELLS) throw remarks.refusal('table-too-many-cells', { limit: MAX_CELLS });
    take(cells, line);
  };

  /** A comment may be a row of data that was struck out, or whose label begins with a mark, as in "*A1". */
  const looksLikeData = (cells: RawCell[]): boolean =>
    valueColumns.length > 0 && valueColumns.every((i) => isValue(String(cells.at(i)).replace(/^[#%!*/]+\s*/, '')));
  const isSetAsComment = (cells: RawCell[]): boolean => isComment(cells) && !(hashLabels && hasHashLabel(cells));

  /** Deals with a row that begins with words, unless it is plain data. */
  const setsAside = (cells: RawCell[], line: number, first: string): boolean => {
    const isAlone = valueColumns.length > 0 && filled(cells).length === 1 && !isMissing(first);
    if (isSetAsComment(cells)) {
      const mayBeData = looksLikeData(cells) || /\d/.test(first.slice(0, 3));
      if (mayBeData) remarks.noteLines('warning', 'skipped-marked-rows', cells, line);
      else remarks.noteLines('info', 'skipped-comments', cells, line);
    } else if (!cells.some((cell) => typeof cell === 'number') && headings.has(keyOf(cells))) {
      remarks.noteLines('info', 'skipped-headers', cells, line);
    } else if (TOTAL.test(first)) remarks.noteLines('warning', 'skipped-totals', cells, line);
    else if (isAlone && cells.length === 1 && width > 1) remarks.noteLines('warning', 'skipped-text', cells, line);
    else if (STATISTIC.test(first) || (isAlone && PROSE.test(first) && valueColumns.includes(cells.indexOf(first)))) {
      held.push({ cells, line });
    } else return false;
    return true;
  };

  source((cells, line) => {
    const first = cells.find((cell) => cell !== '');
    const isPlain = first !== undefined && startsAsNumber(first);
    if (!isPlain && isBlank(cells)) return;
    if (line < start && line > (header?.line ?? 0) && isSetAsComment(cells) && looksLikeData(cells)) {
      remarks.noteLines('warning', 'skipped-marked-rows', cells, line);
      return;
    }
    if (line < start) {
      headings.add(keyOf(cells));
      if (line === units?.line) remarks.noteLines('info', 'skipped-units', cells, line);
      else if (line !== header?.line) remarks.noteLines('info', 'skipped-preamble', cells, line);
      return;
    }
    if (line > lastLine + 1) remarks.noteLines('info', 'skipped-empty', [], lastLine + 1, line - 1);
    lastLine = line + breaksIn(cells);
    if (lastLine > line) remarks.noteLines('warning', 'read-joined-lines', cells, line, lastLine);
    if (!isPlain && setsAside(cells, line, String(first))) return;
    if (held.length > 0) {
      for (const row of held) accept(row.cells, row.line);
      held = [];
    }
    accept(cells, line);
  });
  for (const { cells, line } of held) {
    remarks.noteLines('warning', filled(cells).length > 1 ? 'skipped-totals' : 'skipped-text', cells, line);
  }
  if (count === 0) throw remarks.refusal('table-no-rows');
}
