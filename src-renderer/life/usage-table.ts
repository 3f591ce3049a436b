import type { Draft, Json } from '../../src-engine/input/draft';
import { asDraft, listOf, without } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import { rowsOf } from '../components/fields/table/rows';

export const USAGE_COLUMNS = ['from', 'severity', 'stressShare'];

/**
 * A row carries its period in a cell past the last column, so that its name and its own stress move with it.
 * Unless `typed`, a row whose hour has changed was pasted over, and keeps neither: they were another period's.
 */
function periodsOf(table: Json | undefined, typed: boolean): Draft[] | undefined {
  const periods = rowsOf(table, USAGE_COLUMNS.length).map((row) => {
    const before = asDraft(row[USAGE_COLUMNS.length]);
    const given = USAGE_COLUMNS.flatMap((field, i): [string, Json][] => (row[i] === null ? [] : [[field, row[i]]]));
    const same = typed || (row[0] !== null && before.from === row[0]);
    return { ...(same && without(before, USAGE_COLUMNS)), ...Object.fromEntries(given) };
  });
  while (periods.length > 0 && Object.keys(periods[periods.length - 1]).length === 0) periods.pop();
  return periods.length > 0 ? periods : undefined;
}

/** The usage periods as a table of their numbers. */
export function usageTable(usage: Binding): Binding {
  const { depth } = usage;
  return {
    ...usage,
    value: listOf(usage.value).map((period) => [...USAGE_COLUMNS.map((field) => period[field] ?? null), period]),
    problems: usage.problems.flatMap((problem) => {
      const [row, field = 'from'] = (problem.path ?? []).slice(depth);
      const column = USAGE_COLUMNS.indexOf(String(field));
      return column < 0 ? [] : [{ ...problem, path: [...usage.path, row, column] }];
    }),
    set: (table) => usage.set(periodsOf(table, false)),
    type: (table, spot) => usage.type(periodsOf(table, true), spot),
  };
}
