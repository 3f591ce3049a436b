import { PANEL_SIZE, Piecewise } from './piecewise';

export interface Accuracy {
  relative: number;
  /** A function is taken as 0 where it stays below this. */
  floor: number;
}

const ORDER = 6;
const angles = Array.from({ length: ORDER }, (_, i) => (Math.PI * (2 * (ORDER - i) - 1)) / (2 * ORDER));
const NODES = Float64Array.from(angles, Math.cos);
const TRANSFORM = Float64Array.from({ length: ORDER * ORDER }, (_, i) => {
  const degree = Math.floor(i / ORDER);
  return ((degree === 0 ? 1 : 2) / ORDER) * Math.cos(degree * angles[i % ORDER]);
});

/** A panel spans at most e⁴, so that a short Gauss rule integrates the product of two. */
const MAX_SLOPE = 2;
const MAX_DEPTH = 44;
const MAX_ADDED_PANELS = 200_000;

const levelled = new Float64Array(ORDER);
const series = new Float64Array(ORDER);

/** Interpolates the samples over e^{slope·x} by Chebyshev polynomials, and tells whether their series has converged. */
function expand(samples: Float64Array, slope: number, { relative, floor }: Accuracy): boolean {
  let least = Infinity;
  for (let i = 0; i < ORDER / 2; i++) {
    const factor = slope === 0 ? 1 : Math.exp(slope * NODES[i]);
    levelled[i] = samples[i] / factor;
    levelled[ORDER - 1 - i] = samples[ORDER - 1 - i] * factor;
    least = Math.min(least, levelled[i], levelled[ORDER - 1 - i]);
  }
  for (let degree = 0; degree < ORDER; degree++) {
    let sum = 0;
    for (let i = 0; i < ORDER; i++) sum += TRANSFORM[degree * ORDER + i] * levelled[i];
    series[degree] = sum;
  }
  // The first term left out, judged from the last two: an even function has no fifth.
  return 0.3 * Math.abs(series[5]) + 0.03 * Math.abs(series[4]) <= relative * least + floor;
}

/** Writes one panel of a `Piecewise`, and tells whether it is accurate. If not, it holds the samples' mean. */
function fitPanel(samples: Float64Array, accuracy: Accuracy, panel: Float64Array): boolean {
  let [lowest, highest] = [Infinity, 0];
  for (const sample of samples) {
    lowest = Math.min(lowest, sample);
    highest = Math.max(highest, sample);
  }
  panel.fill(0);
  if (highest <= accuracy.floor) return true;
  panel[7] = lowest;
  panel[8] = highest;
  const slope = Math.log(samples[ORDER - 1] / samples[0]) / (2 * NODES[ORDER - 1]);
  if (Math.abs(slope) <= MAX_SLOPE && expand(samples, slope, accuracy)) panel[0] = slope;
  else if (!expand(samples, 0, accuracy)) {
    panel[1] = series[0];
    return false;
  }
  panel[1] = series[0] - series[2] + series[4];
  panel[2] = series[1] - 3 * series[3] + 5 * series[5];
  panel[3] = 2 * series[2] - 8 * series[4];
  panel[4] = 4 * series[3] - 20 * series[5];
  panel[5] = 8 * series[4];
  panel[6] = 16 * series[5];
  return true;
}

/**
 * Approximates several functions on the same panels. They must be smooth between `breaks`; a panel is halved until
 * all are accurate on it. `sample` writes their values at one place, and is called only inside panels.
 */
export function fitTogether(
  sample: (x: number, values: Float64Array) => void,
  count: number,
  breaks: ArrayLike<number>,
  accuracy: Accuracy,
): Piecewise[] {
  const values = new Float64Array(count);
  const fits = Array.from({ length: count }, () => ({
    samples: new Float64Array(ORDER),
    panel: new Float64Array(PANEL_SIZE),
    panels: [] as number[],
  }));
  const ends = [breaks[0]];

  const refine = (from: number, to: number, depth: number): void => {
    const half = (to - from) / 2;
    for (let i = 0; i < ORDER; i++) {
      sample(from + half * (1 + NODES[i]), values);
      for (let j = 0; j < count; j++) fits[j].samples[i] = values[j];
    }
    const divisible =
      depth < MAX_DEPTH && ends.length < breaks.length + MAX_ADDED_PANELS && half > 1e-11 * Math.abs(to);
    for (const { samples, panel } of fits) {
      if (fitPanel(samples, accuracy, panel) || !divisible) continue;
      refine(from, from + half, depth + 1);
      refine(from + half, to, depth + 1);
      return;
    }
    ends.push(to);
    for (const { panel, panels } of fits) for (let i = 0; i < PANEL_SIZE; i++) panels.push(panel[i]);
  };

  for (let i = 1; i < breaks.length; i++) refine(breaks[i - 1], breaks[i], 0);
  const shared = Float64Array.from(ends);
  return fits.map(({ panels }) => new Piecewise(shared, new Float64Array(panels)));
}

export function fitPiecewise(f: (x: number) => number, breaks: ArrayLike<number>, accuracy: Accuracy): Piecewise {
  const sample = (x: number, values: Float64Array): void => {
    values[0] = f(x);
  };
  return fitTogether(sample, 1, breaks, accuracy)[0];
}
