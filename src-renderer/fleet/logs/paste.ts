import Papa from 'papaparse';
import { roleOf } from '../../../src-shared/fleet/columns';
import type { LogColumn } from '../../../src-shared/fleet/log-settings';
import type { CellPlace } from '../../components/fields/table/rows';
import type { GridRow } from './grid-rows';
import { blankRow } from './use-log-rows';

const HEADER_LINES = 10;

/** Whether pasted text is a whole table, with a header that names its columns. */
export function hasHeader(text: string): boolean {
  const lines = text.trim().split(/[\r\n]+/, HEADER_LINES);
  const isHeader = (line: string): boolean => {
    const roles = new Set(line.split(/[\t;,]/).map((cell) => roleOf(cell.slice(0, 200))?.role));
    const has = (...all: LogColumn[]): boolean => all.every((role) => roles.has(role));
    roles.delete(undefined);
    return (has('tail') && roles.size > 1) || has('component', 'point') || has('usage', 'severity');
  };
  return lines.length > 1 && lines.some(isHeader);
}

/** The rows with a spreadsheet's cells laid over them, or nothing if those are too wide. One row fills the whole selection. */
export function withPasted(
  rows: GridRow[],
  columns: LogColumn[],
  { min, max }: { min: CellPlace; max: CellPlace },
  text: string,
): GridRow[] | undefined {
  const block = Papa.parse<string[]>(text, { delimiter: '\t', skipEmptyLines: true }).data;
  if (block.some((cells) => cells.slice(columns.length - min.col).some((cell) => cell.trim()))) return undefined;
  const end = block.length === 1 ? max.row + 1 : min.row + block.length;
  return Array.from({ length: Math.max(rows.length, end) }, (_, i) => {
    const row = rows.at(i) ?? blankRow();
    if (i < min.row || i >= end) return row;
    const pasted = block[(i - min.row) % block.length].flatMap((cell, k): [LogColumn, string][] => {
      const column = columns.at(min.col + k);
      return column && column !== 'source' ? [[column, cell.trim().replace(/^'(?=\s*[=+\-@])/, '')]] : [];
    });
    return { ...row, cells: { ...row.cells, ...Object.fromEntries(pasted) } };
  });
}
