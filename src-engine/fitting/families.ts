import { normalCdf, normalQuantile } from '../numerics/normal';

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

const logNormalDensity = (z: number): number => -0.5 * z * z - 0.5 * Math.log(2 * Math.PI);

/** Mills's ratio takes over where Φ underflows. */
const logNormalCdf = (z: number): number =>
  z > -35 ? Math.log(normalCdf(z)) : logNormalDensity(z) - Math.log(-z) + Math.log1p(-1 / z ** 2 + 3 / z ** 4);

export const normalFamily: Family = {
  logDensity: logNormalDensity,
  slope: (z) => -z,
  curvature: () => -1,
  logCdf: logNormalCdf,
  logSurvival: (z) => logNormalCdf(-z),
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
