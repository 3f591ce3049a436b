import { inSI, type Units } from '../input/units';
import { segmentAt } from '../numerics/search';
import type { Cycle } from './rainflow';
import type { GrowthLaw } from './schema';

/** A case's unit of size in the length that da/dN and K/σ are in: m with MPa, and in with ksi. */
export const lawLength = (units: Units): number => inSI('length', units) / inSI('geometry', units) ** 2;

/** Cycles whose tensile ranges are within 0.2 % of one another. */
interface RangeClass {
  /** Their mean. */
  range: number;
  count: number;
  /** Σ of the effective range to the power m, so that a power law loses nothing by the classes. */
  damage: number;
}

export interface SpectrumGrowth {
  /** The growth in one pass through the history, in m or in, at a given K/σ. */
  perPass: (factor: number) => number;
  /** The values of K/σ at which the commonest cycles begin to count. */
  onsets: number[];
}

function rangeClasses(cycles: Cycle[], law: GrowthLaw): RangeClass[] {
  const classes = new Map<number, RangeClass>();
  for (const { valley, peak, count } of cycles) {
    // A crack is closed under compression.
    const range = peak - Math.max(0, valley);
    if (range <= 0) continue;
    // Walker: ΔK / (1 − R)^(1 − γ), with R = valley / peak.
    const effective = law.type === 'walker' ? range * (peak / range) ** (1 - law.gamma) : range;
    const key = Math.round(500 * Math.log(range));
    const own = classes.get(key) ?? { range, count: 0, damage: 0 };
    own.count += count;
    own.range += ((range - own.range) * count) / own.count;
    if (law.type !== 'table') own.damage += count * effective ** law.m;
    classes.set(key, own);
  }
  return [...classes.values()];
}

/** Straight lines in log-log, with the last extended. */
function tabulatedRate(points: [number, number][]): (range: number) => number {
  const [xs, ys] = [0, 1].map((column) => points.map((point) => Math.log(point[column])));
  return (range) => {
    const x = Math.log(range);
    const i = segmentAt(xs, x);
    return Math.exp(ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i])) / (xs[i + 1] - xs[i]));
  };
}

/** Sums da/dN over the counted cycles, with no regard to their order, and so with no retardation. */
export function spectrumGrowth(cycles: Cycle[], law: GrowthLaw): SpectrumGrowth {
  const classes = rangeClasses(cycles, law);
  const threshold = law.type === 'table' ? law.points[0][0] : (law.threshold ?? 0);
  const sumAbove = (factor: number, term: (each: RangeClass) => number): number =>
    classes.reduce((sum, each) => (factor * each.range >= threshold ? sum + term(each) : sum), 0);
  const commonest = [...classes].sort((a, b) => b.count - a.count).slice(0, 50);
  const onsets = threshold > 0 ? commonest.map(({ range }) => threshold / range) : [];
  if (law.type !== 'table') {
    return { onsets, perPass: (factor) => law.C * factor ** law.m * sumAbove(factor, ({ damage }) => damage) };
  }
  const rate = tabulatedRate(law.points);
  return { onsets, perPass: (factor) => sumAbove(factor, ({ range, count }) => count * rate(factor * range)) };
}
