import type { Piecewise } from '../../numerics/piecewise';
import type { CarriedExposure, Exposures } from './carried-exposure';

/** What the loads have done to the cracks of one age at a cohort's start by a later age, averaged over toughness. */
export interface Fate {
  /** Failures per hour now. */
  flow: number;
  /** The integral of `flow` since the start. */
  lost: number;
  /** The share that still counts. */
  alive: number;
}

/** What one structure's loads do to a cohort, whose cracks have one speed and one past. */
export interface Harm {
  /** `flow` and `lost` by age, on the same panels, for a crack grown from nothing. They guide the quadrature. */
  readonly flow: Piecewise;
  readonly lost: Piecewise;
  /**
   * The fate of a crack that had the age `start`, at an `age` in the given panel. An error of `slack` in `lost` does
   * not matter to the caller. The answer is overwritten by the next call.
   */
  fate(start: number, age: number, panel: number, slack: number): Fate;
  /** What the cracks carry with them once they have aged by `ageing`, if the method remembers it. */
  exposuresAfter(ageing: number): Exposures | undefined;
}

/** One structure under one peak stress. `past` is absent for cracks in fresh material. */
export type Loads = (speed: number, past?: CarriedExposure) => Harm;
