import type { Message } from '../../src-engine/messages/message';
import { durationUnitOf, shareUnitOf, sizeUnitOf, wordsOf } from '../importing/column-headers';
import type { ColumnInfo, Question, Table } from '../importing/tables';
import { notice } from '../translation';
import { isSizeUnit, readHours, scaled } from './cell-values';
import type { ColumnMatch } from './columns';
import type { LogColumn } from './log-settings';
import type { Cells } from './row-reader';

export const MAX_LOG_ROWS = 100_000;

/** A table that was read as a log. */
export interface LogTable extends Table {
  /** Of its file, with the sheet where several are read. */
  name: string;
  /** Each row's cells as they were written, since `015`, `1E3` and `NA` are names. */
  texts: (string | number)[][];
}

/** A workbook may hold several logs. `messages` tell of the sheets that hold none. */
export type LogReading = { tables: LogTable[]; messages: Message[] } | { question: Question };

const TIMES: LogColumn[] = ['hoursFlown', 'hoursPerYear', 'equivalentHours', 'partHours'];
const VALUES: LogColumn[] = [...TIMES, 'date', 'severity', 'stressShare', 'size', 'location'];

/** What turns a plain number of a column into hours, or into a factor. */
function scaleOf(role: LogColumn, column: ColumnInfo): (value: number) => number {
  if (!TIMES.includes(role)) return role !== 'size' && shareUnitOf(column) ? (value) => scaled(value, 0.01) : Number;
  if (/\b(?:h+|gg?)[.,]m+\b/i.test(column.unit ?? '')) {
    return (value) => (Math.floor(value) * 60 + Math.round((value % 1) * 100)) / 60;
  }
  if (/\b(?:thousands?|tys\w*|1000)\b/.test(wordsOf(column.unit ?? column.name))) return (value) => scaled(value, 1000);
  const perHour = { hours: 1, minutes: 60, seconds: 3600 }[durationUnitOf(column) ?? 'hours'];
  return (value) => value / perHour;
}

export function sizeUnitOfTable({ columns }: LogTable, { roles }: ColumnMatch): string | undefined {
  const column = columns.find((_, i) => roles[i] === 'size');
  const last = (column?.unit ?? column?.name.split(/[\s_,]/).at(-1) ?? '').toLowerCase();
  return isSizeUnit(last) ? last : sizeUnitOf(column);
}

/** The rows by role, in hours and factors whatever the headers' units. A last row that only sums the others is left out. */
export function rowsOf(
  table: LogTable,
  { roles }: ColumnMatch,
): { rows: { cells: Cells; line: number }[]; messages: Message[] } {
  const used = roles.flatMap((role, i) => (role ? [{ role, i, scale: scaleOf(role, table.columns[i]) }] : []));
  const rows = table.rows.map((row, k) => {
    const cells: Cells = {};
    for (const { role, i, scale } of used) {
      // An apostrophe is how an exported text is kept from being a formula.
      const text = String(table.texts[k].at(i) ?? '').replace(/^'(?=\s*[=+\-@])/, '');
      const isValue = VALUES.includes(role) || (role === 'usage' && table.columns[i].type === 'number');
      // A formula that failed is not an empty cell.
      const value = row[i] ?? (/^(?:#|nan$)/i.test(text) ? text : '');
      if (!isValue) cells[role] = [cells[role], text].filter(Boolean).join('; ');
      else cells[role] = typeof value === 'number' && !text.includes(':') ? scale(value) : value;
    }
    return { cells, line: table.lines[k] };
  });
  const hours = rows.map(({ cells }) => readHours(cells.hoursFlown ?? cells.hoursPerYear ?? '') ?? 0);
  const [last, sum] = [rows.at(-1), hours.slice(0, -1).reduce((total, each) => total + each, 0)];
  if (last?.cells.tail !== '' || rows.length < 3 || sum === 0 || Math.abs((hours.at(-1) ?? 0) - sum) > 1)
    return { rows, messages: [] };
  const total = notice('warning', 'skipped-totals', { text: String(hours.at(-1)), lines: String(last.line) });
  return { rows: rows.slice(0, -1), messages: [total] };
}
