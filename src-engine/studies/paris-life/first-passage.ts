import { normalCdf, normalDensity } from '../../numerics/normal';
import type { LifeDistribution } from './life-distribution';

/** Φ(−z) / φ(z) for z ≥ 0. Where both would underflow, it is Laplace's continued fraction. */
function millsRatio(z: number): number {
  if (z < 20) return normalCdf(-z) / normalDensity(z);
  let denominator = z;
  for (let term = 12; term > 0; term--) denominator = z + term / denominator;
  return 1 / denominator;
}

/** The time at which a random walk with drift first reaches a level: an inverse Gaussian distribution. */
export class FirstPassage implements LifeDistribution {
  constructor(
    readonly mean: number,
    readonly sd: number,
  ) {}

  /** The textbook's second term is a huge exponential times a tiny tail. As φ times Mills' ratio, it has neither. */
  riskAt(time: number): number {
    if (time === 0) return 0;
    const spread = this.spreadAt(time);
    const score = (time - this.mean) / spread;
    return Math.min(1, normalCdf(score) + normalDensity(score) * millsRatio((time + this.mean) / spread));
  }

  densityAt(time: number): number {
    const spread = this.spreadAt(time);
    const height = normalDensity((time - this.mean) / spread);
    return height === 0 ? 0 : (height * this.mean) / (spread * time);
  }

  /** The walk's sd, in hours of its drift. */
  private spreadAt(time: number): number {
    return this.sd * Math.sqrt(time / this.mean);
  }
}
