import type { Point } from '../input/fields';
import { segmentAt } from './search';

/** Straight lines through the points, level beyond the ends. A repeated x is a step, with the later value at it. */
export function linearThrough(points: Point[]): (x: number) => number {
  const xs = Float64Array.from(points, ([x]) => x);
  const ys = Float64Array.from(points, ([, y]) => y);
  const last = points.length - 1;
  return (x) => {
    if (x < xs[0]) return ys[0];
    if (x >= xs[last]) return ys[last];
    const i = segmentAt(xs, x);
    return ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i])) / (xs[i + 1] - xs[i]);
  };
}

/** The polynomial through the points at `x`, in Newton's divided differences. */
export function polynomialThrough(points: Point[], x: number): number {
  const differences = points.map(([, y]) => y);
  for (let order = 1; order < points.length; order++) {
    for (let i = points.length - 1; i >= order; i--) {
      differences[i] = (differences[i] - differences[i - 1]) / (points[i][0] - points[i - order][0]);
    }
  }
  return differences.reduceRight((sum, difference, i) => difference + (x - points[i][0]) * sum, 0);
}

/**
 * The places at which a table's slope changes enough to matter. A table of very many points along a smooth curve has
 * few, and can be integrated as that curve. Every 64th place is kept regardless.
 */
export function sharpCorners(places: ArrayLike<number>, slopesAround: (i: number) => [number, number]): number[] {
  return Array.from(places).filter((_, i) => {
    if (i % 64 === 0 || i === places.length - 1) return true;
    const [before, after] = slopesAround(i);
    return !(Math.abs(after / before - 1) < 2e-4);
  });
}
