import { INTERIOR, ORDER, writePowers, writeSeries } from './chebyshev';
import { insetOf, layPanels, type Layout, type Panel } from './panels';
import { HIGHEST, LOWEST, PANEL_SIZE, panelValue, Piecewise } from './piecewise';

export interface Accuracy extends Pick<Layout, 'cut'> {
  relative: number;
  /** A function is taken as 0 where it stays below this. */
  floor: number;
}

const NODES = INTERIOR.nodes;

/** A panel spans at most e⁴, so that a short Gauss rule integrates the product of two. */
const MAX_SLOPE = 2;
/** The error is largest at a panel's ends, and may there be this many times the tolerance. */
const END_ALLOWANCE = 4;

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
  return writeSeries(INTERIOR, levelled, series) <= relative * least + floor;
}

/** Writes one panel of a `Piecewise`, and tells whether it is accurate. If not, it holds the samples' mean. */
function fitPanel(samples: Float64Array, accuracy: Accuracy, panel: Float64Array): boolean {
  let lowest = Infinity;
  let highest = 0;
  for (let i = 0; i < ORDER; i++) {
    lowest = Math.min(lowest, samples[i]);
    highest = Math.max(highest, samples[i]);
  }
  panel.fill(0);
  if (highest <= accuracy.floor) return true;
  panel[LOWEST] = lowest;
  panel[HIGHEST] = highest;
  const slope = Math.log(samples[ORDER - 1] / samples[0]) / (2 * NODES[ORDER - 1]);
  if (Math.abs(slope) <= MAX_SLOPE && expand(samples, slope, accuracy)) panel[0] = slope;
  else if (!expand(samples, 0, accuracy)) {
    panel[1] = series[0];
    return false;
  }
  writePowers(series, panel, 1);
  return true;
}

/** Whether a fitted panel gives `value` at `x`. Its bounds come to include the value. */
function bearsOut(panel: Float64Array, x: number, value: number, { relative, floor }: Accuracy): boolean {
  const allowed = END_ALLOWANCE * (relative * Math.max(value, panel[LOWEST]) + floor);
  if (panel[HIGHEST] > 0) panel[HIGHEST] = Math.max(panel[HIGHEST], value);
  return Math.abs(panelValue(panel, 0, x) - value) <= allowed;
}

/**
 * Approximates several functions on the same panels. `sample` writes their values at one place.
 *
 * Samples cannot see a feature that lies beyond or between them. So a panel is also held to the functions at both its
 * ends, and between every two of the `seams` that it spans. That leaves nothing unseen, provided that from one break
 * or seam to the next each function is smooth, and has no narrow hump.
 */
export function fitTogether(
  sample: (x: number, values: Float64Array) => void,
  count: number,
  breaks: ArrayLike<number>,
  accuracy: Accuracy,
  seams: ArrayLike<number> = [],
): Piecewise[] {
  const values = new Float64Array(count);
  const fits = Array.from({ length: count }, () => ({
    samples: new Float64Array(ORDER),
    panel: new Float64Array(PANEL_SIZE),
    panels: [] as number[],
  }));

  const witnessed = (place: Panel): boolean => {
    const { from, to, firstSeam, endSeam } = place;
    const holdsAt = (x: number): boolean => {
      sample(x, values);
      return fits.every(({ panel }, j) => bearsOut(panel, (2 * (x - from)) / (to - from) - 1, values[j], accuracy));
    };
    const inset = insetOf(place);
    if (!holdsAt(to - inset) || !holdsAt(from + inset)) return false;
    for (let i = firstSeam + 1; i < endSeam; i++) if (!holdsAt((seams[i - 1] + seams[i]) / 2)) return false;
    return true;
  };

  const ends = layPanels({ breaks, seams, cut: accuracy.cut }, (place) => {
    const { from, to, last } = place;
    for (let i = 0; i < ORDER; i++) {
      sample(from + ((to - from) / 2) * (1 + NODES[i]), values);
      for (let j = 0; j < count; j++) fits[j].samples[i] = values[j];
    }
    for (const { samples, panel } of fits) if (!fitPanel(samples, accuracy, panel) && !last) return false;
    if (!last && !witnessed(place)) return false;
    for (const { panel, panels } of fits) for (let i = 0; i < PANEL_SIZE; i++) panels.push(panel[i]);
    return true;
  });
  return fits.map(({ panels }) => new Piecewise(ends, new Float64Array(panels)));
}

export function fitPiecewise(
  f: (x: number) => number,
  breaks: ArrayLike<number>,
  accuracy: Accuracy,
  seams?: ArrayLike<number>,
): Piecewise {
  const sample = (x: number, values: Float64Array): void => {
    values[0] = f(x);
  };
  return fitTogether(sample, 1, breaks, accuracy, seams)[0];
}
