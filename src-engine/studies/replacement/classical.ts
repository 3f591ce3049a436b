import type { Point } from '../../input/fields';
import { gaussRule, integrate } from '../../numerics/gauss';
import { evenSteps, sortedDistinct, thinned } from '../../numerics/grid';
import { segmentAt } from '../../numerics/search';
import { findMaximum } from '../../numerics/solve';
import { failureBy, timeAtHazard, type Hazard } from './life';
import { renewalsBy, renewalsOnGrid } from './renewal';
import type { Classical, ClassicalPolicy } from './result';
import type { Criterion, Penalties } from './schema';

/** The cumulative hazards between which a life is resolved, and the quantiles that do so. */
const HAZARDS = { least: 1e-15, most: 300, steps: 240 };
const BLOCK_STEPS = 800;
const CURVE_POINTS = 200;
/** A planned replacement that saves a smaller share than this is none. */
const LEAST_SAVING = 1e-6;

/** ∫₀ᵗ (1 − F), and quantiles that resolve the life however narrow or skewed it is. */
function hoursWorked(hazard: Hazard): { quantiles: number[]; by: (time: number) => number; meanLife: number } {
  const levels = evenSteps(Math.log(HAZARDS.least), Math.log(HAZARDS.most), HAZARDS.steps);
  const quantiles = sortedDistinct(levels.map((level) => timeAtHazard(hazard, Math.exp(level))));
  const between = (from: number, to: number): number =>
    integrate((u) => Math.exp(u - hazard(Math.exp(u))), Math.log(from), Math.log(to), gaussRule(8));
  const worked = [quantiles[0]];
  for (let i = 1; i < quantiles.length; i++) worked.push(worked[i - 1] + between(quantiles[i - 1], quantiles[i]));
  const by = (time: number): number => {
    const i = segmentAt(quantiles, time);
    return time <= quantiles[0] ? time : worked[i] + between(quantiles[i], Math.min(time, quantiles[i + 1]));
  };
  return { quantiles, by, meanLife: worked[worked.length - 1] };
}

/** The lowest of the scanned ratios, refined between its neighbours, if that beats replacing on failure alone. */
function bestInterval(scan: Point[], ratio: (time: number) => number, onFailure: number): Point | null {
  const lowest = scan.reduce((best, [, value], i) => (value < scan[best][1] ? i : best), 0);
  if (lowest === scan.length - 1) return null;
  const [time] = scan[lowest];
  const from = lowest > 0 ? scan[lowest - 1][0] : 0;
  const { x, y } = findMaximum((t) => -ratio(t), from, { x: time, y: -ratio(time) }, scan[lowest + 1][0], 1e-6 * time);
  return -y < onFailure * (1 - LEAST_SAVING) ? [x, -y] : null;
}

/** Replacement by age and by block, for a component with this life. */
export function classicalPolicies(hazard: Hazard, criterion: Criterion, { planned, failure }: Penalties): Classical {
  const { quantiles, by, meanLife } = hoursWorked(hazard);
  const onFailure = failure / meanLife;
  const policy = (best: Point | null, curve: Point[]): ClassicalPolicy => {
    const [interval, ratio] = best ?? [null, onFailure];
    return { interval, ratio, ...(criterion === 'downtimes' && { availability: 1 / (1 + ratio) }), curve };
  };

  const byAge = (time: number): number => (planned + (failure - planned) * failureBy(hazard, time)) / by(time);
  const ageAt = (times: number[]): Point[] => times.map((time) => [time, byAge(time)]);
  const age = bestInterval(ageAt(quantiles), byAge, onFailure);
  const drawnTo = 3 * Math.min(age?.[0] ?? meanLife, meanLife);
  const ageCurve = ageAt(evenSteps(0, Math.max(drawnTo, 1.2 * (age?.[0] ?? 0)), CURVE_POINTS).slice(1));
  const common = { criterion, meanLife, onFailure: policy(null, []), age: policy(age, ageCurve) };
  // No block policy beats the best age policy.
  if (!age) return { ...common, block: policy(null, []) };

  const horizon = Math.min(4 * meanLife, 10 * age[0]);
  const scan = Array.from(renewalsOnGrid(hazard, horizon, BLOCK_STEPS).subarray(1), (renewals, i): Point => {
    const time = (horizon * (i + 1)) / BLOCK_STEPS;
    return [time, (planned + failure * renewals) / time];
  });
  const block = bestInterval(scan, (time) => (planned + failure * renewalsBy(hazard, time)) / time, onFailure);
  const drawn = scan.filter(([time]) => time <= ageCurve[CURVE_POINTS - 1][0]);
  return { ...common, block: policy(block, thinned(drawn, CURVE_POINTS)) };
}
