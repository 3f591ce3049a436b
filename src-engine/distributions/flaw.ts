import { normalCdf, normalDensity, normalQuantile } from '../numerics/normal';
import { firstIndex } from '../numerics/search';
import type { Point } from '../input/fields';
import type { Flaw, Lognormal } from './schema';

/** The distribution of a crack's size at its birth. */
export interface FlawDistribution {
  cdf: (size: number) => number;
  survival: (size: number) => number;
  density: (size: number) => number;
  /** The size at which −ln(survival) is `hazard`: a quantile that is exact in both tails. */
  sizeAtHazard: (hazard: number) => number;
  /** The sizes at which the density jumps. */
  kinks: number[];
}

export const medianSize = (flaw: FlawDistribution): number => flaw.sizeAtHazard(Math.LN2);

/** A straight piece on Weibull paper: ln(−ln(1 − F)) = `logHazard` + `shape` · ln(a / `size`). */
interface WeibullLine {
  size: number;
  logHazard: number;
  shape: number;
}

/** `lines[i]` holds from `kinks[i − 1]` to `kinks[i]`. */
function onWeibullPaper(lines: WeibullLine[], kinks: number[]): FlawDistribution {
  const lineAt = (size: number): WeibullLine => lines[firstIndex(kinks.length, (i) => kinks[i] > size)];
  const hazardOn = (line: WeibullLine, size: number): number =>
    Math.exp(line.logHazard + line.shape * Math.log(size / line.size));
  const hazard = (size: number): number => hazardOn(lineAt(size), size);
  return {
    kinks,
    cdf: (size) => -Math.expm1(-hazard(size)),
    survival: (size) => Math.exp(-hazard(size)),
    density: (size) => {
      const line = lineAt(size);
      const value = hazardOn(line, size);
      return value < 745 ? ((line.shape * value) / size) * Math.exp(-value) : 0;
    },
    sizeAtHazard: (value) => {
      const logHazard = Math.log(value);
      const line = lines[firstIndex(kinks.length, (i) => lines[i + 1].logHazard >= logHazard)];
      return line.size * Math.exp((logHazard - line.logHazard) / line.shape);
    },
  };
}

/** The rows of a flaw table that have a place on Weibull paper. */
export function plottableRows(points: Point[]): Point[] {
  return points.filter(([, cumulative]) => cumulative > 0 && cumulative < 1);
}

/** Beyond either end, the table goes on with the slope of its nearest segment that rises. */
function weibullTable(points: Point[]): FlawDistribution {
  const rows = plottableRows(points).map(([size, cumulative]) => ({
    size,
    logHazard: Math.log(-Math.log1p(-cumulative)),
  }));
  const inner = rows.slice(0, -1).map((row, i) => ({
    ...row,
    shape: (rows[i + 1].logHazard - row.logHazard) / Math.log(rows[i + 1].size / row.size),
  }));
  const rising = inner.filter(({ shape }) => shape > 0);
  const below = { ...rows[0], shape: rising[0].shape };
  const above = { ...rows[rows.length - 1], shape: rising[rising.length - 1].shape };
  return onWeibullPaper(
    [below, ...inner, above],
    rows.map(({ size }) => size),
  );
}

function lognormal({ mu, sigma }: Lognormal): FlawDistribution {
  const score = (size: number): number => (Math.log(size) - mu) / sigma;
  return {
    kinks: [],
    cdf: (size) => normalCdf(score(size)),
    survival: (size) => normalCdf(-score(size)),
    density: (size) => normalDensity(score(size)) / (sigma * size),
    sizeAtHazard: (hazard) =>
      Math.exp(mu + sigma * (hazard < 1 ? normalQuantile(-Math.expm1(-hazard)) : -normalQuantile(Math.exp(-hazard)))),
  };
}

export function flawDistribution(flaw: Flaw): FlawDistribution {
  if (flaw.type === 'lognormal') return lognormal(flaw);
  if (flaw.type === 'table') return weibullTable(flaw.points);
  return onWeibullPaper([{ size: flaw.scale, logHazard: 0, shape: flaw.shape }], []);
}
