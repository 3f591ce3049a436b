import { message, type Message } from '../messages/message';
import type { Usage } from '../risk/life/schema';
import { daysBetween, DAYS_A_YEAR } from './calendar';
import type { AircraftEntry, FleetRecord, HoursEntry, WorkEntry } from './logs';

/** A rate of flying is not told from a shorter stretch of the log. */
const LEAST_DAYS_FOR_RATE = 28;
/** The range of a period's severity in a life. */
const SEVERITIES = [0.01, 100];

export type Manner = Required<Pick<Usage, 'severity' | 'stressShare'>>;
export type Period = Manner & { from: number };
export type Reading = Pick<HoursEntry, 'date' | 'hours'>;

/** What the logs say of one aircraft, on its own clock. */
export interface Flying {
  entry: AircraftEntry;
  /** Its hours by date, from the hours log. They never fall. */
  readings: Reading[];
  /** The highest hours in either log, with their latest date. */
  latest: Reading | null;
  /** From new. The last period is the flying from the last reading on. */
  periods: Period[];
  /** 0 unless it flies. */
  hoursPerYear: number;
  /** In the order in which it was done. */
  work: WorkEntry[];
  /** What had to be taken for granted. */
  assumptions: ('usage' | 'rate')[];
  /** What is wrong with its entries. An aircraft with any is never called clear. */
  doubts: Message[];
}

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
const WORK_ORDER = { inspection: 0, modification: 1, replacement: 2 };

/** An inspection at the hours and on the day of a replacement is of the part taken off, so the new one gets no credit. */
const inOrderOfWork = (a: WorkEntry, b: WorkEntry): number =>
  a.hours - b.hours || compare(a.date, b.date) || WORK_ORDER[a.work] - WORK_ORDER[b.work] || compare(a.id, b.id);

const byDate = (a: HoursEntry, b: HoursEntry): number =>
  compare(a.date, b.date) || a.hours - b.hours || compare(a.id, b.id);

/** Of the last year of the log, or of as much as there is. */
function loggedRate(readings: Reading[]): number | null {
  const last = readings.at(-1);
  if (!last) return null;
  const first = readings.filter(({ date }) => daysBetween(date, last.date) >= 365).at(-1) ?? readings[0];
  const days = daysBetween(first.date, last.date);
  const rate = Math.ceil(((last.hours - first.hours) * DAYS_A_YEAR) / days);
  return days >= LEAST_DAYS_FOR_RATE && rate > 0 ? rate : null;
}

function flyingOf(entry: AircraftEntry, hours: HoursEntry[], work: WorkEntry[], { usages }: FleetRecord): Flying {
  const { tail } = entry;
  const doubts: Message[] = [];
  const assumptions = new Set<Flying['assumptions'][number]>();
  const stated = ({ usageId, severity, date }: AircraftEntry | HoursEntry): Manner | null => {
    if (usageId !== undefined && Object.hasOwn(usages, usageId)) return { stressShare: 1, ...usages[usageId] };
    if (usageId !== undefined) doubts.push(message('warning', 'due-usage-unknown', { tail, date }));
    return severity === undefined ? null : { severity, stressShare: 1 };
  };
  const own = stated(entry) ?? { severity: 1, stressShare: 1 };
  // Milder flying from now on says nothing of the past.
  const unstated = (): Manner => {
    if (own.severity !== 1 || own.stressShare !== 1) assumptions.add('usage');
    return { severity: Math.max(1, own.severity), stressShare: Math.max(1, own.stressShare) };
  };

  const periods: Period[] = [];
  const begin = (from: number, { severity, stressShare }: Manner): void => {
    const last = periods.at(-1);
    if (last?.severity !== severity || last.stressShare !== stressShare) periods.push({ from, severity, stressShare });
  };
  const readings: Reading[] = [];
  for (const row of hours.sort(byDate)) {
    const { date, equivalentHours } = row;
    const from = readings.at(-1)?.hours ?? 0;
    if (row.hours < from) {
      doubts.push(message('warning', 'due-hours-fall', { tail, date, hours: row.hours, before: from }));
      continue;
    }
    readings.push({ date, hours: row.hours });
    const severity = equivalentHours === undefined ? undefined : equivalentHours / (row.hours - from);
    const usable = severity !== undefined && severity >= SEVERITIES[0] && severity <= SEVERITIES[1];
    if (severity !== undefined && !usable && !Number.isNaN(severity)) {
      doubts.push(message('warning', 'due-equivalent-hours-unusable', { tail, date }));
    }
    if (row.hours > from) begin(from, usable ? { severity, stressShare: 1 } : (stated(row) ?? unstated()));
  }

  begin(readings.at(-1)?.hours ?? 0, own);
  const latest = [...readings, ...work].reduce<Reading | null>(
    (most, { hours: each, date }) =>
      most && (most.hours - each || compare(most.date, date)) >= 0 ? most : { hours: each, date },
    null,
  );

  const rate = entry.status === 'flying' ? (entry.hoursPerYear ?? loggedRate(readings)) : 0;
  if (!latest) doubts.push(message('warning', 'due-no-hours', { tail }));
  else if (readings.length === 0) doubts.push(message('warning', 'due-hours-from-work', { tail }));
  else if (rate === null) doubts.push(message('warning', 'due-no-rate', { tail }));
  if (rate && entry.hoursPerYear === undefined) assumptions.add('rate');
  return {
    entry,
    readings,
    latest,
    periods,
    hoursPerYear: rate ?? 0,
    work: work.sort(inOrderOfWork),
    assumptions: [...assumptions],
    doubts,
  };
}

function byAircraft<Entry extends HoursEntry | WorkEntry>(
  log: Record<string, Entry>,
  asOf: string,
): Map<string, Entry[]> {
  const grouped = new Map<string, Entry[]>();
  for (const entry of Object.values(log).filter(({ date }) => date <= asOf)) {
    if (!grouped.get(entry.aircraftId)?.push(entry)) grouped.set(entry.aircraftId, [entry]);
  }
  return grouped;
}

/** Every aircraft as the logs have it on a day, in an order that no renaming changes. */
export function flyingOn(record: FleetRecord, asOf: string): Flying[] {
  const [hours, work] = [byAircraft(record.hours, asOf), byAircraft(record.work, asOf)];
  return Object.values(record.aircraft)
    .sort((a, b) => compare(a.id, b.id))
    .map((entry) => flyingOf(entry, hours.get(entry.id) ?? [], work.get(entry.id) ?? [], record));
}
