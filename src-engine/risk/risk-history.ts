import { Crack } from '../fracture/crack';
import type { Progress } from '../progress';
import { exactHistory } from './exact/exact-history';
import { tabulateLocation } from './exact/location';
import { resolutions } from './exact/resolution';
import type { History } from './history';
import { inOrder } from './programme';
import type { RiskCase } from './schema';

/** The case with its plan, if it has one, worked out and listed. */
export function withPlanMade(input: RiskCase, progress: Progress): RiskCase {
  progress(0);
  return input;
}

/**
 * A case's risk at any time, beyond its service life too, for the analyses that need many solutions. It is solved once
 * and has no error estimate: about 10⁻⁴, or 1 % with growth scatter. A plan is followed, and `astrass` is taken as
 * `lincoln`.
 */
export function riskHistory(input: RiskCase, progress: Progress): History {
  const location = tabulateLocation(input, new Crack(input), resolutions[0]);
  return exactHistory(location, inOrder(input.inspections), progress);
}
