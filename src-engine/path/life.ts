import { evenSteps } from '../numerics/grid';
import type { Progress } from '../progress';

/** The distribution of a life at one time. Both shares are kept, since either may be too small to take from the other. */
export interface LifePoint {
  time: number;
  density: number;
  failed: number;
  survived: number;
}

/** A part of a life within which no share fails all at once. */
export interface Span {
  start: number;
  end: number;
  at: (time: number) => LifePoint;
}

/** A life, as points between which each of its three functions is exponential. */
export interface Life {
  /** From time 0. Where two spans meet, the time is repeated. */
  times: Float64Array;
  /** The logarithms of the values. */
  density: Float64Array;
  failed: Float64Array;
  survived: Float64Array;
  /** The shares that fail all at once, the first at time 0: flaws that are born critical, or as good as. */
  atoms: { time: number; share: number }[];
}

/** What fails within this share of the horizon after a span's start, where the density may have no bound, is an atom. */
export const INSTANT = 1e-8;
/** A jump of the density is narrowed down to this share of the horizon. */
const NARROWEST = 1e-6;
const FIRST_CELLS = 100;
const MOST_POINTS = 20_000;
/** A section's survivors come from 1 − F, so fewer than this are rounding error. */
const FEWEST_SURVIVORS = 1e-11;
const SMALLEST = { density: 1e-29, failed: 1e-27, survived: FEWEST_SURVIVORS };

const logarithm = (value: number): number => Math.log(Math.max(value, 1e-300));

/** Whether exponentials from `a` to `b` pass through `middle`, and the density accounts for the rise of F. */
function fits(a: LifePoint, middle: LifePoint, b: LifePoint, tolerance: number): boolean {
  if (a.survived < FEWEST_SURVIVORS) return true;
  const passes = (['density', 'failed', 'survived'] as const).every((name) => {
    const gap = Math.abs(Math.sqrt(a[name] * b[name]) - middle[name]);
    return gap <= tolerance * Math.max(middle[name], SMALLEST[name]);
  });
  const most = 1.1 * Math.max(a.density, b.density) * (b.time - a.time);
  return passes && b.failed - a.failed <= most + tolerance * Math.max(b.failed, SMALLEST.failed);
}

/** Halves every cell that does not fit, a round at a time, so that a limit on the points starves no part of the span. */
function sample({ start, end, at }: Span, horizon: number, tolerance: number, onPoint: () => void): LifePoint[] {
  const share = (end - start) / horizon;
  const first = start + Math.min(INSTANT * horizon, (end - start) / 1000);
  const points = evenSteps(first, end, Math.ceil(FIRST_CELLS * share) + 1).map(at);
  let cells = points.slice(1).map((b, i) => [points[i], b]);
  while (cells.length > 0 && points.length < 200 + MOST_POINTS * share) {
    cells = cells.flatMap(([a, b]) => {
      onPoint();
      const middle = at((a.time + b.time) / 2);
      points.push(middle);
      const narrow = b.time - a.time < Math.min(NARROWEST * horizon, (a.time - start) / 20);
      if (narrow || fits(a, middle, b, tolerance)) return [];
      return [
        [a, middle],
        [middle, b],
      ];
    });
  }
  return points.sort((a, b) => a.time - b.time).map((point, i) => (i === 0 ? { ...point, time: start } : point));
}

/** A density of `floor` or less is not known, but F still is: its slope stands in, so that the far tail keeps its mass. */
function densityOf(points: LifePoint[], i: number, floor: number): number {
  const point = points[i];
  if (point.density > floor) return point.density;
  const [a, b] = i === 0 ? [point, points[1]] : [points[i - 1], point];
  const slope = b.time > a.time ? (logarithm(b.failed) - logarithm(a.failed)) / (b.time - a.time) : 0;
  return Math.min(point.density, slope * point.failed);
}

/** Tabulates a life to a relative `tolerance`. The spans follow one another from time 0. */
export function tabulateLife(spans: Span[], tolerance: number, floor: number, progress: Progress): Life {
  const horizon = spans[spans.length - 1].end;
  const sampled = spans.map((span) => sample(span, horizon, tolerance, () => progress(span.start / horizon)));
  const points = sampled.flat();
  return {
    times: Float64Array.from(points, ({ time }) => time),
    density: Float64Array.from(points, (_, i) => logarithm(densityOf(points, i, floor))),
    failed: Float64Array.from(points, ({ failed }) => logarithm(failed)),
    survived: Float64Array.from(points, ({ survived }) => logarithm(survived)),
    atoms: sampled.map(([{ time, failed }], i) => {
      const before = i === 0 ? 0 : (sampled[i - 1].at(-1)?.failed ?? 0);
      return { time, share: Math.max(0, failed - before) };
    }),
  };
}

/** The times of the density's local peaks, such as the top of each jump. */
export function peakTimes({ times, density }: Life): number[] {
  const least = Math.log(SMALLEST.failed);
  return [...times].filter((_, i) => density[i] > Math.max(least, density[i - 1], density[i + 1]));
}
