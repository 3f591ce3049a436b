import { normalDensity } from '../../numerics/normal';
import type { Cohort } from './cohort';
import type { Births, Location } from './location';

/** Speeds X = exp(`scatter` · z), at even steps of the normal score z. */
export interface Speeds {
  scatter: number;
  step: number;
  scores: number[];
  weights: number[];
}

const SLICES = 12;

/** A value between the middle two of four evenly spaced ones: by a cubic in their logarithms, where they have them. */
function interpolator([before, from, to, after]: number[]): (share: number) => number {
  if (!(before > 0 && from > 0 && to > 0 && after > 0)) {
    const [start, end] = [Number.isNaN(from) ? to : from, Number.isNaN(to) ? from : to];
    return (share) => start + (end - start) * share || 0;
  }
  const [a, b, c, d] = [before, from, to, after].map(Math.log);
  return (u) => Math.exp(b + (c - b) * u + (u * (u - 1) * ((2 - u) * (a - 2 * b + c) + (1 + u) * (b - 2 * c + d))) / 6);
}

/**
 * One generation's flow through the critical size, averaged over the speed. `cohorts` has its cohort at each speed.
 *
 * At one speed the flow is the density of birth age at the front, times the share of those cracks that is left. The
 * density jumps at every point of the growth table, which no rule in z can follow, but the share is smooth. So the
 * share is interpolated between the speeds, and the density is integrated exactly, as a difference of probabilities.
 */
export function scatteredFlow(
  location: Location,
  speeds: Speeds,
  cohorts: (Cohort | undefined)[],
  time: number,
): number {
  const { scatter, step, scores, weights } = speeds;
  const { growth, criticalAge } = location.crack;
  const flows = cohorts.map((cohort) => cohort?.sizeFlow(time) ?? 0);
  const plain = flows.reduce((sum, flow, i) => sum + weights[i] * flow, 0);
  const present = cohorts.filter((cohort) => cohort !== undefined);
  const flaws: Births | undefined = present.at(0)?.birth.flaws;
  // The jumps of many pooled generations even out by themselves.
  if (!flaws || present.some(({ birth }) => !birth.flaws)) return plain;
  const hours = time - present[0].born;
  if (plain === 0 || hours * scatter < 1e-3 * location.flightHours) return plain;

  const frontAt = (score: number): number => criticalAge - hours * Math.exp(scatter * score);
  const left = scores.map((score, i) => flows[i] / (Math.exp(scatter * score) * flaws.density.at(frontAt(score))));
  const shares = [NaN, ...left.map((share) => (Number.isFinite(share) ? share : NaN)), NaN];
  const { survival, cdf } = flaws.distribution;
  let sum = 0;
  for (let i = 0; i + 1 < scores.length; i++) {
    if (Math.max(weights[i] * flows[i], weights[i + 1] * flows[i + 1]) < 1e-6 * plain) continue;
    const shareAt = interpolator(shares.slice(i, i + 4));
    const sizeAt = (slice: number): number => growth.sizeAt(frontAt(scores[i] + (step * slice) / SLICES));
    const beyond = survival(sizeAt(0)) < 0.5 ? survival : (size: number): number => -cdf(size);
    let reached = beyond(sizeAt(0));
    for (let slice = 1; slice <= SLICES; slice++) {
      const middle = (slice - 0.5) / SLICES;
      const next = beyond(sizeAt(slice));
      sum += (next - reached) * normalDensity(scores[i] + step * middle) * shareAt(middle);
      reached = next;
    }
  }
  return sum / (scatter * hours);
}
