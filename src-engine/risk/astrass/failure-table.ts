import { flawDistribution, type FlawDistribution } from '../../distributions/flaw';
import type { Flaw } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import type { Point } from '../../input/fields';
import { linearThrough, polynomialThrough } from '../../numerics/interpolation';
import { segmentAt } from '../../numerics/search';
import { FLOOR } from '../result';

/** Sizes below the critical one, each with the probability of a larger flaw. */
function exceedanceRows(flaw: Flaw, criticalSize: number, count: number): Point[] {
  if (flaw.type === 'table') {
    return flaw.points.filter(([size]) => size < criticalSize).map(([size, cumulative]) => [size, 1 - cumulative]);
  }
  // Even steps in the cube root of −ln(1 − F) reach both tails, up to the critical size or the floor.
  const distribution = flawDistribution(flaw);
  const reach = -Math.log(Math.max(distribution.survival(criticalSize), FLOOR));
  return Array.from({ length: count }, (_, i) => {
    const hazard = reach * ((i + 1) / (count + 1)) ** 3;
    return [distribution.sizeAtHazard(hazard), Math.exp(-hazard)];
  });
}

/** Step 1: F₁ at each flaw size's time to failure, closed with probability 0 at time 0. */
export function failureTable(flaw: Flaw, crack: Crack, count: number): Point[] {
  const table: Point[] = [[0, 0]];
  for (const [size, exceedance] of exceedanceRows(flaw, crack.criticalSize, count).reverse()) {
    const time = crack.criticalAge - crack.growth.ageAt(size);
    if (time > table[table.length - 1][0] && time < Infinity) table.push([time, exceedance]);
  }
  return table;
}

/** Step 2: the polynomial through the nearest points on each side. Past the table's end, its last value holds. */
export function localPolynomial(table: Point[], pointsEachSide: number): (time: number) => number {
  const times = table.map(([time]) => time);
  const [lastTime, lastValue] = table[table.length - 1];
  const count = 2 * pointsEachSide;
  return (time) => {
    if (time >= lastTime) return lastValue;
    const first = Math.max(0, Math.min(segmentAt(times, time) + 1 - pointsEachSide, table.length - count));
    return polynomialThrough(table.slice(first, first + count), time);
  };
}

/** A flaw table as step 4 reads it: linear between its rows, from (0, 0), and closed at the critical size. */
export function linearFlaw(points: Point[], criticalSize: number): FlawDistribution {
  const inner = points.filter(([size]) => size > 0 && size < criticalSize);
  const rows: Point[] = [[0, 0], ...inner, [criticalSize, 1]];
  const sizes = rows.map(([size]) => size);
  const cdf = linearThrough(rows);
  const quantile = linearThrough(rows.map(([size, cumulative]) => [cumulative, size]));
  return {
    cdf,
    kinks: sizes,
    survival: (size) => 1 - cdf(size),
    density: (size) => {
      const i = segmentAt(sizes, size);
      return (rows[i + 1][1] - rows[i][1]) / (sizes[i + 1] - sizes[i]);
    },
    sizeAtHazard: (hazard) => quantile(-Math.expm1(-hazard)),
  };
}
