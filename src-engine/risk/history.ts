import { firstIndex } from '../numerics/search';
import { FLOOR, type RatePoint, type RiskPoint } from './result';

/** The risk from the start of service or an event until the next event. */
export interface Stretch {
  start: number;
  /** The risk just after `start`. */
  opening(): RiskPoint;
  /** The risk at a later time. */
  at(time: number): RiskPoint;
  /** The span after `start` that `opening` stands for, in which `at` is not to be searched. */
  settling: number;
  /** The times at which λ₁ jumps, in no order. */
  jumpsUntil(end: number): number[];
  /** λ₁ up to a factor that changes slowly and smoothly. It is far cheaper than `at`. */
  sizeFlow(time: number): number;
}

/** A control point's risk through its life, by any method. */
export interface History {
  /** One from time 0, before any event then, and one from each time at which there are events. */
  stretches: Stretch[];
  /** The hours that are known to have been survived. Only the time after them is judged. */
  flown?: number;
}

/** What is left of a stretch from a time at which it has settled. */
export function stretchFrom(stretch: Stretch, start: number): Stretch {
  return { ...stretch, start, settling: 0, opening: () => stretch.at(start) };
}

/** At the time of events, the risk before them all. */
export function riskAt({ stretches }: History, time: number): RiskPoint {
  const next = firstIndex(stretches.length, (i) => stretches[i].start >= time);
  return time === 0 ? stretches[0].opening() : stretches[next - 1].at(time);
}

/** A point of the series, with the floor applied. */
export function riskPoint(
  time: number,
  lambda1: number,
  lambda2: number,
  cumulative: number,
  flightHours: number,
): RiskPoint {
  const lambda = Math.max(0, lambda1) + Math.max(0, lambda2);
  return {
    time,
    lambda1: Math.max(FLOOR, lambda1),
    lambda2: Math.max(FLOOR, lambda2),
    lambda: Math.max(FLOOR, lambda),
    sfpof: Math.min(1, Math.max(FLOOR, lambda * flightHours)),
    cumulative: Math.min(1, Math.max(FLOOR, cumulative)),
  };
}

export function ratePoint({ time, lambda, sfpof, cumulative }: RiskPoint): RatePoint {
  return { time, lambda, sfpof, cumulative };
}

/** F = 1 − (1 − F₁) exp(−∫λ₂ dt), in a form that keeps a small F exact. */
export function lincolnCumulative(sizeLoss: number, loadLoss: number): number {
  return sizeLoss - (1 - sizeLoss) * Math.expm1(-loadLoss);
}
