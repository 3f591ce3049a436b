import { flawDistribution } from '../../distributions/flaw';
import type { Flaw, Normal } from '../../distributions/schema';
import { normalCdf, normalDensity, normalLogCdf } from '../../numerics/normal';

/** A value drawn from a proposal, and its true density over the proposal's. */
export interface Draw {
  value: number;
  weight: number;
}

/** Turns a uniform number into a draw. */
export type Sampler = (uniform: number) => Draw;

/** A crack of no size would have no age on a curve that is extended backwards. */
export const SMALLEST_SIZE = 1e-300;

const IMPOSSIBLE: Draw = { value: 0, weight: 0 };
/** Scores beyond this have a probability under 10⁻³². */
const FARTHEST_SCORE = 12;

const certain =
  (value: number): Sampler =>
  () => ({ value, weight: 1 });

/**
 * Draws a standard normal score from a logistic distribution that leans to the dangerous side. Both its tails are
 * heavier than the normal's, so the weights are bounded (by 5 for those below), and no route to failure is starved.
 */
function leaning(centre: number, scale: number, valueAt: (score: number) => number): Sampler {
  return (uniform) => {
    const score = centre + scale * Math.log(uniform / (1 - uniform));
    if (Math.abs(score) > FARTHEST_SCORE) return IMPOSSIBLE;
    return { value: valueAt(score), weight: (normalDensity(score) * scale) / (uniform * (1 - uniform)) };
  };
}

/** Sizes at birth, leaning to the large. */
export function flawSampler(flaw: Flaw): Sampler {
  const { sizeAtHazard } = flawDistribution(flaw);
  return leaning(2.2, 1.3, (score) => Math.max(SMALLEST_SIZE, sizeAtHazard(-normalLogCdf(-score))));
}

/** Toughnesses above 0, leaning to the low. */
export function toughnessSampler({ mean, sd }: Normal): Sampler {
  if (sd === 0) return certain(mean);
  const uncut = leaning(-1.5, 1.3, (score) => mean + sd * score);
  const aboveZero = normalCdf(mean / sd);
  return (uniform) => {
    const { value, weight } = uncut(uniform);
    return value > 0 ? { value, weight: weight / aboveZero } : IMPOSSIBLE;
  };
}

/** Speeds along the growth curve, leaning to the fast. */
export function speedSampler(scatter = 0): Sampler {
  return scatter === 0 ? certain(1) : leaning(1.8, 1.2, (score) => Math.exp(scatter * score));
}
