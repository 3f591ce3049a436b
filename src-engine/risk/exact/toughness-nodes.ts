import type { Gumbel, Normal } from '../../distributions/schema';
import { refuse } from '../../messages/message';
import { normalDensity } from '../../numerics/normal';

/** The toughness distribution as a weighted sum, weakest first. */
export interface ToughnessNodes {
  values: Float64Array;
  weights: Float64Array;
  /** `below[i]` is the weight of the nodes before i, and `above[i]` that of i and the nodes after it. */
  below: Float64Array;
  above: Float64Array;
}

/** Early in life the far lower tail carries the risk: a cut at −8 sd is 35 % off. Beyond 12 lies 10⁻³³. */
export const TAIL_SDS = 12;
const MAX_NODES = 50_000;

export function weightedNodes(values: number[], weights: number[]): ToughnessNodes {
  const count = values.length;
  const below = new Float64Array(count + 1);
  const above = new Float64Array(count + 1);
  for (let i = 0; i < count; i++) {
    below[i + 1] = below[i] + weights[i];
    above[count - 1 - i] = above[count - i] + weights[count - 1 - i];
  }
  return { values: Float64Array.from(values), weights: Float64Array.from(weights), below, above };
}

/** The width in ln k over which loads go from sparing a crack to breaking it, within some e⁸ flights. */
export function loadWidth({ location, scale }: Gumbel): number {
  return scale / (location + 8 * scale);
}

/**
 * Trapezoids in ln k, which converge geometrically since the integrand is smooth and dies at both ends. The
 * distribution is cut at K_c = 0, and the weight below `weakest` is gathered on the first node.
 */
export function toughnessNodes(
  { mean, sd }: Normal,
  maxStress: Gumbel,
  weakest: number,
  share: number,
): ToughnessNodes {
  if (sd <= 1e-9 * mean) return weightedNodes([mean], [1]);
  const step = share / Math.hypot(1 / loadWidth(maxStress), mean / sd);
  const lowest = Math.max(mean - TAIL_SDS * sd, Math.min(weakest, 1e-3 * mean));
  const first = Math.floor(Math.log(lowest / mean) / step);
  const count = Math.ceil(Math.log1p((TAIL_SDS * sd) / mean) / step) - first + 1;
  if (count > MAX_NODES) refuse('stress-too-narrow', {}, ['maxStress', 'scale']);

  const values = Array.from({ length: count }, (_, i) => mean * Math.exp((first + i) * step));
  const weights = values.map((value) => value * normalDensity((value - mean) / sd));
  if (lowest > mean - TAIL_SDS * sd) weights[0] /= -Math.expm1(-step);
  const total = weights.reduce((sum, weight) => sum + weight);
  return weightedNodes(
    values,
    weights.map((weight) => weight / total),
  );
}
