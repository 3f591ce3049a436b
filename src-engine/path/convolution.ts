import { firstIndex } from '../numerics/search';
import type { Life, LifePoint } from './life';

type Column = 'density' | 'failed' | 'survived';

/** The cell that holds a time. Where two spans meet, it is the earlier one's last. */
function cellAt({ times }: Life, time: number): number {
  const next = firstIndex(times.length, (i) => times[i] >= time);
  return Math.min(Math.max(next - 1, 0), times.length - 2);
}

function logarithmIn(times: Float64Array, values: Float64Array, cell: number, time: number): number {
  return values[cell] + ((values[cell + 1] - values[cell]) * (time - times[cell])) / (times[cell + 1] - times[cell]);
}

function valueAt(life: Life, column: Column, time: number): number {
  return Math.exp(logarithmIn(life.times, life[column], cellAt(life, time), time));
}

/** The mean of an exponential whose logarithm runs from `a` to `b`. */
function exponentialMean(a: number, b: number): number {
  const fall = Math.abs(a - b);
  return Math.exp(Math.max(a, b)) * (fall < 1e-9 ? 1 : -Math.expm1(-fall) / fall);
}

/**
 * ∫ g(time − lag·s) dF(s) up to s = time, with F that of `first` and g a column of `second`. Between the points of both
 * tables the integrand is one exponential, and no term is negative, so the far tail is as exact as the bulk.
 */
function convolve(first: Life, second: Life, lag: number, column: Column, time: number): number {
  if (lag === 0) return valueAt(first, 'failed', time) * valueAt(second, column, time);
  const values = second[column];
  let sum = 0;
  for (const atom of first.atoms) {
    if (atom.time < time) sum += atom.share * valueAt(second, column, time - lag * atom.time);
  }
  let [i, j, from] = [0, cellAt(second, time), 0];
  const logarithmAt = (s: number): number =>
    logarithmIn(first.times, first.density, i, s) + logarithmIn(second.times, values, j, time - lag * s);
  while (from < time && j >= 0 && i < first.times.length - 1) {
    const [firstEnd, secondEnd] = [first.times[i + 1], (time - second.times[j]) / lag];
    const to = Math.min(firstEnd, secondEnd, time);
    if (to > from) sum += (to - from) * exponentialMean(logarithmAt(from), logarithmAt(to));
    from = to;
    if (firstEnd <= secondEnd) i++;
    else j--;
  }
  return sum;
}

/** A later section: its life U on its own clock, with no atom but that at time 0, and its early growth r. */
export interface Sequel {
  life: Life;
  earlyGrowth: number;
}

/**
 * The life max(T, U + (1 − r) T) at a time t above 0, for independent T and U. It has ended if T = s ≤ t and
 * U ≤ t − (1 − r) s. It ends just then if U does, or if T does and U ≤ r t has run out before it.
 */
export function joinedLife(first: Life, { life: second, earlyGrowth }: Sequel, time: number): LifePoint {
  const integral = (column: Column): number => convolve(first, second, 1 - earlyGrowth, column, time);
  return {
    time,
    density: integral('density') + valueAt(first, 'density', time) * valueAt(second, 'failed', earlyGrowth * time),
    failed: integral('failed'),
    survived: integral('survived') + valueAt(first, 'survived', time),
  };
}
