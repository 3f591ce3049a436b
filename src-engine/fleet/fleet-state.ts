import type { Point } from '../input/fields';
import { EquivalentHours } from '../risk/life/equivalent-hours';
import type { LifeFields } from '../risk/life/schema';
import { daysAfter } from './calendar';
import { byTail, byUrgency, gathered, hasStaleHours, itemsOf, visitsOf } from './due-list';
import { dueWork } from './due-work';
import type { Flying } from './flying';
import { eventsOf } from './learnt-parts';
import { isMustered, type Muster, type MusteredPoint } from './muster';
import type { Part } from './parts';
import { reachOf, type PartDue, type PointDue } from './point-due';
import type { PointOutcome } from './point-outcome';
import { stateMessages } from './remarks';
import { SOON_DAYS, type AircraftState, type DueItem, type FleetState, type PointOnTail } from './state';

/** What one aircraft has at one control point. */
interface Cell {
  items: DueItem[];
  shown: Omit<PointOnTail, 'next'> | null;
  doubted: boolean;
}

/** As the life of one location, which has the largest crack of each inspection. */
function lifeOf({ record }: Part, { programme }: MusteredPoint, flown: number): LifeFields {
  const { inspections = [], modifications } = eventsOf(programme, record);
  return {
    flown,
    usage: record.usage,
    modifications,
    inspections: inspections.map(({ findings, ...made }) => ({
      ...made,
      ...(findings && { findings: findings.slice(0, 1).map(({ size }) => (size === undefined ? {} : { size })) }),
    })),
  };
}

/** The risk from a later time on, to which work at another control point shows that the part has flown. */
function curveFrom(curve: Point[], time: number): Point[] {
  const next = curve.findIndex(([each]) => each > time);
  if (next <= 0) return next === 0 ? curve : curve.slice(-1);
  const [[t0, p0], [t1, p1]] = [curve[next - 1], curve[next]];
  return [[time, p0 * (p1 / p0) ** ((time - t0) / (t1 - t0))], ...curve.slice(next)];
}

function shownOf(part: Part, due: PartDue, mustered: MusteredPoint, hours: number): Cell['shown'] {
  const { record, offset } = part;
  const flown = Math.max(record.flown, hours - offset);
  const further = flown > record.flown + mustered.point.flightHours;
  const curve = further ? curveFrom(due.curve, flown + mustered.point.flightHours) : due.curve;
  const onAircraft = (time: number | null): number | null => (time === null ? null : Math.max(0, time + offset));
  return {
    pointId: mustered.id,
    offset,
    equivalentHours: new EquivalentHours(record.usage).at(flown),
    life: lifeOf(part, mustered, flown),
    sfpof: further ? (curve.at(0)?.[1] ?? due.sfpof) : due.sfpof,
    limitHours: onAircraft(due.limitTime),
    limitHoursBefore: onAircraft(due.limitTimeBefore),
    curve: curve.map(([time, sfpof]) => [time + offset, sfpof]),
  };
}

/** By aircraft. Where the risk could not be computed, the scheduled work is still due. */
function cellsOf(mustered: MusteredPoint, outcome: PointOutcome<PointDue>, muster: Muster): Map<number, Cell> {
  const cells = new Map<number, Cell>();
  mustered.parts.forEach((part, i) => {
    if (!part.fitted || !outcome) return;
    const flying = muster.fleet[part.aircraft];
    const due = outcome.ok ? outcome.value.parts[i] : null;
    const { items } = due ?? dueWork(mustered.programme, part.record, reachOf(flying, muster) - part.offset);
    cells.set(part.aircraft, {
      items: itemsOf(items, part, mustered, flying, muster.asOf),
      shown: due && shownOf(part, due, mustered, flying.latest?.hours ?? 0),
      doubted: part.doubts.length > 0,
    });
  });
  return cells;
}

function standingOf(
  flying: Flying,
  cells: (Cell | undefined)[],
  items: DueItem[],
  asOf: string,
): AircraftState['standing'] {
  if (flying.entry.status === 'retired') return 'retired';
  if (items.some(({ overdue }) => overdue)) return 'overdue';
  if (flying.doubts.length > 0 || cells.length === 0 || cells.some((cell) => !cell?.shown || cell.doubted)) {
    return 'unknown';
  }
  const soon = daysAfter(asOf, SOON_DAYS);
  return items.some(({ date, hoursLeft }) => hoursLeft === 0 || (date !== null && date <= soon)) ? 'due-soon' : 'clear';
}

function aircraftOf(flying: Flying, cells: (Cell | undefined)[], items: DueItem[], asOf: string): AircraftState {
  const { entry, latest, hoursPerYear, periods, work } = flying;
  const nextAt = new Map(items.filter(({ next }) => next).map((item) => [item.pointId, item]));
  return {
    id: entry.id,
    tail: entry.tail,
    status: entry.status,
    standing: standingOf(flying, cells, items, asOf),
    hours: latest?.hours ?? null,
    hoursDate: latest?.date ?? null,
    staleHours: hasStaleHours(flying, asOf),
    equivalentHours: latest && new EquivalentHours(periods).at(latest.hours),
    hoursPerYear,
    points: cells.map((cell) => {
      const next = cell?.shown && nextAt.get(cell.shown.pointId);
      return cell?.shown && next ? { ...cell.shown, next } : null;
    }),
    next: [...items].sort(byUrgency).at(0) ?? null,
    overdueAt: new Set(items.filter(({ overdue }) => overdue).map(({ pointId }) => pointId)).size,
    assumed: work.filter((each) => each.work !== 'replacement' && each.assumed).length,
  };
}

/** An aircraft of which nothing is known comes before those that are known not to be overdue. */
function byStanding(a: AircraftState, b: AircraftState): number {
  const group = ({ standing, next }: AircraftState): number =>
    standing === 'overdue' ? 0 : standing === 'retired' ? 3 : next ? 2 : 1;
  return group(a) - group(b) || (a.next && b.next ? byUrgency(a.next, b.next) : byTail(a, b));
}

export const newestHours = ({ fleet }: Muster): string | null =>
  fleet
    .flatMap(({ latest }) => latest?.date ?? [])
    .sort()
    .at(-1) ?? null;

/** Joins the control points, as far as they are computed, into aircraft, and those into the fleet. */
export function fleetState(muster: Muster, outcomes: PointOutcome<PointDue>[]): FleetState {
  const { asOf, fleet, points } = muster;
  const columns = points.map((point, i) => (isMustered(point) ? cellsOf(point, outcomes[i], muster) : undefined));
  const rows = fleet.map((flying, place) => {
    const cells = columns.map((column) => column?.get(place));
    const items = gathered(
      cells.flatMap((cell) => cell?.items ?? []),
      flying,
      muster,
    );
    return { items, aircraft: aircraftOf(flying, cells, items, asOf) };
  });
  const items = rows.flatMap((row) => row.items).sort(byUrgency);
  const aircraft = rows.map((row) => row.aircraft).sort(byStanding);
  const counts = { overdue: 0, 'due-soon': 0, clear: 0, unknown: 0, retired: 0 };
  for (const { standing } of aircraft) counts[standing]++;
  return {
    asOf,
    hoursAsOf: newestHours(muster),
    counts,
    controlPoints: points.map((point, i) => {
      const outcome = outcomes[i];
      const state = !isMustered(point) || outcome?.ok === false ? 'lacking' : outcome ? 'current' : 'computing';
      const { id, name, caseId } = point;
      return { id, name, caseId, state, learning: outcome?.ok ? outcome.value.learning : null };
    }),
    aircraft,
    items,
    visits: visitsOf(items, fleet),
    messages: stateMessages(muster, outcomes, items),
  };
}
