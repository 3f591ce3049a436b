import Papa from 'papaparse';
import { MAX_ROWS } from '../../../src-engine/input/records';
import type { ReadOptions } from '../../../src-shared/importing/tables';
import { alignedSplitter } from './aligned-text';
import { isValue } from './cell-text';
import { breaksIn, isComment, SAMPLE_ROWS, type RowSource } from './raw-rows';
import type { Remarks } from './remarks';

export type Delimiter = NonNullable<ReadOptions['delimiter']>;

export const SEPARATORS = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };

const MAX_LINE_LENGTH = 1_000_000;
const MAX_STRAY_QUOTES = 10;

export function unquoted(field: string): string {
  const text = field.trim();
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}

/** Counts the lines, and refuses a text that is past the limits before any of it is parsed. */
export function countLines(text: string, remarks: Remarks): number {
  let [lines, written] = [0, 0];
  for (let start = 0; start < text.length;) {
    const end = endOfLine(text, start);
    lines++;
    if (end > start) written++;
    if (end - start > MAX_LINE_LENGTH) throw remarks.refusal('table-line-too-long', { line: lines });
    if (written > MAX_ROWS + SAMPLE_ROWS || lines > 3 * MAX_ROWS) {
      throw remarks.refusal('table-too-many-rows', { limit: MAX_ROWS });
    }
    start = end + 1;
  }
  return lines;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

export function lineRows(text: string, split: (line: string) => string[]): RowSource {
  return (visit) => {
    for (let start = 0, line = 1; start < text.length; line++) {
      const end = endOfLine(text, start);
      if (visit(split(text.slice(start, end)), line) === false) return;
      start = end + 1;
    }
  };
}

/** A stray quotation mark is put up with in a title or a comment, and refused among values. */
function separatedRows(text: string, delimiter: string, remarks: Remarks): RowSource {
  const hasQuotes = text.includes('"');
  return (visit) => {
    let line = 1;
    /** Answers the offset of the first line with a stray mark, unless the visit ends before one. */
    const parseFrom = (offset: number): number | undefined => {
      let start = offset;
      let stray: number | undefined;
      Papa.parse<string[]>(text.slice(offset), {
        delimiter,
        newline: '\n',
        // Fast mode would hold every line at once.
        fastMode: false,
        step: ({ data, errors, meta }, parser) => {
          if (errors.length > 0) stray = start;
          if (errors.length > 0 || visit(data.map(unquoted), line) === false) parser.abort();
          else line += hasQuotes ? 1 + breaksIn(data) : 1;
          start = offset + meta.cursor;
        },
      });
      return stray;
    };
    for (let stray = parseFrom(0), count = 1; stray !== undefined; count++) {
      const end = endOfLine(text, stray);
      const cells = text.slice(stray, end).split(delimiter).map(unquoted);
      if (count > MAX_STRAY_QUOTES || (!isComment(cells) && cells.some(isValue))) {
        throw remarks.refusal('table-quote-unclosed', { line });
      }
      stray = visit(cells, line++) === false ? undefined : parseFrom(end + 1);
    }
  };
}

/** `sample` is some of the text's first lines. */
export function textRows(text: string, delimiter: Delimiter, sample: string[], remarks: Remarks): RowSource {
  if (delimiter === 'none') return lineRows(text, (line) => [unquoted(line)]);
  if (delimiter !== 'space') return separatedRows(text, SEPARATORS[delimiter], remarks);
  const split = alignedSplitter(sample);
  return lineRows(text, (line) => split(line).map(unquoted));
}
