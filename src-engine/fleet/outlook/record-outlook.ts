import { levelOf, ratingOf, type Criteria } from '../../risk/criteria';
import { FLOOR } from '../../risk/result';
import { isMustered, type Muster } from '../muster';
import type { AircraftOutlook, Due, FleetOutlook, Roster } from '../result';
import { usageRanges } from '../schema';
import type { DueItem, FleetForecast, FleetState } from '../state';
import { combinedRisk } from './totals';

/** The aircraft in service that have hours, each at its mean severity, which is rounded up so that many share one. */
export function rosterOf({ asOf, aircraft }: FleetState, years: number): Roster {
  const [least, most] = usageRanges.severity;
  const rows = aircraft.flatMap(({ tail, status, hours, equivalentHours, hoursPerYear }) => {
    if (status === 'retired' || hours === null || equivalentHours === null) return [];
    const mean = hours > 0 ? Math.ceil((100 * equivalentHours) / hours - 1e-9) / 100 : 1;
    return { tail, hoursFlown: hours, hoursPerYear, severity: Math.min(most, Math.max(least, mean)) };
  });
  return { kind: 'tail-numbers', asOf, years, aircraft: rows, messages: [] };
}

/** An outlook has only two reasons that are past, so all overdue work but the service life is `past-limit`. */
function reasonOf({ reason, overdue }: DueItem): Due['reason'] {
  if (reason === 'service-life') return overdue ? 'past-life' : reason;
  return overdue ? 'past-limit' : reason === 'risk-limit' ? 'limit' : 'listed';
}

/**
 * The fleet's record in the form of a table's outlook. Only F is left from `nominal`, the outlook of `rosterOf`: by the
 * record, every aircraft is known not to have failed.
 */
export function recordOutlook(
  nominal: FleetOutlook,
  { points }: Muster,
  state: FleetState,
  forecast: FleetForecast,
  criteria: Criteria,
): FleetOutlook {
  const rows = new Map(nominal.aircraft.map((row) => [row.tail, row]));
  const limits = new Map(
    points.filter(isMustered).map(({ id, model }) => [id, model.point.criteria?.sfpof.acceptable]),
  );
  const aircraft = state.aircraft.flatMap(({ tail, next, points: own }): AircraftOutlook[] => {
    const row = rows.get(tail);
    if (!row || !next) return [];
    const parts = points.flatMap((counted, i) => {
      const sfpof = own[i]?.sfpof;
      if (sfpof === undefined || !isMustered(counted)) return [];
      const { flightHours, locations } = counted.point;
      const lambda = sfpof > FLOOR ? sfpof / flightHours : FLOOR;
      return { name: counted.name, ...combinedRisk([{ sfpof, lambda, cumulative: 0 }], locations) };
    });
    const { lambda, sfpof } = parts.length > 0 ? combinedRisk(parts) : row;
    const { hours, hoursLeft, controlPoint, overdue, date, pointId } = next;
    const limit = limits.get(pointId) ?? row.due.limit;
    return [
      {
        ...row,
        ...{ lambda, sfpof, level: levelOf(lambda, criteria), rating: ratingOf(sfpof, criteria) },
        governing: parts.sort((a, b) => b.lambda - a.lambda).at(0)?.name ?? row.governing,
        due: { reason: reasonOf(next), hours, controlPoint, limit, hoursLeft, date: overdue ? null : date },
      },
    ];
  });
  return {
    ...nominal,
    aircraft: aircraft.map((row, i) => ({ ...row, rank: i + 1 })),
    years: forecast.years.map(({ year, until, flying, hours, withWork: { failures, findings } }) => ({
      ...{ year, until, flying, hours },
      ...{ failures, findings },
    })),
    messages: [...new Map([...state.messages, ...forecast.messages].map((each) => [each.text, each])).values()],
  };
}
