import { normalCdf } from '../numerics/normal';
import { findRoot } from '../numerics/solve';
import type { Life } from './schema';

/** A life by its cumulative hazard −ln(1 − F), which keeps its digits in both tails. */
export type Hazard = (time: number) => number;

/** Beyond this score Φ(−z) nears underflow, and its asymptotic series is exact. */
const FAR_SCORE = 35;
const LOG_TIME_RANGE = 700;

function normalHazard(z: number): number {
  if (z < 0) return -Math.log1p(-normalCdf(z));
  if (z < FAR_SCORE) return -Math.log(normalCdf(-z));
  const u = 1 / (z * z);
  return (z * z) / 2 + Math.log(z * Math.sqrt(2 * Math.PI)) - Math.log1p(-u * (1 - 3 * u * (1 - 5 * u)));
}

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
