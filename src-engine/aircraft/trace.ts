import type { Point } from '../input/fields';
import { firstIndex } from '../numerics/search';
import type { RiskResult } from '../risk/result';

/** A positive function of time, exponential between its points. A repeated time is a jump. */
export interface Polyline {
  times: Float64Array;
  logarithms: Float64Array;
}

/** The little of a section's result that the aircraft's total needs. */
export interface Trace {
  serviceLife: number;
  flightHours: number;
  locations: number;
  lambda: Polyline;
  /** −ln(1 − F), which adds over locations and keeps a small F exact. */
  hazard: Polyline;
  /** Where λ may be higher than on either side: at its peak, and at each inspection. */
  summits: number[];
}

/** Stands for F = 1: its exponential is 0 to any precision that matters. */
const CERTAIN = 100;
/** A result's curve has at least 200 steps, unless it is that of `astrass` at output times of the analyst's own. */
const FEWEST_STEPS = 100;

const hazardOf = (cumulative: number): number => Math.min(CERTAIN, -Math.log1p(-cumulative));

/** The curve's own points, and those `solved` points that lie between them. */
function polyline(points: Point[], solved: Point[]): Polyline {
  const times = new Set(points.map(([time]) => time));
  const all = [...points, ...solved.filter(([time]) => !times.has(time))].sort((a, b) => a[0] - b[0]);
  return {
    times: Float64Array.from(all, ([time]) => time),
    logarithms: Float64Array.from(all, ([, value]) => Math.log(value)),
  };
}

/**
 * The result's peak and crossings are points of the trace too, so that a total is never below one of its parts there.
 * `null` if the curve does not cover the service life finely enough to be interpolated.
 */
export function traceOf(result: RiskResult, flightHours: number): Trace | null {
  const { curve, serviceLife, locations, verdict, crossings, inspections } = result;
  const edges = [0, ...curve.map(({ time }) => time).filter((time) => time <= serviceLife), serviceLife];
  const covered = curve[0].time === 0 && curve[curve.length - 1].time >= serviceLife;
  if (!covered || edges.some((time, i) => i > 0 && time - edges[i - 1] > (1.001 * serviceLife) / FEWEST_STEPS)) {
    return null;
  }
  const reached = crossings.flatMap(({ time, ...crossing }) => (time === null ? [] : { time, ...crossing }));
  const rates = reached.flatMap(({ quantity, time, limit }): Point[] =>
    quantity === 'cumulative' ? [] : [[time, quantity === 'sfpof' ? limit / flightHours : limit]],
  );
  return {
    serviceLife,
    flightHours,
    locations,
    lambda: polyline(
      curve.map(({ time, lambda }) => [time, lambda]),
      [...rates, [verdict.lambda.time, verdict.lambda.value]],
    ),
    hazard: polyline(
      curve.map(({ time, cumulative }) => [time, hazardOf(cumulative)]),
      reached.flatMap(({ quantity, time, limit }): Point[] =>
        quantity === 'cumulative' ? [[time, hazardOf(limit)]] : [],
      ),
    ),
    summits: [verdict.lambda.time, ...inspections.map(({ time }) => time)],
  };
}

/** At a jump, the value on the given side of it. */
export function valueAt({ times, logarithms }: Polyline, time: number, side: 'before' | 'after'): number {
  const next = firstIndex(times.length, (i) => (side === 'before' ? times[i] >= time : times[i] > time));
  if (next === 0 || next === times.length) return Math.exp(logarithms[Math.max(0, next - 1)]);
  const share = (time - times[next - 1]) / (times[next] - times[next - 1]);
  return Math.exp(logarithms[next - 1] + share * (logarithms[next] - logarithms[next - 1]));
}

/** Without every second point, except at the ends and the jumps. */
export function coarsened({ times, logarithms }: Polyline): Polyline {
  const atJump = (i: number): boolean => times[i + 1] - times[i] < 1e-6 * times[times.length - 1];
  const kept = (_: number, i: number): boolean => i % 2 === 0 || i === times.length - 1 || atJump(i - 1) || atJump(i);
  return { times: times.filter(kept), logarithms: logarithms.filter(kept) };
}
