import type { WordedTable } from '../../../src-shared/results/worded-table';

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

export function wordedTableText({ title, columns, rows }: WordedTable): string {
  const aligned = columns.map((name, i): Column => ({ title: name, align: i === 0 ? 'left' : 'right' }));
  return `${title}\n${textTable(aligned, rows)}`;
}
