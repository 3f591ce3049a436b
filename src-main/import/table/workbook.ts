import { runInNewContext } from 'node:vm';
import { read, utils, type CellObject, type WorkBook } from '@e965/xlsx';
import { InputError } from '../../../src-engine/messages/message';
import { MAX_CELLS } from './body';
import type { RawCell, RowSource } from './raw-rows';
import type { Remarks } from './remarks';
import { checkUnpackedSize } from './workbook-size';

/** Rows of cells, with holes where there are none. */
type Grid = (CellObject | undefined)[][];

const MAX_COLUMNS = 16_384;
/** Excel's own files end at 2²⁰, but other programs write on. */
const MAX_ROW_NUMBER = 2 ** 31;
/** The parser's time, to begin with and for each megabyte: many times what a sound file takes. */
const PATIENCE_MS = 3000;
const DAY_MS = 86_400_000;
/** Day 0 of each of Excel's calendars. */
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const LAST_DAY = 2_900_000;

/** A number that is formatted as a date or a time, spelt as a text file would have it. */
function timeText(days: number, format: string, epoch: number): string | undefined {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (!/[dyhms]/i.test(codes) || days < 0 || days > LAST_DAY) return undefined;
  const ms = Math.round(days * DAY_MS);
  const iso = new Date(epoch + ms).toISOString();
  if (/[hs]/i.test(codes) && !/[dy]/i.test(codes))
    return `${Math.floor(ms / 3_600_000)}${iso.slice(13, 23)}`.replace('.000', '');
  return iso.slice(0, ms % DAY_MS === 0 ? 10 : 19);
}

function rawCell(cell: CellObject | undefined, epoch: number): RawCell {
  if (!cell) return '';
  const { t: type, v: value, z: format, f: formula } = cell;
  if (type === 'e') return utils.format_cell(cell) || '#VALUE!';
  // A formula that was never computed must not pass for an empty cell, or for 0.
  if (value === undefined || type === 'z') return formula ? `=${formula}` : '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number' || !Number.isFinite(value)) return String(value).replace(/\s+/g, ' ').trim();
  // The format 000 is how a spreadsheet shows a tail number such as 015.
  if (typeof format === 'string' && /^00+$/.test(format) && Number.isInteger(value) && value >= 0) {
    return String(value).padStart(format.length, '0');
  }
  return (typeof format === 'string' && format !== 'General' && timeText(value, format, epoch)) || value;
}

/** Walks the cells that exist, and never the range that the sheet claims. */
function gridRows(grid: Grid, epoch: number, remarks: Remarks): RowSource {
  const indices = Object.keys(grid).map(Number);
  if (!indices.every((i) => i >= 0 && i < MAX_ROW_NUMBER)) throw remarks.refusal('workbook-unreadable');
  const width = indices.reduce((widest, i) => {
    const columns = Object.keys(grid[i]).filter((k) => rawCell(grid[i][Number(k)], epoch) !== '');
    return Math.max(widest, Number(columns.at(-1) ?? -1) + 1);
  }, 0);
  if (width > MAX_COLUMNS || width * indices.length > MAX_CELLS) {
    throw remarks.refusal('table-too-many-cells', { limit: MAX_CELLS });
  }
  return (visit) => {
    for (const i of indices) {
      const cells = Array.from({ length: width }, (_, k) => rawCell(grid[i][k], epoch));
      if (visit(cells, i + 1) === false) return;
    }
  };
}

function parse(bytes: Buffer, remarks: Remarks): WorkBook {
  try {
    const size = bytes.toString('latin1', 0, 2) === 'PK' ? checkUnpackedSize(bytes, remarks) : bytes.length;
    const work = (): WorkBook =>
      read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true });
    // One damaged count can keep the parser looping until memory runs out, and only a script can be cut short.
    return runInNewContext('work()', { work }, { timeout: Math.ceil(PATIENCE_MS * (1 + size / 2 ** 20)) }) as WorkBook;
  } catch (error) {
    throw error instanceof InputError ? error : remarks.refusal('workbook-unreadable');
  }
}

/** The rows of the chosen sheet. By default that is the first with numbers in it, as a cover sheet has few. */
export function openWorkbook(
  bytes: Buffer,
  choice: string | undefined,
  remarks: Remarks,
): { source: RowSource; sheet: string; sheets: string[]; lineCount: number } {
  const book = parse(bytes, remarks);
  const sheets = book.SheetNames;
  const grids = new Map(Object.entries(book.Sheets).map(([name, sheet]) => [name, (sheet['!data'] ?? []) as Grid]));
  const rowsWith = (name: string, isWanted: (cell: CellObject) => boolean): number =>
    Object.values(grids.get(name) ?? []).filter((row) => Object.values(row).some((cell) => cell && isWanted(cell)))
      .length;

  const used = sheets.filter((name) => rowsWith(name, ({ v }) => v !== undefined) > 0);
  const sheet =
    choice === undefined
      ? (used.find((name) => rowsWith(name, ({ t }) => t === 'n') > 1) ?? used.at(0))
      : (sheets.find((name) => name.toLowerCase() === choice.toLowerCase()) ??
        sheets.find((_, i) => String(i + 1) === choice));
  if (sheet === undefined) {
    if (choice === undefined) throw remarks.refusal('table-no-rows');
    throw remarks.refusal('workbook-no-such-sheet', { sheet: choice, sheets: sheets.join(', ') });
  }
  const others = used.filter((name) => name !== sheet).join(', ');
  if (choice === undefined && others) remarks.note('warning', 'read-sheet', { sheet, others });

  const grid = grids.get(sheet) ?? [];
  const epoch = EPOCHS[book.Workbook?.WBProps?.date1904 ? 1904 : 1900];
  return { source: gridRows(grid, epoch, remarks), sheet, sheets, lineCount: grid.length };
}
