import { dateAfter, daysAfter, daysBetween } from './calendar';
import type { Work } from './due-work';
import type { Flying, Reading } from './flying';
import type { Muster, MusteredPoint } from './muster';
import type { Part } from './parts';
import { tidy } from './programme';
import { STALE_DAYS, type DueItem, type Visit } from './state';

/** Only an aircraft that flies can have hours that are out of date. */
export const hasStaleHours = ({ entry, latest }: Flying, asOf: string): boolean =>
  entry.status === 'flying' && latest !== null && daysBetween(latest.date, asOf) > STALE_DAYS;

/** The day on which an aircraft has these hours, rounded down: between the readings about them, or else at its rate. */
function dateOf({ readings, hoursPerYear }: Flying, latest: Reading, hours: number): string | null {
  if (hoursPerYear === 0) return null;
  const known = [...readings, latest];
  const next = known.findIndex((each) => each.hours > hours);
  if (next <= 0) {
    const from = next === 0 ? known[0] : latest;
    return dateAfter(from.date, hours - from.hours, hoursPerYear);
  }
  const [before, after] = [known[next - 1], known[next]];
  const share = (hours - before.hours) / (after.hours - before.hours);
  return daysAfter(before.date, share * daysBetween(before.date, after.date));
}

/** A part's work on its aircraft's clock and calendar. */
export function itemsOf(
  works: Work[],
  { offset }: Part,
  { id, name, programme }: MusteredPoint,
  flying: Flying,
  asOf: string,
): DueItem[] {
  const { entry, latest } = flying;
  if (!latest) return [];
  return works.map(({ time, work, reason, method = null, rework }, i): DueItem => {
    const hoursLeft = tidy(time + offset - latest.hours);
    const hours = Math.max(0, tidy(time + offset));
    const overdue = reason === 'risk-limit' ? hoursLeft <= 0 : hoursLeft < 0;
    const date = dateOf(flying, latest, hours);
    return {
      aircraftId: entry.id,
      tail: entry.tail,
      pointId: id,
      controlPoint: name,
      work,
      reason,
      method: rework?.to ?? (method === null ? null : (programme.methods[method].pod.source?.dataset ?? null)),
      ...(rework && { cracks: rework.cracks }),
      hours,
      hoursLeft,
      date,
      overdue,
      datePassed: !overdue && date !== null && date < asOf,
      staleHours: hasStaleHours(flying, asOf),
      next: i === 0,
      visitHours: hours,
    };
  });
}

const tailOrder = new Intl.Collator('en', { numeric: true });

type Dated = Pick<DueItem, 'overdue' | 'date' | 'hoursLeft' | 'tail'>;

/** The overdue first, the furthest past at the top; then by date; last those with none, by hours left. */
export function byUrgency(a: Dated, b: Dated): number {
  const day = ({ overdue, date }: Dated): number => (overdue ? -1e15 : date === null ? 1e15 : Date.parse(date));
  return day(a) - day(b) || a.hoursLeft - b.hoursLeft || byTail(a, b);
}

export const byTail = (a: { tail: string }, b: { tail: string }): number => tailOrder.compare(a.tail, b.tail);

/**
 * Moves one aircraft's items to their visits, and keeps those that the list shows. Work whose
 * point of the grid is past is one visit, at the earliest of its hours. The same work is never twice in a visit.
 */
export function gathered(all: DueItem[], flying: Flying, { asOf, settings }: Muster): DueItem[] {
  const { servicingGrid: grid, horizonDays } = settings;
  const { latest } = flying;
  if (!latest) return [];
  const items = [...all].sort((a, b) => a.hours - b.hours);
  const onGrid = (hours: number): number => (grid ? tidy(Math.floor(hours / grid + 1e-12) * grid) : hours);
  const firstOpen = items.find(({ overdue }) => !overdue)?.hours ?? Infinity;
  const horizon = daysAfter(asOf, horizonDays);
  const latestVisit = new Map<string, number>();
  const made = new Set<string>();
  return items.flatMap((item) => {
    const { hours, overdue, pointId, work } = item;
    let visitHours = overdue ? hours : onGrid(hours) < latest.hours ? firstOpen : onGrid(hours);
    if (!overdue) {
      const again = made.has(`${pointId} ${work} ${visitHours}`) || visitHours < (latestVisit.get(pointId) ?? 0);
      if (again) visitHours = hours;
      made.add(`${pointId} ${work} ${visitHours}`);
      latestVisit.set(pointId, visitHours);
    }
    const date = dateOf(flying, latest, visitHours);
    return item.next || overdue || (date !== null && date <= horizon) ? [{ ...item, visitHours }] : [];
  });
}

/** The visits of items that are in their final order. An aircraft's overdue work is one visit, at its earliest hours. */
export function visitsOf(items: DueItem[], fleet: Flying[]): Visit[] {
  const flyingOf = new Map(fleet.map((flying) => [flying.entry.id, flying]));
  const visits = new Map<string, Visit & Dated>();
  items.forEach(({ aircraftId, tail, visitHours: hours, overdue }, place) => {
    const key = `${aircraftId} ${overdue ? 'overdue' : hours}`;
    const flying = flyingOf.get(aircraftId);
    if (visits.get(key)?.items.push(place) || !flying?.latest) return;
    const [date, hoursLeft] = [dateOf(flying, flying.latest, hours), hours - flying.latest.hours];
    visits.set(key, { aircraftId, tail, hours, date, overdue, items: [place], hoursLeft });
  });
  return [...visits.values()].sort(byUrgency).map(({ hoursLeft: _, ...visit }) => visit);
}
