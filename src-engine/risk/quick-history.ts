import { Crack } from '../fracture/crack';
import { stage, type Progress } from '../progress';
import type { Ensemble } from './exact/ensemble';
import { ensembleAtEntry, exactHistory } from './exact/exact-history';
import { quickResolution } from './exact/resolution';
import type { History } from './history';
import { withPlanMade } from './plan/programme';
import { inOrder, type RiskCase } from './schema';

/** A case's locations at entry, tabulated for one quick solution. */
export function quickEnsemble(input: RiskCase, progress: Progress): Ensemble {
  return ensembleAtEntry(input, new Crack(input), quickResolution(input), progress);
}

/**
 * A case's risk at any time, beyond its service life too, for the analyses that need many solutions. It is solved once
 * and has no error estimate: about 10⁻⁴, or 1 % with growth scatter. A plan is followed, and `astrass` is taken as
 * `lincoln`.
 */
export function quickHistory(input: RiskCase, progress: Progress): History {
  const { inspections } = withPlanMade(input, stage(progress, 0, 0.5));
  return exactHistory(quickEnsemble(input, stage(progress, 0.5, 0.7)), inOrder(inspections), stage(progress, 0.7, 1));
}
