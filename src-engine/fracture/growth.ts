import { refuse } from '../messages/message';
import { sharpCorners } from '../numerics/interpolation';
import { fitLine } from '../numerics/regression';
import { firstIndex, segmentAt } from '../numerics/search';
import type { Growth } from './schema';

/** The curve's continuation below its first point: a₀e^{bt}, with b fitted to the first points. */
export interface Extension {
  rate: number;
  fittedPoints: number;
}

function fitExtension({ points, fitUpTo }: Growth): Extension {
  const limit = (fitUpTo ?? 2 * points[0][1]) * (1 + 1e-9);
  const fitted = points.filter(([, size], row) => row < 2 || size <= limit);
  if (fitted[0][1] === fitted[fitted.length - 1][1]) refuse('extension-is-level', {}, ['growth', 'fitUpTo']);
  return { rate: fitLine(fitted.map(([age, size]) => [age, Math.log(size)])).slope, fittedPoints: fitted.length };
}

/** The table of a crack that grows `speed` times as fast. */
export function spedUp(growth: Growth, speed: number): Growth {
  return { ...growth, points: growth.points.map(([time, size]) => [time / speed, size]) };
}

/** The one curve a(τ) along which every crack grows. A crack's age τ is its place on the table's time axis. */
export class GrowthCurve {
  readonly ages: Float64Array;
  readonly sizes: Float64Array;
  /** Absent where the table starts at size 0. */
  readonly extension?: Extension;
  /** The age of a crack of size 0. */
  readonly origin: number;
  /** The ages at which the speed of growth jumps. */
  readonly kinks: number[];
  /** Each segment's slope: of ln a where `logarithmic`, else of a. */
  private readonly slopes: Float64Array;
  private readonly logarithmic: boolean[];

  constructor(readonly table: Growth) {
    const firstCrack = table.points.findIndex(([, size]) => size > 0);
    const points = table.points.slice(Math.max(0, firstCrack - 1));
    this.ages = Float64Array.from(points, ([age]) => age);
    this.sizes = Float64Array.from(points, ([, size]) => size);
    if (firstCrack === 0) this.extension = fitExtension(table);
    this.origin = this.extension ? -Infinity : this.ages[0];
    this.logarithmic = points.map(([, size]) => table.interpolation !== 'linear' && size > 0);
    this.slopes = Float64Array.from(points.slice(1), ([age, size], i) => {
      const rise = this.logarithmic[i] ? Math.log(size / this.sizes[i]) : size - this.sizes[i];
      return rise / (age - this.ages[i]);
    });
    const speed = (segment: number, i: number): number =>
      this.slopes[segment] * (this.logarithmic[segment] ? this.sizes[i] : 1);
    this.kinks = sharpCorners(this.ages, (i) => [speed(i - 1, i), speed(i, i)]);
  }

  get lastSize(): number {
    return this.sizes[this.sizes.length - 1];
  }

  sizeAt(age: number): number {
    const { ages, sizes, slopes, extension } = this;
    if (age < ages[0]) return extension ? sizes[0] * Math.exp(extension.rate * (age - ages[0])) : 0;
    const i = segmentAt(ages, age);
    const rise = slopes[i] * (age - ages[i]);
    return this.logarithmic[i] ? sizes[i] * Math.exp(rise) : sizes[i] + rise;
  }

  /** da/dτ. */
  speedAt(age: number): number {
    if (age < this.ages[0]) return (this.extension?.rate ?? 0) * this.sizeAt(age);
    const i = segmentAt(this.ages, age);
    return this.logarithmic[i] ? this.slopes[i] * this.sizeAt(age) : this.slopes[i];
  }

  /** The age at which a crack first has this size; infinite beyond the table. */
  ageAt(size: number): number {
    const { ages, sizes, slopes, extension } = this;
    if (size <= sizes[0]) return extension ? ages[0] + Math.log(size / sizes[0]) / extension.rate : ages[0];
    const end = firstIndex(sizes.length, (i) => sizes[i] >= size);
    if (end === sizes.length) return Infinity;
    if (sizes[end] === size) return ages[end];
    const i = end - 1;
    return ages[i] + (this.logarithmic[i] ? Math.log(size / sizes[i]) : size - sizes[i]) / slopes[i];
  }
}
