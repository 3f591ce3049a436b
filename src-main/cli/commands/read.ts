import type { Table } from '../../../src-shared/importing/tables';
import type { GivenFlags } from '../input/flags';
import { readOptionsOf, readTableFile } from '../input/table-file';
import { print, printJson, tellCaseMessages, wording } from '../terminal';
import { textTable } from '../text/table';

const { t } = wording;
const ROWS_AT_EACH_END = 10;

function columnsText({ columns }: Table): string {
  const headings = (['number', 'name', 'type', 'unit', 'missing'] as const).map((name) => ({
    title: t(`cli.table.headings.${name}`),
    align: name === 'number' || name === 'missing' ? ('right' as const) : ('left' as const),
  }));
  const rows = columns.map(({ name, type, unit = '', missing }, i) =>
    [i + 1, name, t(`cli.table.types.${type}`), unit, missing].map(String),
  );
  return textTable(headings, rows);
}

function rowsText({ columns, rows, lines }: Table): string {
  const spelt = (i: number): string[] => [
    String(lines[i]),
    ...rows[i].map((cell) => (typeof cell === 'number' ? wording.format.editable(cell) : (cell ?? ''))),
  ];
  const run = (from: number, length: number): string[][] => Array.from({ length }, (_, i) => spelt(from + i));
  const isCut = rows.length > 2 * ROWS_AT_EACH_END;
  const text = textTable(
    [
      { title: t('cli.table.headings.line'), align: 'right' },
      ...columns.map(({ name, type }) => ({ title: name, align: type === 'text' ? 'left' : 'right' }) as const),
    ],
    isCut
      ? [...run(0, ROWS_AT_EACH_END), ['…'], ...run(rows.length - ROWS_AT_EACH_END, ROWS_AT_EACH_END)]
      : run(0, rows.length),
  );
  return isCut ? `${text}\n\n${t('cli.table.more')}` : text;
}

export async function read(file: string, flags: GivenFlags): Promise<void> {
  const table = await readTableFile(file, readOptionsOf(flags));
  const { columns, rows, lines, sheets, readAs, messages } = table;
  if (flags.json) {
    const names = columns.map(({ name }) => name);
    printJson({ columns: names, rowCount: rows.length, rows, lines, columnDetails: columns, sheets, readAs, messages });
    return;
  }
  const settled = Object.entries(readAs).map(([name, value]) => `--${name} ${value}`);
  const size = t('cli.table.size', { rows: rows.length, columns: columns.length, flags: settled.join(' ') });
  print([`${file}\n${size}`, columnsText(table), rowsText(table)].join('\n\n'));
  tellCaseMessages(file, messages);
}
