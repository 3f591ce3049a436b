import { stage, type Progress } from '../progress';
import { quickResolution } from './exact/resolution';
import { Life } from './life/life';
import { historyOf, type LifeHistory } from './life/life-history';
import { withPlanMade } from './plan/programme';
import type { RiskCase } from './schema';

/** A case's life at entry, tabulated for one quick solution. */
export function quickLife(input: RiskCase, progress: Progress): Life {
  return Life.atEntry(input, quickResolution(input), progress);
}

/**
 * A case's risk at any time, beyond its service life too, for the analyses that need many solutions. It is solved once
 * and has no error estimate: about 10⁻⁴, or 1 % with growth scatter. A plan is followed, and `astrass` is taken as
 * `lincoln`.
 */
export function quickHistory(input: RiskCase, progress: Progress): LifeHistory {
  const listed = withPlanMade(input, stage(progress, 0, 0.5));
  return historyOf(listed, quickLife(listed, stage(progress, 0.5, 0.7)), stage(progress, 0.7, 1));
}
