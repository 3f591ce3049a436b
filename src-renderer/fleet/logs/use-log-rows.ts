import { useMemo, useState } from 'react';
import type { FleetList } from '../../../src-engine/fleet/logs';
import { entriesInOrder } from '../../../src-shared/fleet/entry-rows';
import type { Entry } from '../../../src-shared/fleet/row-entries';
import { enterRows, type Entered } from '../../../src-shared/fleet/typing';
import { newId, useProject, useWording } from '../../state';
import { gridWriter, retyped, type GridRow } from './grid-rows';
import { saveTyped, typingOptions, unfinishedIn } from './log-edits';

export interface LogRows {
  /** The last is always empty. */
  rows: GridRow[];
  /** The ids of the rows that are not in the record as they stand. */
  unfinished: Set<string>;
  faults: Entered['faults'];
  change: (next: GridRow[]) => void;
}

export const blankRow = (): GridRow => ({ id: newId(), part: 0, cells: {} });

/** A list's entries that `shows` lets through, and its unfinished rows. Once shown, a row keeps its place as it is edited. */
export function useLogRows(list: FleetList, shows: (entry: Entry) => boolean): LogRows {
  const wording = useWording();
  const project = useProject((whole) => whole);
  const [order, setOrder] = useState(() =>
    entriesInOrder(project, list)
      .filter(shows)
      .map(({ id }) => id),
  );
  const [inserted, setInserted] = useState(new Map<string, GridRow>());
  const [last, setLast] = useState(blankRow);

  const { rows, unfinished } = useMemo(() => {
    const write = gridWriter(project, wording);
    const placed = new Set(order);
    const entries = entriesInOrder(project, list).filter((entry) => placed.has(entry.id) || shows(entry));
    const typed = unfinishedIn(project).filter((each) => each.list === list);
    const byId = new Map([
      ...[...inserted].map(([id, row]): [string, GridRow[]] => [id, [row]]),
      ...entries.map((entry): [string, GridRow[]] => [entry.id, write(entry)]),
      ...typed.map(({ id, rows: own }): [string, GridRow[]] => [id, own.map((cells, part) => ({ id, part, cells }))]),
    ]);
    const ids = new Set([...order, ...byId.keys()]);
    return {
      rows: [...[...ids].flatMap((id) => byId.get(id) ?? []), last],
      unfinished: new Set(typed.map(({ id }) => id)),
    };
  }, [project, wording, list, shows, order, inserted, last]);

  const faults = useMemo(
    () =>
      enterRows(
        project,
        unfinishedIn(project).filter((each) => each.list === list),
        typingOptions(wording),
      ).faults,
    [project, wording, list],
  );

  const change = (next: GridRow[]): void => {
    const typed = retyped(list, rows, next);
    const [placed, filled] = [new Set(order), new Set(typed.map(({ id }) => id))];
    const own = next.filter(({ id }, i) => i < next.length - 1 || id !== last.id || filled.has(id));
    // A new row goes after the one above it, and a deleted one keeps its place for Undo.
    const following = new Map<string, string[]>();
    let anchor = '';
    for (const id of new Set(own.map((row) => row.id))) {
      if (placed.has(id)) anchor = id;
      else following.set(anchor, (following.get(anchor) ?? []).concat(id));
    }
    setOrder(['', ...order].flatMap((id) => [id, ...(following.get(id) ?? [])]).slice(1));
    setInserted(new Map(own.flatMap((row) => (Object.keys(row.cells).length === 0 ? [[row.id, row] as const] : []))));
    if (own.some(({ id }) => id === last.id)) setLast(blankRow());
    if (typed.length > 0) saveTyped(list, typed);
  };
  return { rows, unfinished, faults, change };
}
