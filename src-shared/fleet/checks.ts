import {
  fleetLists,
  listNames,
  type AircraftEntry,
  type EntryOf,
  type FleetList,
  type FleetRecord,
  type HoursEntry,
  type WorkEntry,
} from '../../src-engine/fleet/logs';
import { validate } from '../../src-engine/input/validation';
import type { MessageValues } from '../../src-engine/messages/message';
import { controlPointsOf, type ControlPoint } from '../project/control-points';
import { applyChanges, fleetOf, type Change, type Project } from '../project/model';
import { hoursQueries } from './hours-checks';
import { configurationsOf, likeness, locationsOf, methodsOf, nameKey } from './names';
import { query, type LogCode, type Query } from './queries';

export interface Checked {
  /** The impossible. With any of these, none of the changes is to be made. */
  refusals: Query[];
  warnings: Query[];
}

type Fault = [field: string, code: LogCode, values?: MessageValues];

/** The project as it would be. */
interface Context {
  fleet: FleetRecord;
  points: Map<string, ControlPoint>;
  methodIds: Set<string>;
}

function usageFaults(entry: AircraftEntry | HoursEntry, { fleet }: Context): Fault[] {
  const ways = [entry.severity, entry.usageId, 'hours' in entry ? entry.equivalentHours : undefined];
  if (ways.filter((way) => way !== undefined).length > 1) return [['severity', 'log-usage-twice']];
  return entry.usageId === undefined || entry.usageId in fleet.usages ? [] : [['usageId', 'log-usage-gone']];
}

function workFaults(entry: WorkEntry, { fleet, points, methodIds }: Context): Fault[] {
  if (entry.work === 'replacement') {
    if ((entry.pointId === undefined) === (entry.componentId === undefined)) return [['pointId', 'log-replaced-what']];
    if (entry.componentId !== undefined) {
      if (!(entry.componentId in fleet.components)) return [['pointId', 'log-point-gone']];
      const { name, pointIds } = fleet.components[entry.componentId];
      return pointIds.length > 0 ? [] : [['pointId', 'log-component-empty', { name }]];
    }
  }
  const point = points.get(entry.pointId ?? '');
  if (!point) return [['pointId', 'log-point-gone']];
  if (entry.work === 'replacement') return [];
  if (entry.work === 'modification') {
    const known = configurationsOf(point);
    const values = { name: entry.to, point: point.name, known: known.join(', ') };
    return known.includes(entry.to) ? [] : [['to', 'log-configuration-unknown', values]];
  }
  const { methodId, findings = [], lengthUnit } = entry;
  const faults: Fault[] = methodId === undefined || methodIds.has(methodId) ? [] : [['methodId', 'log-method-gone']];
  if (!lengthUnit && findings.some(({ size }) => size !== undefined)) faults.push(['findings', 'log-size-unit']);
  const places = findings.map(({ location = 1 }) => location);
  const beyond = places.find((place) => place > locationsOf(point));
  const twice = places.find((place, i) => places.indexOf(place) < i);
  const about = { point: point.name, most: locationsOf(point) };
  if (beyond) faults.push(['location', 'log-location-unknown', { ...about, location: beyond }]);
  else if (twice) faults.push(['location', 'log-location-twice', { ...about, location: twice }]);
  return faults;
}

const faultsOf: { [List in FleetList]: (entry: EntryOf<List>, context: Context) => Fault[] } = {
  aircraft: usageFaults,
  hours: usageFaults,
  work: workFaults,
  components: ({ name, pointIds }, { points }) => {
    const isTaken = [...points.values()].some((point) => nameKey(point.name) === nameKey(name));
    if (isTaken) return [['name', 'log-name-of-point', { name }]];
    return pointIds.every((id) => points.has(id)) ? [] : [['pointIds', 'log-point-gone']];
  },
  usages: () => [],
};

/** What no two entries of a list may share. A row of a file that has it corrects that entry. */
export function identityOf(entry: EntryOf<FleetList>): string {
  if ('tail' in entry) return nameKey(entry.tail);
  if ('name' in entry) return nameKey(entry.name);
  if (!('work' in entry)) return `${entry.aircraftId} ${entry.date}`;
  const part = entry.work === 'replacement' ? (entry.componentId ?? entry.pointId) : entry.pointId;
  // All that a table of tail numbers implied has that table's date.
  const when = entry.source.origin === 'tail-numbers' ? entry.hours : entry.date;
  return [entry.aircraftId, when, entry.work, part, entry.work === 'inspection' ? entry.methodId : ''].join(' ');
}

function schemaQueries(list: FleetList, entry: EntryOf<FleetList>): Query[] {
  const validation = validate<unknown>(fleetLists[list], entry);
  return (validation.ok ? [] : validation.problems).map(({ path = [], ...problem }) => {
    const field = path.at(-1) === 'location' ? 'location' : String(path[0]);
    return { ...problem, list, id: entry.id, field };
  });
}

function listQueries<List extends FleetList>(list: List, changed: EntryOf<List>[], context: Context): Query[] {
  if (changed.length === 0) return [];
  const isChanged = new Set<object>(changed);
  const others = Object.values<EntryOf<FleetList>>(context.fleet[list]).filter((entry) => !isChanged.has(entry));
  const taken = new Set(others.map(identityOf));
  return changed.flatMap((own) => {
    const entry: EntryOf<FleetList> = own;
    const faults = faultsOf[list](own, context);
    const identity = identityOf(entry);
    if ('aircraftId' in entry && !(entry.aircraftId in context.fleet.aircraft)) {
      faults.push(['aircraftId', 'log-aircraft-gone']);
    } else if (taken.has(identity)) {
      if ('tail' in entry) faults.push(['tail', 'log-name-taken', { name: entry.tail }]);
      if ('name' in entry) faults.push(['name', 'log-name-taken', { name: entry.name }]);
      if ('work' in entry) faults.push(['date', 'log-work-twice']);
    }
    taken.add(identity);
    return faults.map(([field, code, values = {}]) => query('error', code, values, [list, entry.id, field]));
  });
}

/** An entry that others refer to cannot go without them. */
function deletionQueries(before: FleetRecord, after: FleetRecord): Query[] {
  const gone = (['aircraft', 'components', 'usages'] as const).flatMap((list) =>
    Object.values<EntryOf<typeof list>>(before[list]).flatMap((entry) =>
      entry.id in after[list] ? [] : [{ list, entry }],
    ),
  );
  if (gone.length === 0) return [];
  const entries = [after.aircraft, after.hours, after.work].flatMap((log) => Object.values<object>(log));
  const used = new Set(entries.flatMap((entry): unknown[] => Object.values(entry)));
  return gone.flatMap(({ list, entry }) => {
    const name = 'tail' in entry ? entry.tail : entry.name;
    return used.has(entry.id) ? [query('error', 'log-still-used', { name }, [list, entry.id])] : [];
  });
}

function lookalikes(added: AircraftEntry[], { aircraft }: FleetRecord): Query[] {
  const groups = new Map<string, string[]>();
  for (const { tail } of Object.values(aircraft))
    groups.set(likeness(tail), [...(groups.get(likeness(tail)) ?? []), tail]);
  return added.flatMap(({ id, tail }) => {
    const other = groups.get(likeness(tail))?.find((each) => nameKey(each) !== nameKey(tail));
    return other ? [query('warning', 'log-tail-alike', { tail, other }, ['aircraft', id, 'tail'])] : [];
  });
}

/** A correction that loses a crack, and work that is perhaps in the log already under another date. */
function doubtfulWork(changed: WorkEntry[], before: FleetRecord, after: FleetRecord): Query[] {
  const cracksOf = (entry: WorkEntry): number => (entry.work === 'inspection' && entry.findings?.length) || 0;
  const keyOf = (entry: WorkEntry): string =>
    `${identityOf({ ...entry, date: '', source: { origin: 'typed' } })} ${entry.hours}`;
  const others = changed.length > 0 ? Object.values(before.work).filter((entry) => after.work[entry.id] === entry) : [];
  const dates = new Map(others.map((entry) => [keyOf(entry), entry.date]));
  return changed.flatMap((entry) => {
    const { id, date } = entry;
    if (id in before.work) {
      return cracksOf(before.work[id]) > cracksOf(entry)
        ? [query('warning', 'log-crack-dropped', {}, ['work', id, 'findings'])]
        : [];
    }
    const otherDate = dates.get(keyOf(entry)) ?? date;
    return otherDate === date ? [] : [query('warning', 'log-work-alike', { otherDate }, ['work', id, 'date'])];
  });
}

/** What is impossible in some changes to the fleet's record, and what is doubtful. Other entries are not judged. */
export function checkEntries(project: Project, changes: Change[], today: string): Checked {
  const edits = changes.flatMap((change) => (change.type === 'fleet' ? [change] : []));
  const malformed = new Map(
    edits.map((edit) => [edit as Change, edit.value ? schemaQueries(edit.list, edit.value) : []]),
  );
  const sound = (change: Change): boolean => !malformed.get(change)?.length;
  // A malformed aircraft stays in, so that its own entries are not refused for want of it.
  const next = applyChanges(
    project,
    changes.filter((change) => sound(change) || ('list' in change && change.list === 'aircraft')),
  );
  const [before, fleet] = [fleetOf(project), fleetOf(next)];
  const changed = <List extends FleetList>(list: List): EntryOf<List>[] => {
    const entries = fleet[list] as Record<string, EntryOf<List>>;
    const ids = new Set(edits.filter((edit) => edit.list === list && edit.value && sound(edit)).map(({ id }) => id));
    return [...ids].flatMap((id) => (id in entries ? [entries[id]] : []));
  };
  const context: Context = {
    fleet,
    points: new Map(controlPointsOf(next).map((point) => [point.id, point])),
    methodIds: new Set(methodsOf(next).map(({ id }) => id)),
  };
  const future = (['aircraft', 'hours', 'work'] as const).flatMap((list) =>
    changed(list).flatMap(({ id, date }) =>
      date > today ? [query('error', 'log-future', { date, today }, [list, id, 'date'])] : [],
    ),
  );
  const all = [
    ...[...malformed.values()].flat(),
    ...future,
    ...listNames.flatMap((list) => listQueries(list, changed(list), context)),
    ...deletionQueries(before, fleet),
    ...lookalikes(
      changed('aircraft').filter(({ id, tail }) => !(id in before.aircraft) || before.aircraft[id].tail !== tail),
      fleet,
    ),
    ...doubtfulWork(changed('work'), before, fleet),
    ...hoursQueries(before, fleet, [...changed('hours'), ...changed('work')]),
  ];
  return {
    refusals: all.filter(({ level }) => level === 'error'),
    warnings: all.filter(({ level }) => level !== 'error'),
  };
}
