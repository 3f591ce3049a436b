import type { Chart } from './charts/chart';

export type TableData = Chart['table'];

const BYTE_ORDER_MARK = '\ufeff';

function cellText(value: number | string | null, separator: string, decimalMark: string): string {
  if (value === null) return '';
  if (typeof value === 'number') return String(value).replace('.', decimalMark);
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return inert.includes(separator) || /["\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function delimited({ columns, rows }: TableData, separator: string, decimalMark: string): string {
  const line = (cells: TableData['rows'][number]): string =>
    `${cells.map((cell) => cellText(cell, separator, decimalMark)).join(separator)}\r\n`;
  return [columns, ...rows].map(line).join('');
}

/** A CSV file as Excel expects it where that decimal mark is used. No text cell can start a formula. */
export function csvText(table: TableData, decimalMark: string): string {
  return BYTE_ORDER_MARK + delimited(table, decimalMark === ',' ? ';' : ',', decimalMark);
}

/** For pasting into a spreadsheet. */
export function clipboardText(table: TableData, decimalMark: string): string {
  return delimited(table, '\t', decimalMark);
}

/** The decimal mark of a locale; by default the system's, which is the spreadsheet's whatever the window speaks. */
export function decimalMarkOf(locale?: string): string {
  return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
}
