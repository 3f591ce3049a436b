import { levelOf, ratingOf, type Criteria } from '../../risk/criteria';
import { anniversary, dateAfter } from '../calendar';
import type { AircraftOutlook, Due, FleetOutlook, FleetYear, Roster, TailRiskResult } from '../result';
import { yearSpans } from './tail-risk';
import { combinedRisk } from './totals';

/** A control point with its own service life, and its result on the roster's aircraft. */
export interface CountedPoint {
  name: string;
  serviceLife: number;
  result: TailRiskResult;
}

type Unranked = Omit<AircraftOutlook, 'rank'>;

const isPast = ({ reason }: Due): boolean => reason === 'past-limit' || reason === 'past-life';

/** `points` begin with the one of the shortest service life, which is named where they all come to that. */
function outlookOf(roster: Roster, place: number, points: CountedPoint[], criteria: Criteria): Unranked {
  const aircraft = roster.aircraft[place];
  const parts = points.map(({ name, result }) => ({ name, limit: result.limit, ...result.aircraft[place] }));
  const risk = combinedRisk(parts);
  const { name, limit, due } = parts.reduce((a, b) => (b.due.hours < a.due.hours ? b : a));
  const hoursLeft = due.hours - aircraft.hoursFlown;
  const date = isPast(due) ? null : dateAfter(roster.asOf, hoursLeft, aircraft.hoursPerYear);
  return {
    ...aircraft,
    ...risk,
    level: levelOf(risk.lambda, criteria),
    rating: ratingOf(risk.sfpof, criteria),
    governing: parts.reduce((a, b) => (b.lambda > a.lambda ? b : a)).name,
    due: { ...due, controlPoint: name, limit, hoursLeft, date },
  };
}

/** Those past a limit or the service life, the riskiest first; then by date; last those without one, by hours left. */
function urgency({ due, lambda, hoursPerYear }: Unranked): [group: number, within: number] {
  if (isPast(due)) return [0, -lambda];
  return due.date === null ? [2, due.hoursLeft] : [1, due.hoursLeft / hoursPerYear];
}

function byUrgency(a: Unranked, b: Unranked): number {
  const [first, second] = [urgency(a), urgency(b)];
  return first[0] - second[0] || first[1] - second[1];
}

/** Every aircraft is known to be unfailed now, and flies no more once it has failed. */
function forecast({ asOf, years, aircraft }: Roster, points: CountedPoint[], serviceLife: number): FleetYear[] {
  const totals = Array.from({ length: years }, (_, i) => ({
    year: i + 1,
    until: anniversary(asOf, i + 1),
    flying: 0,
    hours: 0,
    failures: 0,
    findings: 0,
  }));
  aircraft.forEach((usage, place) => {
    let surviving = 1;
    yearSpans(usage, years, serviceLife).forEach(([from, to], i) => {
      const parts = points.map(({ result }) => result.aircraft[place].years[i]);
      const hazard = parts.reduce((sum, part) => sum + part.hazard, 0);
      totals[i].flying += to > from ? 1 : 0;
      totals[i].hours += to - from;
      totals[i].failures -= surviving * Math.expm1(-hazard);
      totals[i].findings += surviving * parts.reduce((sum, part) => sum + part.findings, 0);
      surviving *= Math.exp(-hazard);
    });
  });
  return totals;
}

/** Joins the control points, of which there must be one at least, into aircraft, and those into the fleet. */
export function fleetOutlook(roster: Roster, counted: CountedPoint[], criteria: Criteria): FleetOutlook {
  const points = [...counted].sort((a, b) => a.serviceLife - b.serviceLife);
  const [{ name, serviceLife }] = points;
  const aircraft = roster.aircraft.map((_, place) => outlookOf(roster, place, points, criteria)).sort(byUrgency);
  return {
    asOf: roster.asOf,
    serviceLife: { hours: serviceLife, controlPoint: name },
    controlPoints: counted.map((point) => point.name),
    aircraft: aircraft.map((each, i) => ({ rank: i + 1, ...each })),
    years: forecast(roster, points, serviceLife),
    messages: roster.messages,
  };
}
