import { evenSteps } from '../../numerics/grid';
import { normalCdf, normalDensity, normalQuantile } from '../../numerics/normal';
import { findRoot } from '../../numerics/solve';
import type { Fleet } from './fleet-risk';

const STEP = 0.05;
const ERRORS = evenSteps(-12, 12, 24 / STEP);

/**
 * The longest life at which an uninspected fleet's failure probability is allowed. That life is set a fixed number of sd
 * under the estimated mean, whose own error has `testSd`; the probability is averaged over that error.
 */
export function safeLife({ lives, aircraft }: Fleet, allowed: number, testSd: number): number {
  const anyFails = (score: number): number => -Math.expm1(aircraft * Math.log1p(-normalCdf(score)));
  const excess = (score: number): number =>
    Math.log(
      ERRORS.reduce((sum, z) => sum + STEP * normalDensity(z) * anyFails(score + (z * testSd) / lives.sd), 0) / allowed,
    );
  const known = normalQuantile(-Math.expm1(Math.log1p(-allowed) / aircraft));
  const [below, above] = [2 * known - 2, known + 1].map((x) => ({ x, y: excess(x) }));
  return Math.max(0, lives.lifeAt(lives.mean + lives.sd * findRoot(excess, below, above, 1e-10)));
}
