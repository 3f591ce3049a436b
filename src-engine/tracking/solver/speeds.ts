/** A life is solved at every eighth speed of the lattice, and interpolated between. */
export const STRIDE = 8;
const LARGEST_STEP = 0.048;
/** In sd. The risk of a young aircraft comes from speeds far above the median. */
const SLOWEST = -8;
const FASTEST = 12;
const LARGEST_LOG = 8;

/** Speeds at even steps of their logarithm. The place `origin` has the table's own. */
export class Lattice {
  readonly step: number;
  readonly origin: number;
  readonly count: number;

  constructor(readonly sd: number) {
    const solved = Math.min(LARGEST_STEP, 0.7 * sd);
    const reach = (sds: number): number => sd && STRIDE * Math.ceil(Math.min(sds * sd, LARGEST_LOG) / solved);
    this.step = solved / STRIDE;
    this.origin = reach(-SLOWEST);
    this.count = this.origin + reach(FASTEST) + 1;
  }

  logSpeed(place: number): number {
    return (place - this.origin) * this.step;
  }

  speed(place: number): number {
    return Math.exp(this.logSpeed(place));
  }

  /** The normal distribution's weight at each distance from its mean, until it vanishes. */
  kernel(sd: number): Float64Array {
    if (sd === 0) return Float64Array.of(1);
    const length = Math.min(this.count, Math.ceil((14 * sd) / this.step));
    const kernel = Float64Array.from({ length }, (_, i) => Math.exp(-0.5 * ((i * this.step) / sd) ** 2));
    const total = 2 * kernel.reduce((sum, weight) => sum + weight) - 1;
    return kernel.map((weight) => weight / total);
  }

  /** That distribution about the table's speed. */
  normal(sd: number): Float64Array {
    const kernel = this.kernel(sd);
    return Float64Array.from({ length: this.count }, (_, place) => kernel.at(Math.abs(place - this.origin)) ?? 0);
  }
}

export function convolved(values: Float64Array, kernel: Float64Array): Float64Array {
  const sums = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const last = Math.min(values.length - 1, i + kernel.length - 1);
    let sum = 0;
    for (let j = Math.max(0, i - kernel.length + 1); j <= last; j++) sum += values[j] * kernel[Math.abs(i - j)];
    sums[i] = sum;
  }
  return sums;
}

/** A third difference of the logarithm above this is too rough for a cubic. */
const ROUGH = 0.3;

/** A mass as a function of the speed, solved when it is first needed. Its logarithm is interpolated by cubics. */
export class BySpeed {
  private values?: Float64Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly solve: (place: number) => number,
  ) {}

  at(place: number): number {
    const values = (this.values ??= new Float64Array(this.lattice.count).fill(NaN));
    if (Number.isNaN(values[place])) {
      if (place % STRIDE === 0) values[place] = this.solve(place);
      else this.fill(values, place - (place % STRIDE));
    }
    return values[place];
  }

  private fill(values: Float64Array, from: number): void {
    const first = Math.max(0, Math.min(from - STRIDE, values.length - 1 - 3 * STRIDE));
    const [a, b, c, d] = [0, 1, 2, 3].map((i) => Math.log(this.at(first + i * STRIDE)));
    const [second, third] = [c - 2 * b + a, d - 3 * c + 3 * b - a];
    const vanishes = values[from] === 0 && values[from + STRIDE] === 0;
    for (let place = from + 1; place < from + STRIDE; place++) {
      const u = (place - first) / STRIDE;
      if (Math.abs(third) < ROUGH)
        values[place] = Math.exp(a + u * (b - a + ((u - 1) / 2) * (second + ((u - 2) / 3) * third)));
      else values[place] = vanishes ? 0 : this.solve(place);
    }
  }
}
