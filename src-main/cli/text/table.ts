import { noteOf, textOf, type Cell } from '../../../src-shared/results/cells';
import { gridFor, type WordedTable } from '../../../src-shared/results/worded-table';

export interface Column {
  title: string;
  align: 'left' | 'right';
}

/** Rows under a ruled header, in columns of fixed width. A short row leaves its last cells empty. */
export function textTable(columns: Column[], rows: string[][]): string {
  const widths = columns.map(({ title }, i) =>
    rows.reduce((width, row) => Math.max(width, row.at(i)?.length ?? 0), title.length),
  );
  const line = (cells: string[]): string =>
    cells
      .map((cell, i) => (columns[i].align === 'left' ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join('  ')
      .replaceAll('\n', ' ')
      .trimEnd();
  return [columns.map(({ title }) => title), widths.map((width) => '─'.repeat(width)), ...rows].map(line).join('\n');
}

/** A row, and beneath it the lines of its cells' notes. */
function linesOf(row: Cell[]): string[][] {
  const cells = row.map((cell) => [textOf(cell), ...(noteOf(cell) ? noteOf(cell).split('\n') : [])]);
  const length = Math.max(...cells.map((lines) => lines.length));
  return Array.from({ length }, (_, line) => cells.map((lines) => lines.at(line) ?? ''));
}

/** A table of results in a terminal. */
export function wordedTableText(table: WordedTable): string {
  const { columns, rows } = gridFor('reader', table);
  const text = textTable(
    columns.map(({ title, numeric }) => ({ title, align: numeric ? 'right' : 'left' })),
    rows.flatMap(linesOf),
  );
  return [table.title, text, ...(table.notes ?? [])].join('\n');
}
