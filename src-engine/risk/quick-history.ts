import { evenSteps } from '../numerics/grid';
import { stage, type Progress } from '../progress';
import { converge } from './exact/convergence';
import { quickResolution, type Resolution } from './exact/resolution';
import { hasRecord } from './life/events';
import { Life } from './life/life';
import { historyOf, type LifeHistory } from './life/life-history';
import { withPlanMade } from './plan/programme';
import { growthSpread, type RiskCase } from './schema';

const PROBES = 12;

/**
 * A case's life at entry, tabulated for one quick solution. With growth scatter, an outcome or a change of structure or
 * load can leave the risk to a narrow band of speeds, so such a life is solved until its steps in speed are fine enough.
 */
export function quickLife(input: RiskCase, progress: Progress): Life {
  const { modifications = [], usage = [], serviceLife } = input;
  const eventful =
    hasRecord(input) || modifications.length > 0 || usage.some((own) => own.maxStress ?? own.stressShare);
  let entry: Life | undefined;
  const solve = (resolution: Resolution, step: Progress): LifeHistory => {
    entry = Life.atEntry(input, resolution, stage(step, 0, 0.3));
    return historyOf(input, entry, stage(step, 0.3, 1));
  };
  if (eventful && growthSpread(input)) converge({ input, times: evenSteps(0, serviceLife, PROBES) }, solve, progress);
  return entry ?? Life.atEntry(input, quickResolution(input), progress);
}

/**
 * A case's risk at any time, beyond its service life too, for the analyses that need many solutions. It has no error
 * estimate: about 10⁻⁴, or 1 % with growth scatter. A plan is followed, and `astrass` is taken as
 * `lincoln`.
 */
export function quickHistory(input: RiskCase, progress: Progress): LifeHistory {
  const listed = withPlanMade(input, stage(progress, 0, 0.5));
  return historyOf(listed, quickLife(listed, stage(progress, 0.5, 0.7)), stage(progress, 0.7, 1));
}
