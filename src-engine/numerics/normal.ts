import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / ROOT_TWO_PI;
}

/** Φ(z), exact far into the lower tail. For the upper tail take Φ(−z), never 1 − Φ(z). */
export function normalCdf(z: number): number {
  return 0.5 * erfc(-z / Math.SQRT2);
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

export function normalLogDensity(z: number): number {
  return -0.5 * z * z - Math.log(ROOT_TWO_PI);
}

/** ln Φ(z), exact in both tails. Where Φ nears underflow, the asymptotic series of Mills's ratio takes over. */
export function normalLogCdf(z: number): number {
  if (z > 0) return Math.log1p(-normalCdf(-z));
  if (z > -35) return Math.log(normalCdf(z));
  const u = 1 / (z * z);
  return normalLogDensity(z) - Math.log(-z) + Math.log1p(-u * (1 - 3 * u * (1 - 5 * u)));
}
