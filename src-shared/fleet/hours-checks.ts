import type { AircraftEntry, FleetRecord, HoursEntry, WorkEntry } from '../../src-engine/fleet/logs';
import { query, type Query } from './queries';

/** An aircraft's hours on a day, by either log. */
type Reading = HoursEntry | WorkEntry;

const DAY_MS = 86_400_000;
/** A work card may give the hours without their minutes. */
const ROUNDING = 1;
/** Flying is queried beyond so many times the aircraft's hours a year, and so many hours more. */
const UNUSUAL = { factor: 3, hours: 50, unstatedPerYear: 500 };
const SEVERITY = { least: 0.1, most: 10 };

const isWork = (reading: Reading): reading is WorkEntry => 'work' in reading;
const shown = (hours: number): number => Number(hours.toFixed(2));
const daysBetween = (from: Reading, to: Reading): number => (Date.parse(to.date) - Date.parse(from.date)) / DAY_MS;
const inOrder = (a: Reading, b: Reading): number => (a.date === b.date ? a.hours - b.hours : a.date < b.date ? -1 : 1);

/** Work that a table of tail numbers implied has the table's date, and not the day on which it was done. */
const isDated = ({ source }: WorkEntry): boolean => source.origin !== 'tail-numbers';

/** What is wrong between two readings, told of the one that is `blamed`. */
function conflict(from: Reading, to: Reading, blamed: Reading, aircraft: AircraftEntry): Query | undefined {
  const other = blamed === from ? to : from;
  const [flown, days] = [to.hours - from.hours, daysBetween(from, to)];
  const ask = (level: 'error' | 'warning', code: Parameters<typeof query>[1]): Query => {
    const values = { tail: aircraft.tail, hours: shown(blamed.hours), date: blamed.date, flown: shown(flown), days };
    const list = isWork(blamed) ? 'work' : 'hours';
    return query(level, code, { ...values, other: shown(other.hours), otherDate: other.date }, [
      list,
      blamed.id,
      'hours',
    ]);
  };
  const byHoursLog = !isWork(from) && !isWork(to);
  if (flown < (byHoursLog ? 0 : -ROUNDING) || flown > 24 * (days + 1)) {
    if (!byHoursLog) return ask('error', isWork(other) ? 'log-contradicts-work' : 'log-contradicts-hours');
    return ask('error', flown < 0 ? 'log-hours-fall' : 'log-hours-outrun');
  }
  const usual = ((aircraft.hoursPerYear || UNUSUAL.unstatedPerYear) * days) / 365;
  return flown > UNUSUAL.factor * usual + UNUSUAL.hours ? ask('warning', 'log-hours-unusual') : undefined;
}

function periodQueries(entry: HoursEntry, before: HoursEntry | undefined, { tail }: AircraftEntry): Query[] {
  const { id, date, equivalentHours } = entry;
  const flown = entry.hours - (before?.hours ?? 0);
  if (before?.date === date) return [query('error', 'log-hours-twice', { tail, date }, ['hours', id, 'date'])];
  if (equivalentHours === undefined || flown < 0) return [];
  if (equivalentHours >= SEVERITY.least * flown && equivalentHours <= SEVERITY.most * flown) return [];
  const values = { tail, flown: shown(flown), equivalent: shown(equivalentHours) };
  return [query('error', 'log-equivalent-hours', values, ['hours', id, 'equivalentHours'])];
}

function aircraftQueries(aircraft: AircraftEntry, log: HoursEntry[], work: WorkEntry[], changed: Set<object>): Query[] {
  const found: (Query | undefined)[] = [];
  const compare = (from: Reading | undefined, to: Reading | undefined, first: Reading | undefined): void => {
    if (!from || !to) return;
    const blamed = [first, to, from].find((reading) => reading && changed.has(reading));
    if (blamed) found.push(conflict(from, to, blamed, aircraft));
  };
  log.forEach((entry, i) => {
    const before = i > 0 ? log[i - 1] : undefined;
    if (before?.date !== entry.date) compare(before, entry, entry);
    if (changed.has(entry)) found.push(...periodQueries(entry, before, aircraft));
    else if (before && changed.has(before)) {
      found.push(...periodQueries(entry, before, aircraft).map((each) => ({ ...each, id: before.id, field: 'date' })));
    }
  });
  const dated = work.filter(isDated);
  dated.forEach((entry, i) => {
    const next = log.findIndex((reading) => inOrder(entry, reading) <= 0);
    compare(next === 0 ? undefined : log.at(next < 0 ? -1 : next - 1), entry, entry);
    compare(entry, next < 0 ? undefined : log[next], entry);
    compare(i > 0 ? dated[i - 1] : undefined, entry, entry);
  });
  // One query of each level says enough of a field.
  const first = new Map<string, Query>();
  for (const each of found.reverse()) if (each) first.set(`${each.id} ${each.field} ${each.level}`, each);
  return [...first.values()].reverse();
}

function byAircraft<Entry extends Reading>(entries: Record<string, Entry>): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of Object.values(entries).sort(inOrder)) {
    const group = groups.get(entry.aircraftId) ?? [];
    group.push(entry);
    groups.set(entry.aircraftId, group);
  }
  return groups;
}

/** Holds the hours of the `changed` entries against the rest of their aircraft's record, as it would then be. */
export function hoursQueries(before: FleetRecord, after: FleetRecord, changed: Reading[]): Query[] {
  const [logs, work] = [byAircraft(after.hours), byAircraft(after.work)];
  const [isChanged, touched] = [new Set<object>(changed), new Set(changed.map(({ aircraftId }) => aircraftId))];
  const logged = changed.flatMap((entry) => (isWork(entry) ? [] : [entry]));
  const tabled = new Set(logged.map(({ aircraftId }) => aircraftId));
  const isTable = tabled.size > 1 || logged.some(({ id, source }) => source.origin === 'file' && !(id in before.hours));
  const date = logged.reduce((latest, entry) => (entry.date > latest ? entry.date : latest), '');

  return Object.values(after.aircraft).flatMap((aircraft) => {
    const { id, tail, status } = aircraft;
    const log = logs.get(id) ?? [];
    const [last, previous] = [log.at(-1), log.at(-2)];
    const found = touched.has(id) ? aircraftQueries(aircraft, log, work.get(id) ?? [], isChanged) : [];
    if (isTable && status === 'flying' && !tabled.has(id) && (!last || last.date < date)) {
      const values = { tail, date, ...(last && { other: shown(last.hours), otherDate: last.date }) };
      found.push(query('warning', last ? 'log-aircraft-missing' : 'log-aircraft-no-hours', values, ['aircraft', id]));
    }
    const flewOn = last && previous && isChanged.has(last) && !isChanged.has(previous) && last.hours > previous.hours;
    if (flewOn && status !== 'flying') {
      found.push(query('warning', 'log-not-flying', { tail }, ['hours', last.id, 'hours']));
    }
    for (const entry of log.filter((each) => isChanged.has(each) && each.id in before.hours)) {
      const old = before.hours[entry.id];
      if (entry.hours > old.hours - ROUNDING) continue;
      const values = { tail, date: entry.date, hours: shown(entry.hours), other: shown(old.hours) };
      found.push(query('warning', 'log-hours-lowered', values, ['hours', entry.id, 'hours']));
    }
    return found;
  });
}
