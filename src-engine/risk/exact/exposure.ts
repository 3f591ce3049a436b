import { refuse } from '../../messages/message';
import { firstIndex, segmentAt } from '../../numerics/search';
import type { LoadInputs } from './load-inputs';

/** Bounds on ln(breaks per flight). Under the first nothing shows; over the second a crack is gone at once anyway. */
const INERT = -82;
const INSTANT_RATE = 1e4;
const INSTANT = Math.log(INSTANT_RATE);
const MAX_ENTRIES = 1e8;

/** An exposure that nothing survives: e⁻⁹⁰ is under every floor. */
export const FATAL = 90;

/** 1 − e^{−Λ} to a part in 10⁷, and much faster than `expm1`. */
export function brokenBy(exposure: number): number {
  if (exposure < 0.03) return exposure * (1 - exposure * (0.5 - exposure * (1 / 6 - exposure / 24)));
  return 1 - Math.exp(-exposure);
}

/** The steps over which ln h is close to a parabola in age, with 1/g at the start, middle and end of each. */
function layOutSteps({ crack, maxStress, toughness, breaks, resolution }: LoadInputs): {
  ends: number[];
  inverses: number[];
} {
  const { location, scale } = maxStress;
  const inertBeyond = (location - INERT * scale) / toughness.values[0];
  const bendLimit = (20 * resolution.exposureStep ** 2) / (location / scale + 30);
  const ends = [breaks[0]];
  const inverses: number[] = [];
  const inverse = (age: number): number => Math.min(1 / crack.factorAt(age), 1e200);
  const divide = (from: number, to: number, start: number, end: number, depth: number): void => {
    const half = (from + to) / 2;
    const middle = inverse(half);
    const settled =
      Math.min(start, end) > inertBeyond ||
      (Math.abs(end - start) < resolution.exposureStep * middle &&
        Math.abs(middle - (start + end) / 2) < bendLimit * middle);
    if (settled || depth > 50) {
      ends.push(to);
      inverses.push(start, middle, end);
    } else {
      divide(from, half, start, middle, depth + 1);
      divide(half, to, middle, end, depth + 1);
    }
  };
  for (let i = 1; i < breaks.length; i++) {
    // K/σ may step at a break, so its ends are read from just inside.
    const inset = Math.min(
      1e-12 * Math.abs(breaks[i]) + 1e-12 * Math.abs(breaks[i - 1]),
      (breaks[i] - breaks[i - 1]) / 4,
    );
    divide(breaks[i - 1], breaks[i], inverse(breaks[i - 1] + inset), inverse(breaks[i] - inset), 0);
  }
  return { ends, inverses };
}

/**
 * The mean over a step of a function whose logarithm rises by `rise` from `start` to `end`, and lies `bend` above
 * the straight line midway. The root approximates the mean of 4x(1 − x) under the weight e^{rise·x}.
 */
function exponentialMean(start: number, end: number, rise: number, bend: number): number {
  const straight = Math.abs(rise) < 1e-4 ? (start + end) / 2 : (end - start) / rise;
  const square = rise * rise;
  const weight = square < 4 ? 2 / 3 - square * (1 / 90 - square / 4000) : 1 / Math.sqrt(2.25 + 0.075 * square);
  const lift = Math.abs(bend) < 1 ? bend * weight : 0;
  return straight * (1 + lift + 0.6 * lift * lift);
}

/**
 * For each toughness node, the rate h = −ln H(k / g(a(τ))) / t̄ at which loads break a crack of age τ, and its
 * integral Λ over age. Both fall from one node to the next.
 */
export class ExposureTable {
  readonly ends: Float64Array;
  readonly nodeCount: number;
  /** Λ and h at the start of each step, node by node. Λ has one more row, for the end. */
  readonly accumulated: Float64Array;
  readonly rates: Float64Array;
  readonly startInverses: Float64Array;
  /** ln(h t̄) = `level` − `strengths[node]` / g. */
  readonly level: number;
  readonly strengths: Float64Array;

  constructor(readonly inputs: LoadInputs) {
    const { maxStress, toughness, flightHours } = inputs;
    const { ends, inverses } = layOutSteps(inputs);
    const nodeCount = toughness.values.length;
    if (ends.length * nodeCount > MAX_ENTRIES) refuse('stress-too-narrow', {}, ['maxStress', 'scale']);
    this.ends = Float64Array.from(ends);
    this.nodeCount = nodeCount;
    this.level = maxStress.location / maxStress.scale;
    this.strengths = toughness.values.map((value) => value / maxStress.scale);
    this.accumulated = new Float64Array(ends.length * nodeCount);
    this.rates = new Float64Array(ends.length * nodeCount);
    this.startInverses = Float64Array.from(ends.slice(1), (_, step) => inverses[3 * step]);

    const { accumulated, rates, strengths, level } = this;
    const gauge = new Gauge(this);
    for (let step = 0; step < ends.length - 1; step++) {
      const row = step * nodeCount;
      const [start, middle, end] = inverses.slice(3 * step, 3 * step + 3);
      const continuous = step > 0 && inverses[3 * step - 1] === start;
      accumulated.copyWithin(row + nodeCount, row, row + nodeCount);
      gauge.set(step, ends[step + 1] - ends[step], middle, end);
      for (let node = 0; node < nodeCount && level - strengths[node] * Math.min(start, end) > INERT; node++) {
        if (!continuous || rates[row + node] === 0) {
          rates[row + node] = Math.exp(Math.min(level - strengths[node] * start, INSTANT)) / flightHours;
        }
        accumulated[row + nodeCount + node] = gauge.exposure(node);
        rates[row + nodeCount + node] = gauge.rate;
      }
    }
  }

  /** How many of the weakest nodes have Λ above `limit` at the start of a step. */
  countAbove(step: number, limit: number): number {
    const row = step * this.nodeCount;
    return firstIndex(this.nodeCount, (node) => this.accumulated[row + node] <= limit);
  }
}

/** Reads the table at one age. */
export class Gauge {
  step = 0;
  /** h for the node last read. */
  rate = NaN;
  private row = 0;
  private width = NaN;
  private start = NaN;
  private inverse = NaN;
  private bend = NaN;
  private readonly perHour: number;

  constructor(private readonly table: ExposureTable) {
    this.perHour = 1 / table.inputs.flightHours;
  }

  /** Successive ages mostly fall in the same step. */
  stepAt(age: number): number {
    const { ends } = this.table;
    if (age < ends[this.step] || age >= ends[this.step + 1]) this.step = segmentAt(ends, age);
    return this.step;
  }

  moveTo(age: number): void {
    const { ends, inputs } = this.table;
    const step = this.stepAt(age);
    const middle = 1 / inputs.crack.factorAt((ends[step] + age) / 2);
    this.set(step, age - ends[step], middle, 1 / inputs.crack.factorAt(age));
  }

  set(step: number, width: number, middle: number, inverse: number): void {
    this.step = step;
    this.row = step * this.table.nodeCount;
    this.width = width;
    this.start = this.table.startInverses[step];
    this.inverse = inverse;
    this.bend = (this.start + inverse) / 2 - middle;
  }

  /** Λ for a node. */
  exposure(node: number): number {
    const { accumulated, rates, strengths, level } = this.table;
    const entry = this.row + node;
    const from = level - strengths[node] * this.start;
    const to = level - strengths[node] * this.inverse;
    if (from <= INERT && to <= INERT) {
      this.rate = 0;
      return accumulated[entry];
    }
    if (from < INSTANT && to < INSTANT) {
      this.rate = Math.exp(to) * this.perHour;
      return (
        accumulated[entry] +
        this.width * exponentialMean(rates[entry], this.rate, to - from, strengths[node] * this.bend)
      );
    }
    this.rate = (to < INSTANT ? Math.exp(to) : INSTANT_RATE) * this.perHour;
    const rise = Math.min(to, INSTANT) - Math.min(from, INSTANT);
    return accumulated[entry] + this.width * exponentialMean(rates[entry], this.rate, rise, 0);
  }
}
