import type { Point } from '../input/fields';
import { linearThrough, sharpCorners } from '../numerics/interpolation';
import type { Geometry } from './schema';

/** The geometry factor g(a) = K/σ = √(πa) β(a). It may fall as well as rise. */
export class GeometryCurve {
  readonly points: Point[];
  private readonly interpolate: (size: number) => number;

  constructor({ points }: Pick<Geometry, 'points'>) {
    this.points = points;
    this.interpolate = linearThrough(points);
  }

  get lastSize(): number {
    return this.points[this.points.length - 1][0];
  }

  /** The sizes at which g bends or steps. */
  kinks(): number[] {
    const { points } = this;
    const slope = (i: number): number => (points[i + 1][1] - points[i][1]) / (points[i + 1][0] - points[i][0]);
    return sharpCorners(
      points.map(([size]) => size),
      (i) => [slope(i - 1), slope(i)],
    );
  }

  /** Below the first point β is held, so g goes as √a. */
  factorAt(size: number): number {
    const first = this.points[0];
    return size < first[0] ? first[1] * Math.sqrt(size / first[0]) : this.interpolate(size);
  }

  /** The first size at which g reaches `factor`; infinite if it never does. */
  sizeAt(factor: number): number {
    const end = this.points.findIndex(([, value]) => value >= factor);
    if (end < 0) return Infinity;
    const [size, value] = this.points[end];
    if (end === 0) return size * (factor / value) ** 2;
    const [sizeBefore, valueBefore] = this.points[end - 1];
    return Math.min(size, sizeBefore + ((size - sizeBefore) * (factor - valueBefore)) / (value - valueBefore));
  }
}
