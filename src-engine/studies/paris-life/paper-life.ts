import { normalCdf, normalDensity } from '../../numerics/normal';
import { findRoot } from '../../numerics/solve';
import type { LifeDistribution } from './life-distribution';
import type { MeanCurve } from './mean-curve';

/** The paper's model: a normal size about the mean curve. Sizes are in units of a₀, and y is ln(ā/a₀). */
export class PaperLife implements LifeDistribution {
  /** 1 + m/2. */
  private readonly power: number;
  /** The y at which Q is greatest; `Infinity` if it never falls. */
  readonly peak: number;
  readonly totalMass: number;

  /** `spread` is ω times the mean growth in the first cycle, and `limit` the y of the limit size. */
  constructor(
    private readonly curve: MeanCurve,
    m: number,
    private readonly spread: number,
    private readonly limit: number,
  ) {
    this.power = 1 + m / 2;
    this.peak = this.power > 2 ? this.findPeak() : Infinity;
    if (this.power > 2) this.totalMass = normalCdf(this.score(this.peak));
    else this.totalMass = this.power === 2 ? normalCdf(Math.sqrt(2 / spread)) : 1;
  }

  /** √A. */
  sdAt(y: number): number {
    return Math.exp(y) * this.variation(y);
  }

  riskAt(time: number): number {
    const y = this.curve.logSizeAt(time);
    if (y === 0) return 0;
    return y >= this.peak ? this.totalMass : normalCdf(this.score(y));
  }

  densityAt(time: number): number {
    const y = this.curve.logSizeAt(time);
    const height = y === 0 || y >= this.peak ? 0 : normalDensity(this.score(y));
    if (height === 0) return 0;
    const slope = this.ascent(y) / (-2 * Math.expm1(-this.power * y) * this.variation(y));
    return Math.max(0, height * slope * this.curve.rateAt(y));
  }

  /** √A / ā. */
  private variation(y: number): number {
    const { power, spread } = this;
    return Math.exp((power / 2 - 1) * y) * Math.sqrt((-spread * Math.expm1(-power * y)) / power);
  }

  /** (ā − a_d) / √A. */
  private score(y: number): number {
    return -Math.expm1(this.limit - y) / this.variation(y);
  }

  /** Has the sign of the score's slope. It is positive up to the limit, and crosses 0 once if m > 2. */
  private ascent(y: number): number {
    const { power, limit } = this;
    return 2 - power - 2 * Math.exp(-power * y) + power * Math.exp(limit - y);
  }

  private findPeak(): number {
    const { power, limit } = this;
    const descent = (y: number): number => -this.ascent(y);
    const beyond = limit + Math.log(power / (power - 2)) + 1;
    return findRoot(descent, { x: limit, y: descent(limit) }, { x: beyond, y: descent(beyond) }, 1e-12);
  }
}
