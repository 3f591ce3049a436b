import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import type { NumberLook } from '../../../src-shared/results/cells';
import type { Wording } from '../../../src-shared/translation';
import type { Entry, Sheet } from './sheet';

type NamedSheet = Omit<Sheet, 'name'> & { name: string };

const MOST_CHARACTERS = 32_767;
/** Well under the 1,048,576 that a sheet holds, as each sheet is written as one string. */
const MOST_ROWS = 200_000;
/** In characters. A head also needs room for its filter's button. */
const WIDTHS = { least: 13, most: 70, button: 4 };
/** A spreadsheet shows 15 digits, so a time can be held down only to within this many hours. */
const LEAST_HOURS = 1e-9;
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

/** A format cannot round down, so a time has as many decimals as keep it from being rounded up. */
function decimalsOf(hours: number): number {
  let decimals = 2;
  while (Number(hours.toFixed(decimals)) > hours + LEAST_HOURS) decimals++;
  return decimals;
}

function formatOf(value: number, look: NumberLook = 'plain'): string {
  if (look === 'hours') return `#,##0.${'0'.repeat(decimalsOf(value))}`;
  return look === 'risk' ? '0.00E+00' : 'General';
}

function cellsOf({ value, look }: Entry): CellObject[] {
  if (value === null || value === undefined || value === '') return [];
  if (typeof value === 'number' && Number.isFinite(value)) return [{ t: 'n', v: value, z: formatOf(value, look) }];
  // The text format keeps a leading = from becoming a formula when the cell is edited.
  return piecesOf(String(value)).map((v) => ({ t: 's', v, ...(/^[=+\-@]/.test(v) && v.length < 256 && { z: '@' }) }));
}

/** One row, and after it as many more as its longest text needs. */
function linesOf(row: Entry[]): CellObject[][] {
  const cells = row.map(cellsOf);
  const length = Math.max(1, ...cells.map((pieces) => pieces.length));
  return Array.from({ length }, (_, line) => cells.map((pieces) => pieces.at(line) ?? EMPTY));
}

function lengthOf({ value, look }: Entry): number {
  if (typeof value === 'number' && look === 'hours') return '999,999.'.length + decimalsOf(value);
  return typeof value === 'string' ? value.length : 0;
}

function widthOf({ titles, rows }: NamedSheet, i: number): number {
  const least = Math.max(WIDTHS.least, titles[i].length + WIDTHS.button);
  const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row[i])), 0);
  return Math.min(WIDTHS.most, Math.max(least, longest + 1));
}

function worksheetsOf(sheet: NamedSheet, mostRows: number): WorkSheet[] {
  const { titles, rows } = sheet;
  const [head] = linesOf(titles.map((value) => ({ value })));
  const lines = rows.flatMap(linesOf);
  const widths = titles.map((_, i) => ({ wch: widthOf(sheet, i) }));
  return Array.from({ length: Math.ceil(lines.length / mostRows) }, (_, part) => {
    const data = [head, ...lines.slice(part * mostRows, (part + 1) * mostRows)];
    const ref = utils.encode_range({ r: 0, c: 0 }, { r: data.length - 1, c: titles.length - 1 });
    return { '!data': data, '!ref': ref, '!cols': widths, '!autofilter': { ref } };
  });
}

/** A sheet with no rows is left out, and one with too many goes on in "Name (2)". */
export function writeNamedSheets(sheets: NamedSheet[], mostRows = MOST_ROWS): Uint8Array {
  const book = utils.book_new();
  for (const sheet of sheets) {
    const { name } = sheet;
    worksheetsOf(sheet, mostRows).forEach((part, i) => {
      utils.book_append_sheet(book, part, i === 0 ? name : `${name} (${i + 1})`);
    });
  }
  return new Uint8Array(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }) as Buffer);
}

export function writeSheets(sheets: Sheet[], { t }: Wording, mostRows = MOST_ROWS): Uint8Array {
  return writeNamedSheets(
    sheets.map((sheet) => ({ ...sheet, name: t(`workbook.sheets.${sheet.name}`) })),
    mostRows,
  );
}
