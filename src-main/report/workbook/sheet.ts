import type { Kind, ResultOf } from '../../../src-engine/analyses';
import type { workbook } from '../../../src-shared/locales/en/workbook';
import type { Wording } from '../../../src-shared/translation';
import type { ReportCase } from '../input';

/** Text stays text, and a number keeps all its digits. `null` and `undefined` leave the cell empty. */
export type Value = string | number | null | undefined;

/** How a column's numbers are shown. */
export const numberFormats = { plain: 'General', risk: '0.00E+00', hours: '#,##0.00' };
export type NumberLook = keyof typeof numberFormats;

export interface Sheet {
  name: keyof typeof workbook.sheets;
  columns: { title: string; look: NumberLook }[];
  rows: Value[][];
}

export type Column<Row> = [title: string, value: (row: Row) => Value, look?: NumberLook];

export function sheetOf<Row>(name: Sheet['name'], rows: Row[], columns: Column<Row>[]): Sheet {
  return {
    name,
    columns: columns.map(([title, , look = 'plain']) => ({ title, look })),
    rows: rows.map((row) => columns.map(([, value]) => value(row))),
  };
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
