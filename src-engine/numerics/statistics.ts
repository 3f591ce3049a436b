import type { Point } from '../input/fields';

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: number[]): number => sum(values) / values.length;

/** With n − 1. */
export function sampleSd(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((total, value) => total + (value - centre) ** 2, 0) / (values.length - 1));
}

/** The least and the greatest. Spreading a long list into `Math.min` would overflow the stack. */
export function extent(values: Iterable<number>): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

/** The square of the correlation; 1 where either coordinate does not vary. */
export function rSquared(points: Point[]): number {
  const [meanX, meanY] = [0, 1].map((i) => mean(points.map((point) => point[i])));
  let [xx, xy, yy] = [0, 0, 0];
  for (const [x, y] of points) {
    xx += (x - meanX) ** 2;
    xy += (x - meanX) * (y - meanY);
    yy += (y - meanY) ** 2;
  }
  return xx > 0 && yy > 0 ? Math.min(1, (xy / xx) * (xy / yy)) : 1;
}
