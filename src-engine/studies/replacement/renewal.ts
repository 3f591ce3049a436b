import { failureBy, type Hazard } from './life';

const STEPS = 100;

/** The renewal function at `steps` + 1 even times up to `horizon`: M = F + F ∗ M by the midpoint Stieltjes rule. */
export function renewalsOnGrid(hazard: Hazard, horizon: number, steps: number): Float64Array {
  const width = horizon / steps;
  const halfway = Float64Array.from({ length: steps }, (_, i) => failureBy(hazard, (i + 0.5) * width));
  const renewals = new Float64Array(steps + 1);
  for (let i = 1; i <= steps; i++) {
    let sum = failureBy(hazard, i * width) - halfway[0] * renewals[i - 1];
    for (let j = 1; j < i; j++) sum += halfway[i - j] * (renewals[j] - renewals[j - 1]);
    renewals[i] = sum / (1 - halfway[0]);
  }
  return renewals;
}

/** M(`time`), from two grids, so that the rule's leading error cancels. */
export function renewalsBy(hazard: Hazard, time: number): number {
  const [coarse, fine] = [STEPS, 2 * STEPS].map((steps) => renewalsOnGrid(hazard, time, steps)[steps]);
  return fine + (fine - coarse) / 3;
}
