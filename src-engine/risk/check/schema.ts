import { z } from 'zod';
import { field } from '../../input/field';
import type { Message } from '../../messages/message';

export const defaultCheck = { seed: 1, lives: 128_000 };

export const checkSchema = z.strictObject({
  seed: field(z.int().min(0).max(2_147_483_647).optional(), 'The seed of the simulation.', {
    default: defaultCheck.seed,
  }),
  lives: field(z.int().min(1000).max(1e7).optional(), 'The lives to simulate.', { default: defaultCheck.lives }),
});
export type CheckSettings = z.infer<typeof checkSchema>;

/** Where neither F is above this, the two are drawn but not judged. */
export const JUDGED_ABOVE = 1e-9;

export type Agreement = 'agrees' | 'disagrees' | 'inconclusive';

export interface CheckPoint {
  time: number;
  /** F by simulation. */
  simulated: number;
  /** The band about it: the confidence interval, widened by the allowance. */
  low: number;
  high: number;
  /** How many equal contributions would be as even as those that make up `simulated`. */
  effectiveLives: number;
  /** F by the `conditional` method. */
  conditional: number;
  /** `null` where F is too small to be judged. */
  verdict: Agreement | null;
}

export interface Judgement {
  seed: number;
  lives: number;
  /** The chance that the band holds the true F at all its times at once. */
  confidence: number;
  /** The share by which the band is widened for the numerical error of both sides. */
  allowance: number;
  verdict: Agreement;
  /** Over the judged times by which some life has failed; `null` if there are none. */
  judged: {
    /** Of `conditional` / `simulated` − 1, with its sign. */
    largestDeviation: number;
    /** Of `high` / `simulated` − 1. */
    widestBand: number;
    fewestEffectiveLives: number;
  } | null;
  series: CheckPoint[];
  /** The same for the share that each inspection finds, in place of F. */
  inspections?: CheckPoint[];
}

export interface CheckResult extends Judgement {
  /** The hours from which F counts, where the location has a record. */
  flown?: number;
  messages: Message[];
}
