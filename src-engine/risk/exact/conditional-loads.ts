import { breaksWithin, evenSteps } from '../../numerics/grid';
import { ExposureTable } from './exposure';
import { FreshHarm } from './fresh-harm';
import type { LoadInputs } from './load-inputs';
import type { Loads } from './loads';
import { loadWidth } from './toughness-nodes';
import { WornHarm } from './worn-harm';

/**
 * Ages that resolve the band of K/σ in which loads break typical cracks. A crack born there breaks within its first
 * flights, which the tables for a crack grown from nothing do not show.
 */
function fractureBand({ material: { mean, sd }, maxStress, crack, breaks }: LoadInputs): number[] {
  const start = Math.max(mean - 4 * sd, mean / 20) / (maxStress.location + 16 * maxStress.scale);
  const width = 2 * Math.hypot(loadWidth(maxStress), sd / mean);
  const end = (mean + 8 * sd) / Math.max(0, maxStress.location - 10 * maxStress.scale);
  const logFactor = (age: number): number => Math.log(Math.min(Math.max(crack.factorAt(age), start), end));
  return breaks.slice(1).flatMap((to, i) => {
    const [from, inset] = [breaks[i], 1e-6 * (to - breaks[i])];
    const steps = Math.ceil(Math.abs(logFactor(to - inset) - logFactor(from + inset)) / width);
    return steps > 1 ? evenSteps(from, to, Math.min(steps, 2000)) : [];
  });
}

/**
 * The true hazard: loads break a crack of toughness k at the rate h = −ln H(k / g) / t̄, and it survives with e^{−E},
 * where its exposure E is ∫h dt over its whole life. One table of Λ = ∫h dτ serves every speed, since dt = dτ / speed.
 */
export function conditionalLoads(inputs: LoadInputs): Loads {
  const { breaks, crack } = inputs;
  const table = new ExposureTable({
    ...inputs,
    breaks: breaksWithin(breaks[0], crack.criticalAge, [...breaks, ...fractureBand(inputs)]),
  });
  const fresh = new Map<number, FreshHarm>();
  const freshAt = (speed: number): FreshHarm => {
    const harm = fresh.get(speed) ?? new FreshHarm(table, speed);
    fresh.set(speed, harm);
    return harm;
  };
  return (speed, past) => (past ? new WornHarm(table, speed, past, freshAt) : freshAt(speed));
}
