import type { FleetList } from '../../../src-engine/fleet/logs';
import { readWord } from '../../../src-shared/fleet/cell-values';
import { rowWriter } from '../../../src-shared/fleet/entry-rows';
import type { LogColumn, TypedRow, Unfinished } from '../../../src-shared/fleet/log-settings';
import { configurationsOf } from '../../../src-shared/fleet/names';
import { statuses, type Entry } from '../../../src-shared/fleet/row-entries';
import type { Cells, Names } from '../../../src-shared/fleet/row-reader';
import { kindsOfWork } from '../../../src-shared/fleet/work-rows';
import type { Project } from '../../../src-shared/project/model';
import type { Wording } from '../../../src-shared/translation';

/** Rows with one `id` are one entry, or are to become one. */
export interface GridRow {
  id: string;
  /** Its place among them. */
  part: number;
  cells: TypedRow;
}

const isBlank = ({ source: _source, ...cells }: TypedRow): boolean => Object.values(cells).every((text) => !text);

/** Hours whose minutes make no short decimal are shown as 6510:20. */
function hoursText(hours: number, { format }: Wording): string {
  const minutes = Math.round(hours * 60);
  if (minutes % 3 === 0 || Math.abs(hours * 60 - minutes) > 1e-6) return format.editable(hours);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** Gives an entry's rows as the analyst would type them. */
export function gridWriter(project: Project, wording: Wording): (entry: Entry) => GridRow[] {
  const write = rowWriter(project, wording);
  const textOf = (column: string, cell: string | number | undefined = ''): string =>
    typeof cell === 'string' ? cell : /hours/i.test(column) ? hoursText(cell, wording) : wording.format.editable(cell);
  const typed = (cells: Cells): TypedRow =>
    Object.fromEntries(Object.entries(cells).map(([column, cell]) => [column, textOf(column, cell)]));

  return (entry) => write(entry).map((cells, part) => ({ id: entry.id, part, cells: typed(cells) }));
}

/** All the rows, as they are `next`, of each entry that has lost, gained or changed one. */
export function retyped(list: FleetList, shown: GridRow[], next: GridRow[]): Unfinished[] {
  const byId = (rows: GridRow[], ids: Set<string>): Map<string, TypedRow[]> => {
    const groups = new Map([...ids].map((id): [string, TypedRow[]] => [id, []]));
    for (const { id, cells } of rows) if (!isBlank(cells)) groups.get(id)?.push(cells);
    return groups;
  };
  const [before, after] = [new Set(shown), new Set(next)];
  const ids = new Set(
    [...shown.filter((row) => !after.has(row)), ...next.filter((row) => !before.has(row))].map(({ id }) => id),
  );
  const was = byId(shown, ids);
  return [...byId(next, ids)].flatMap(([id, rows]) =>
    JSON.stringify(rows) === JSON.stringify(was.get(id)) ? [] : [{ id, list, rows }],
  );
}

const RESULTS = {
  inspection: ['clear', 'crack', 'unknown'],
  modification: ['removed', 'kept'],
  replacement: ['new', 'used'],
} as const;

/** The words and names that a cell may hold, given the rest of its row. A tail number is never suggested. */
export function choicesFor(
  list: FleetList,
  column: LogColumn,
  cells: TypedRow,
  names: Names,
  { t }: Wording,
): string[] {
  const work = readWord(cells.work ?? '', kindsOfWork);
  const named = (...lists: { name: string }[][]): string[] => lists.flat().map(({ name }) => name);
  if (column === 'status') return statuses.map((word) => t(`logs.words.${word}`));
  if (column === 'work') return kindsOfWork.map((word) => t(`logs.words.${word}`));
  if (column === 'result') return RESULTS[work ?? 'inspection'].map((word) => t(`logs.words.${word}`));
  if (column === 'usage') return list === 'usages' ? [] : named(names.usages.all);
  if (column === 'point') return named(names.points.all, list === 'work' ? names.components.all : []);
  if (column !== 'method' || work === 'replacement') return [];
  return work === 'modification'
    ? names.points.called(cells.point ?? '').flatMap(configurationsOf)
    : named(names.methods.all);
}
