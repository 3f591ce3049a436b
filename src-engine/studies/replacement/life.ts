import { normalLogCdf } from '../../numerics/normal';
import { findRoot } from '../../numerics/solve';
import type { Life } from './schema';

/** A life by its cumulative hazard −ln(1 − F), which keeps its digits in both tails. */
export type Hazard = (time: number) => number;

const LOG_TIME_RANGE = 700;

const normalHazard = (z: number): number => -normalLogCdf(-z);

/** A normal life is taken over positive times. */
export function hazardOf(life: Life): Hazard {
  if (life.type === 'weibull') return (time) => (time / life.scale) ** life.shape;
  if (life.type === 'lognormal') return (time) => normalHazard((Math.log(time) - life.mu) / life.sigma);
  const atZero = normalHazard(-life.mean / life.sd);
  return (time) => normalHazard((time - life.mean) / life.sd) - atZero;
}

/** The probability that what has lasted until `from` fails by `to`. */
export function failureBetween(hazard: Hazard, from: number, to: number): number {
  const atEnd = hazard(to);
  return atEnd === Infinity ? 1 : Math.abs(Math.expm1(hazard(from) - atEnd));
}

export const failureBy = (hazard: Hazard, time: number): number => -Math.expm1(-hazard(time));

export function timeAtHazard(hazard: Hazard, value: number): number {
  const excess = (logTime: number): number => Math.log(hazard(Math.exp(logTime)) / value);
  const [below, above] = [-1, 1].map((side) => ({ x: side * LOG_TIME_RANGE, y: side * Infinity }));
  return Math.exp(findRoot(excess, below, above, 1e-9));
}
