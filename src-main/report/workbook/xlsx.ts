import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import type { Wording } from '../../../src-shared/translation';
import { numberFormats, type Sheet, type Value } from './sheet';

const MOST_CHARACTERS = 32_767;
/** Well under the 1,048,576 that a sheet holds, as each sheet is written as one string. */
const MOST_ROWS = 200_000;
/** In characters. A head also needs room for its filter's button. */
const WIDTHS = { least: 13, most: 70, button: 4 };
const EMPTY: CellObject = { t: 'z' };

/** The format reads `_x0041_` as a character's code, and XML cannot hold the last two of the plane. */
const NEEDS_ESCAPE = /_(?=x[\da-f]{4})|[\ufffe\uffff]/gi;
const escapeOf = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** A text in pieces that each fit a cell. The library escapes control characters itself. */
function piecesOf(text: string): string[] {
  const escaped = text.replace(NEEDS_ESCAPE, escapeOf);
  if (escaped.length <= MOST_CHARACTERS) return [escaped];
  const characters = Array.from(text);
  const half = Math.ceil(characters.length / 2);
  return [characters.slice(0, half), characters.slice(half)].flatMap((part) => piecesOf(part.join('')));
}

function cellsOf(value: Value, format: string): CellObject[] {
  if (value === null || value === undefined || value === '') return [];
  if (typeof value === 'number' && Number.isFinite(value)) return [{ t: 'n', v: value, z: format }];
  // The text format keeps a leading = from becoming a formula when the cell is edited.
  return piecesOf(String(value)).map((v) => ({ t: 's', v, ...(/^[=+\-@]/.test(v) && v.length < 256 && { z: '@' }) }));
}

/** One row, and after it as many more as its longest text needs. */
function linesOf(row: Value[], { columns }: Sheet): CellObject[][] {
  const cells = row.map((value, i) => cellsOf(value, numberFormats[columns[i].look]));
  const length = Math.max(1, ...cells.map((pieces) => pieces.length));
  return Array.from({ length }, (_, line) => cells.map((pieces) => pieces.at(line) ?? EMPTY));
}

function widthOf({ columns, rows }: Sheet, i: number): number {
  const least = Math.max(WIDTHS.least, columns[i].title.length + WIDTHS.button);
  const longest = rows.reduce(
    (most, { [i]: value }) => Math.max(most, typeof value === 'string' ? value.length : 0),
    0,
  );
  return Math.min(WIDTHS.most, Math.max(least, longest + 1));
}

function worksheetsOf(sheet: Sheet, mostRows: number): WorkSheet[] {
  const titles = sheet.columns.map(({ title }) => title);
  const [head] = linesOf(titles, sheet);
  const lines = sheet.rows.flatMap((row) => linesOf(row, sheet));
  const widths = titles.map((_, i) => ({ wch: widthOf(sheet, i) }));
  return Array.from({ length: Math.ceil(lines.length / mostRows) }, (_, part) => {
    const data = [head, ...lines.slice(part * mostRows, (part + 1) * mostRows)];
    const ref = utils.encode_range({ r: 0, c: 0 }, { r: data.length - 1, c: titles.length - 1 });
    return { '!data': data, '!ref': ref, '!cols': widths, '!autofilter': { ref } };
  });
}

/** A sheet with no rows is left out, and one with too many goes on in "Name (2)". */
export function writeSheets(sheets: Sheet[], { t }: Wording, mostRows = MOST_ROWS): Uint8Array {
  const book = utils.book_new();
  for (const sheet of sheets) {
    const name = t(`workbook.sheets.${sheet.name}`);
    worksheetsOf(sheet, mostRows).forEach((part, i) => {
      utils.book_append_sheet(book, part, i === 0 ? name : `${name} (${i + 1})`);
    });
  }
  return new Uint8Array(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }) as Buffer);
}
