import type { Gumbel } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import type { Piecewise } from '../../numerics/piecewise';
import type { Resolution } from './resolution';
import type { ToughnessNodes } from './toughness-nodes';

/** What the loads have done to the cracks of one birth age by a later age, averaged over toughness. */
export interface Fate {
  /** Failures per hour now. */
  flow: number;
  /** The integral of `flow` since birth. */
  lost: number;
  /** The share that still counts. */
  alive: number;
}

/** The one place where the two exact methods differ: whether a crack that a load has broken still counts. */
export interface Loads {
  /** Whether broken cracks leave the population. */
  readonly removesBroken: boolean;
  /** `flow` and `lost` by age, on the same panels, for a crack that has grown from nothing. */
  readonly flow: Piecewise;
  readonly lost: Piecewise;
  /**
   * The fate of a crack born at `birth`, at an `age` in the given panel. An error of `slack` in `lost` does not
   * matter to the caller. The answer is overwritten by the next call.
   */
  fate(birth: number, age: number, panel: number, slack: number): Fate;
  /** The same loads on a crack that grows `speed` times as fast, and so meets fewer of them at each size. */
  atSpeed(speed: number): Loads;
}

export interface LoadInputs {
  crack: Crack;
  maxStress: Gumbel;
  flightHours: number;
  toughness: ToughnessNodes;
  /** From the youngest flaw to the critical age, with every kink between. */
  breaks: number[];
  resolution: Resolution;
}
