import type { Kind, ResultOf } from '../../../src-engine/analyses';
import type { workbook } from '../../../src-shared/locales/en/workbook';
import { styled, valueOf, type Cell, type NumberLook } from '../../../src-shared/results/cells';
import { gridFor, type WordedTable } from '../../../src-shared/results/worded-table';
import type { Wording } from '../../../src-shared/translation';
import type { ReportCase } from '../input';

/** Text stays text, and a number keeps all its digits. `null` and `undefined` leave the cell empty. */
export type Value = string | number | null | undefined;

export interface Entry {
  value: Value;
  look?: NumberLook;
}

export interface Sheet {
  name: keyof typeof workbook.sheets;
  titles: string[];
  rows: Entry[][];
}

export type Column<Row> = [title: string, value: (row: Row) => Value, look?: NumberLook];

/** A list that only the workbook has. */
export function sheetOf<Row>(name: Sheet['name'], rows: Row[], columns: Column<Row>[]): Sheet {
  return {
    name,
    titles: columns.map(([title]) => title),
    rows: rows.map((row) => columns.map(([, value, look]) => ({ value: value(row), look }))),
  };
}

/** Tables of results, one under another. Their columns are matched by title. */
export function tableSheet(name: Sheet['name'], tables: WordedTable[]): Sheet {
  const grids = tables.filter(({ rows }) => rows.length > 0).map((table) => gridFor('sheet', table));
  const titles: string[] = [];
  for (const { columns } of grids) {
    columns.forEach(({ title }, i) => {
      if (!titles.includes(title)) titles.splice(i > 0 ? titles.indexOf(columns[i - 1].title) + 1 : 0, 0, title);
    });
  }
  const entryOf = (cell: Cell = ''): Entry => (typeof cell === 'string' ? { value: valueOf(cell) } : cell);
  const rows = grids.flatMap(({ columns, rows: own }) => {
    const places = titles.map((title) => columns.findIndex((column) => column.title === title));
    return own.map((row) => places.map((place) => entryOf(row[place])));
  });
  return { name, titles, rows };
}

/** The same, with each case's title before the rows of its tables. */
export function resultSheet<Case extends { title: string }>(
  name: Sheet['name'],
  cases: Case[],
  tablesOf: (entry: Case) => WordedTable | WordedTable[],
  { t }: Wording,
  heading: string = t('workbook.columns.case'),
): Sheet {
  const titled = (entry: Case): WordedTable[] =>
    [tablesOf(entry)].flat().map(({ title, columns, rows }) => ({
      title,
      columns: [heading, ...columns],
      rows: rows.map((row) => [styled(entry.title, {}), ...row]),
    }));
  return tableSheet(name, cases.flatMap(titled));
}

export type TitledCase = ReportCase & { title: string };
export type Computed<K extends Kind> = Omit<TitledCase, 'result'> & { result: ResultOf<K> };

export function computedOf<K extends Kind>(cases: TitledCase[], ...kinds: K[]): Computed<K>[] {
  return cases.filter(({ result }) => kinds.some((kind) => kind === result?.kind)) as Computed<K>[];
}

/** The rows of many cases, one after another, each under its case's title. */
export function caseSheet<Case extends { title: string }, Row>(
  name: Sheet['name'],
  cases: Case[],
  rowsOf: (entry: Case) => Row[],
  { t }: Wording,
  columns: Column<Row & { of: Case }>[],
): Sheet {
  const rows = cases.flatMap((of) => rowsOf(of).map((row) => ({ ...row, of })));
  return sheetOf(name, rows, [[t('workbook.columns.case'), ({ of }) => of.title], ...columns]);
}
