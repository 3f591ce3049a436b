import { emptyRecord } from '../../src-engine/fleet/logs';
import type { AircraftState, DueItem, FleetState } from '../../src-engine/fleet/state';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import type { ReportFleet } from '../../src-main/report/input';

const AS_OF = '2026-12-10';
const LOGGED = '2026-11-30';
const source = { origin: 'typed' };
const times = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));
const byId = (entries) => Object.fromEntries(entries.map((entry) => [entry.id, entry]));
const speeds = (median: number, spread: number) => ({
  low: median / spread,
  median,
  high: median * spread,
  density: times(40, (i) => [0.05 * (i + 1), Math.exp(-((Math.log((0.05 * (i + 1)) / median) / (spread - 1)) ** 2))]),
});

/**
 * A fleet's state, made up and not computed, for what only words it. Each aircraft flies an hour a day, and has
 * `hoursLeft(aircraft, point)` to its next inspection. The first control point learns, and has two cracks.
 */
export function madeFleet(size: number, points: number, hoursLeft: (i: number, j: number) => number): ReportFleet {
  const controlPoints = times(points, (j) => ({
    id: `p${j}`,
    name: `Frame ${j + 1} flange`,
    caseId: `p${j}`,
    state: 'current' as const,
    learning: {
      method: 'lincoln' as const,
      limit: 1e-7,
      growthUncertainty: j === 0 ? 0.25 : 0,
      findings: { observed: j === 0 ? 2 : 0, expected: 0.4, probability: j === 0 ? 0.0616 : 1 },
      before: speeds(1, 1.5),
      after: speeds(1.2, 1.25),
    },
  }));
  const aircraft = times(size, (i): AircraftState => {
    const [id, tail, hours] = [`a${i}`, String(i + 11).padStart(3, '0'), 3000 + 10 * i];
    const own = controlPoints.map(({ id: pointId, name }, j): DueItem => {
      const left = hoursLeft(i, j);
      const date = new Date(Date.parse(LOGGED) + Math.floor(left) * 86_400_000).toISOString().slice(0, 10);
      return {
        ...{ aircraftId: id, tail, pointId, controlPoint: name, work: 'inspection', reason: 'programme' },
        ...{ method: 'eddy current', hours: hours + left, hoursLeft: left, date, visitHours: hours + left },
        ...{ overdue: left < 0, datePassed: left >= 0 && date < AS_OF, staleHours: false, next: true },
      } as DueItem;
    });
    const next = own.reduce((a, b) => (b.hours < a.hours ? b : a));
    return {
      ...{ id, tail, status: 'flying', hours, hoursDate: LOGGED, staleHours: false, equivalentHours: 1.1 * hours },
      ...{ hoursPerYear: 365, next, overdueAt: own.filter(({ overdue }) => overdue).length, assumed: 0 },
      standing: next.overdue ? 'overdue' : next.hoursLeft <= 100 ? 'due-soon' : 'clear',
      points: own.map((item) => ({
        ...{ pointId: item.pointId, offset: 0, equivalentHours: 1.1 * hours, life: { flown: hours }, sfpof: 2e-9 },
        ...{ limitHours: hours + 900.9, limitHoursBefore: hours + 1200.9, next: item },
        curve: times(5, (k) => [hours + 300 * k, 2e-9 * 4 ** k]),
      })),
    } as AircraftState;
  }).sort((a, b) => a.next!.hoursLeft - b.next!.hoursLeft);
  const items = aircraft.flatMap((each) => each.points.map((point) => point!.next));
  items.sort((a, b) => a.hoursLeft - b.hoursLeft);
  const counts = { overdue: 0, 'due-soon': 0, clear: 0, unknown: 0, retired: 0 };
  for (const { standing } of aircraft) counts[standing]++;
  const visits = items.map((item, place) => ({ ...item, items: [place] }));
  const state: FleetState = {
    asOf: AS_OF,
    hoursAsOf: LOGGED,
    counts,
    controlPoints,
    aircraft,
    items,
    visits,
    messages: [],
  };

  const units = { length: 'mm', stress: 'MPa' };
  const cases = controlPoints.map(({ id, name }, position) => ({
    id,
    position,
    draft: { kind: 'risk', controlPoint: name, units },
  }));
  const months = (aircraftId: string, hours: number) =>
    times(120, (back) => {
      const date = new Date(Date.UTC(2026, 11 - back, 0)).toISOString().slice(0, 10);
      return { id: `${aircraftId}h${back}`, date, source, aircraftId, hours: hours - 20 * back, severity: 1.1 };
    });
  const inspections = (aircraftId: string, hours: number) =>
    controlPoints.map(({ id: pointId }) => ({
      ...{
        id: aircraftId + pointId,
        date: '2025-11-30',
        source,
        aircraftId,
        hours: hours - 240,
        work: 'inspection',
        pointId,
      },
      ...{ findings: aircraftId === 'a0' && pointId === 'p0' ? [{ size: 2.625 }] : [], lengthUnit: 'mm' },
    }));
  const fleet = {
    ...emptyRecord,
    aircraft: byId(
      aircraft.map(({ id, tail, status }) => ({ id, tail, status, date: LOGGED, source, hoursPerYear: 365 })),
    ),
    hours: byId(aircraft.flatMap(({ id, hours }) => months(id, hours!))),
    work: byId(aircraft.flatMap(({ id, hours }) => inspections(id, hours!))),
  };
  const years = times(10, (i) => ({
    ...{ year: i + 1, until: `${2027 + i}-12-10`, flying: size, hours: 365 * size },
    withWork: { inspections: 4, findings: 0.25, failures: 1e-5 },
    withoutWork: { inspections: 0, findings: 0, failures: 1e-4 * (i + 1) },
  }));
  const settings = { aircraftType: 'Trainer', description: '', criteria: defaultCriteria };
  const project = { settings, cases: byId(cases), datasets: {}, fleet };
  return { project, state, forecast: { asOf: AS_OF, years, messages: [] } };
}
