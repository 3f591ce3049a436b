import { message } from '../messages/message';
import { anniversary, DAYS_A_YEAR, daysBetween } from './calendar';
import { newestHours } from './fleet-state';
import type { PointOutcome } from './point-outcome';
import { isMustered, type Muster, type MusteredPoint } from './muster';
import type { ForecastInput, PartForecast, PointForecast } from './point-forecast';
import { caveatOf, gapMessages, ofTails } from './remarks';
import type { Expected, FleetForecast } from './state';

/** An aircraft's hours on the day that the years are counted from, and at the end of each. */
export type Span = { start: number; ends: number[]; stopped: boolean } | null;

/**
 * The years run from the newest logged hours. An aircraft stops when the first of its parts reaches its service life;
 * one that does not fly has no span.
 */
export function spansOf(muster: Muster): Span[] {
  const asOf = newestHours(muster) ?? muster.asOf;
  const stops = muster.fleet.map(() => Infinity);
  for (const { parts, programme } of muster.points.filter(isMustered)) {
    for (const { aircraft, offset } of parts.filter(({ fitted }) => fitted)) {
      stops[aircraft] = Math.min(stops[aircraft], offset + programme.serviceLife);
    }
  }
  return muster.fleet.map(({ latest, hoursPerYear }, place) => {
    if (!latest || hoursPerYear === 0) return null;
    const lead = daysBetween(latest.date, asOf) / DAYS_A_YEAR;
    const after = (years: number): number => Math.min(stops[place], latest.hours + (lead + years) * hoursPerYear);
    const ends = Array.from({ length: muster.settings.years }, (_, year) => after(year + 1));
    return { start: after(0), ends, stopped: latest.hours >= stops[place] };
  });
}

export function forecastInput({ model, parts }: MusteredPoint, spans: Span[]): ForecastInput {
  return {
    ...model,
    parts: parts.map(({ record, fitted, aircraft, offset }) => {
      const span = spans[aircraft];
      return { record, ...(fitted && span && !span.stopped && { ends: span.ends.map((end) => end - offset) }) };
    }),
  };
}

const nothing = (): Expected => ({ inspections: 0, findings: 0, failures: 0 });
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Every aircraft is unfailed at its logged hours, and flies no more once it has failed anywhere. */
export function fleetForecast(muster: Muster, outcomes: PointOutcome<PointForecast>[]): FleetForecast {
  const { fleet, points, settings } = muster;
  const asOf = newestHours(muster) ?? muster.asOf;
  const spans = spansOf(muster);
  const partsOf = fleet.map((): PartForecast[] => []);
  points.forEach((point, i) => {
    const outcome = outcomes[i];
    if (!isMustered(point) || !outcome?.ok) return;
    outcome.value.parts.forEach((part, place) => part && partsOf[point.parts[place].aircraft].push(part));
  });

  const years = Array.from({ length: settings.years }, (_, i) => ({
    year: i + 1,
    until: anniversary(asOf, i + 1),
    flying: 0,
    hours: 0,
    withWork: nothing(),
    withoutWork: nothing(),
  }));
  spans.forEach((span, place) => {
    if (!span) return;
    const surviving = { withWork: 1, withoutWork: 1 };
    years.forEach((total, i) => {
      const hours = span.ends[i] - (i === 0 ? span.start : span.ends[i - 1]);
      total.flying += hours > 0 ? 1 : 0;
      total.hours += hours;
      total.withWork.inspections += sum(partsOf[place].map(({ withWork }) => withWork[i].inspections));
      for (const way of ['withWork', 'withoutWork'] as const) {
        const hazard = sum(partsOf[place].map((part) => part[way][i].hazard));
        total[way].failures -= surviving[way] * Math.expm1(-hazard);
        total[way].findings += surviving[way] * sum(partsOf[place].map((part) => part[way][i].findings));
        surviving[way] *= Math.exp(-hazard);
      }
    });
  });

  const gaps = gapMessages(muster, outcomes);
  const unknown = fleet.filter(
    ({ entry, latest, hoursPerYear }) =>
      entry.status === 'flying' && (!latest || (hoursPerYear === 0 && entry.hoursPerYear !== 0)),
  );
  const messages = [
    ...gaps,
    ...(gaps.some(({ level }) => level === 'error') ? [message('warning', 'forecast-incomplete')] : []),
    ...ofTails('warning', 'forecast-unknown-flying', unknown),
    ...ofTails(
      'warning',
      'forecast-past-life',
      fleet.filter((_, place) => spans[place]?.stopped),
    ),
    ...ofTails(
      'warning',
      'forecast-limit-unheld',
      fleet.filter((_, place) => partsOf[place].some(({ unheld }) => unheld)),
    ),
    ...caveatOf(muster),
  ];
  return { asOf, years, messages };
}
