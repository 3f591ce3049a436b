import type { FleetList } from '../../src-engine/fleet/logs';
import type { Message } from '../../src-engine/messages/message';
import type { DecimalMark } from '../importing/number-text';
import { applyChanges, fleetChange, fleetOf, type FleetChange, type Project } from '../project/model';
import { checkEntries, identityOf } from './checks';
import { sizeUnitIn } from './entry-rows';
import type { Unfinished } from './log-settings';
import { columnOf } from './queries';
import { joined, readRow, saysTheSame, type Entry } from './row-entries';
import { namesIn, type Remark, type RowContext } from './row-reader';

export interface TypingOptions {
  today: string;
  mark: DecimalMark;
  newId: () => string;
}

/** What becomes of typed rows. */
export interface Entered {
  changes: FleetChange[];
  warnings: Message[];
  /** By the id of each that stays unfinished, why. A remark with no `row` is about all its rows. */
  faults: Map<string, (Remark & { row?: number })[]>;
}

/** A corrected entry was typed, unless only its note changed, or it still has the date of a table of tail numbers. */
function inPlaceOf(old: Entry | undefined, entry: Entry, today: string): Entry {
  if (!old || !('source' in old) || !('source' in entry)) return entry;
  const { note: _note, ...origin } = old.source;
  const isNoted = saysTheSame({ ...old, source: entry.source }, entry);
  if (isNoted || ('work' in old && origin.origin === 'tail-numbers' && old.date === entry.date)) {
    return { ...entry, source: { ...entry.source, ...origin } };
  }
  return 'tail' in entry && entry.date === old.date ? { ...entry, date: today } : entry;
}

/** The changes that each of one list's typed rows would make, and the faults of those that make none. */
function attemptsOf(
  project: Project,
  list: FleetList,
  typed: Unfinished[],
  options: TypingOptions,
  entered: Entered,
): Map<string, { changes: FleetChange[]; warnings: Message[] }> {
  const stored: Record<string, Entry | undefined> = fleetOf(project)[list];
  const context: RowContext = { ...options, names: namesIn(project), sizeUnit: sizeUnitIn(project), isTyped: true };
  const retyped = new Set(typed.map(({ id }) => id));
  const others = Object.values<Entry>(fleetOf(project)[list]).filter(({ id }) => !retyped.has(id));
  const known = new Map(others.map((entry) => [identityOf(entry), entry]));
  const attempts = new Map<string, { changes: FleetChange[]; warnings: Message[] }>();

  for (const { id, rows } of typed) {
    const read = rows.map((cells, i) =>
      readRow(list, cells, { id: i === 0 ? id : options.newId(), source: { origin: 'typed' } }, context),
    );
    const remarks = read.flatMap((each, row) => each.remarks.map((remark) => ({ ...remark, row })));
    const errors = remarks.filter(({ level }) => level === 'error');
    if (errors.length > 0) {
      entered.faults.set(id, errors);
      continue;
    }
    const own = new Map<string, Entry | null>(stored[id] ? [[id, null]] : []);
    for (const entry of read.flatMap((each) => each.entry ?? [])) {
      const placed = inPlaceOf(stored[id], entry, options.today);
      const sibling = known.get(identityOf(placed));
      const whole = (sibling && joined(sibling, placed)) ?? placed;
      own.set(whole.id, whole);
      if (!sibling || whole.id === sibling.id) known.set(identityOf(whole), whole);
    }
    attempts.set(id, { changes: [...own].map(([each, value]) => fleetChange(list, each, value)), warnings: remarks });
  }
  return attempts;
}

/** Enters every typed row that can be, and says what keeps out each of the rest. No rows at all delete their entry. */
export function enterRows(project: Project, typed: Unfinished[], options: TypingOptions): Entered {
  const entered: Entered = { changes: [], warnings: [], faults: new Map() };
  for (const list of ['usages', 'components', 'aircraft', 'hours', 'work'] as const) {
    const sofar = applyChanges(project, entered.changes);
    // A row that is refused may be the cause of another's fault, so the rest are tried again without it.
    for (let left = typed.filter((each) => each.list === list); left.length > 0;) {
      const attempts = attemptsOf(sofar, list, left, options, entered);
      const owners = new Map(
        [...attempts].flatMap(([id, { changes }]) => changes.map((change) => [change.id, id] as const)),
      );
      const changes = [...attempts.values()].flatMap((attempt) => attempt.changes);
      const { refusals, warnings } = checkEntries(sofar, changes, options.today);
      if (refusals.length === 0) {
        entered.changes = [...entered.changes, ...changes];
        entered.warnings = [
          ...entered.warnings,
          ...[...attempts.values()].flatMap((attempt) => attempt.warnings),
          ...warnings,
        ];
        break;
      }
      const causes = refusals.filter(({ code }) => code !== 'log-hours-outrun');
      for (const { id, field = '', ...refusal } of causes.length > 0 ? causes : refusals) {
        const owner = owners.get(id) ?? left[0].id;
        const column = columnOf(list, field) ?? 'tail';
        entered.faults.set(owner, [...(entered.faults.get(owner) ?? []), { ...refusal, column }]);
      }
      left = left.filter(({ id }) => !entered.faults.has(id));
    }
  }
  return entered;
}
