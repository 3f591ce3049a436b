import { normalLogCdf, normalLogDensity, normalQuantile } from '../numerics/normal';

/** A standard distribution with a log-concave density, which makes every likelihood built on it concave. */
export interface Family {
  logDensity: (z: number) => number;
  /** The first and second derivatives of `logDensity`. */
  slope: (z: number) => number;
  curvature: (z: number) => number;
  logCdf: (z: number) => number;
  logSurvival: (z: number) => number;
  /** The z with the probability `below` under it and `above` over it. Whichever is smaller is used. */
  score: (below: number, above: number) => number;
}

export const normalFamily: Family = {
  logDensity: normalLogDensity,
  slope: (z) => -z,
  curvature: () => -1,
  logCdf: normalLogCdf,
  logSurvival: (z) => normalLogCdf(-z),
  score: (below, above) => (below < above ? normalQuantile(below) : -normalQuantile(above)),
};

/** The logarithm of a Weibull variable. */
export const smallestExtreme: Family = {
  logDensity: (z) => z - Math.exp(z),
  slope: (z) => 1 - Math.exp(z),
  curvature: (z) => -Math.exp(z),
  logCdf: (z) => (z < -30 ? z : Math.log(-Math.expm1(-Math.exp(z)))),
  logSurvival: (z) => -Math.exp(z),
  score: (below, above) => Math.log(below < above ? -Math.log1p(-below) : -Math.log(above)),
};

/** Gumbel's distribution of maxima, the mirror image of that of minima. */
export const largestExtreme: Family = {
  logDensity: (z) => smallestExtreme.logDensity(-z),
  slope: (z) => -smallestExtreme.slope(-z),
  curvature: (z) => smallestExtreme.curvature(-z),
  logCdf: (z) => smallestExtreme.logSurvival(-z),
  logSurvival: (z) => smallestExtreme.logCdf(-z),
  score: (below, above) => -smallestExtreme.score(above, below),
};
