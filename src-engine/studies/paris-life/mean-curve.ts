import { lawLength } from '../../fracture/growth-law';
import type { Crack } from './schema';

/** K/σ. */
export const factorAt = (crack: Crack, size: number): number =>
  crack.geometryFactor * Math.sqrt(Math.PI * size * lawLength(crack.units));

/** The growth in one cycle, in the case's unit of size. */
export const growthPerCycle = (crack: Crack, size: number, stress: number): number =>
  (crack.C * (stress * factorAt(crack, size)) ** crack.m) / lawLength(crack.units);

/** The Paris curve in y = ln(ā/a₀), in which one formula serves every exponent and loses nothing near m = 2. */
export class MeanCurve {
  /** 1 − m/2. */
  private readonly power: number;

  /** `rate` is dy/dt at the start. */
  constructor(
    m: number,
    private readonly rate: number,
  ) {
    this.power = 1 - m / 2;
  }

  /** `Infinity` from the blow-up on. */
  logSizeAt(time: number): number {
    const { power, rate } = this;
    return power === 0 ? rate * time : Math.log1p(Math.max(power * rate * time, -1)) / power;
  }

  timeAt(logSize: number): number {
    const { power, rate } = this;
    return (power === 0 ? logSize : Math.expm1(power * logSize) / power) / rate;
  }

  /** dy/dt. */
  rateAt(logSize: number): number {
    return this.rate * Math.exp(-this.power * logSize);
  }
}
