import { message } from '../../messages/message';
import { evenSteps, sortedDistinct, thinned } from '../../numerics/grid';
import { stage, type Progress } from '../../progress';
import { assessRisk } from '../assess';
import { flownOf, hasRecord } from '../life/events';
import { withPlanMade } from '../plan/programme';
import type { RiskCase } from '../schema';
import { judge } from './agreement';
import { defaultCheck, type CheckResult } from './schema';
import { simulate } from './simulation';

const STEPS = 40;
const MOST_EVENT_TIMES = 20;
/** The accuracy that the method claims, unless its own estimate is worse. */
const CLAIMED_ERROR = 1e-3;

function checkedTimes(input: RiskCase): number[] {
  const { serviceLife, inspections = [], modifications = [] } = input;
  const start = Math.min(flownOf(input), serviceLife);
  const worked = sortedDistinct([...inspections, ...modifications].map(({ time }) => time)).filter(
    (time) => time > start && time < serviceLife,
  );
  return sortedDistinct([...evenSteps(start, serviceLife, STEPS).slice(1), ...thinned(worked, MOST_EVENT_TIMES)]);
}

/** Checks the `conditional` method against simulated lives. A plan is made by the case's own method, then followed. */
export function checkRisk(input: RiskCase, progress: Progress): CheckResult {
  const { seed = defaultCheck.seed, lives = defaultCheck.lives } = input.check ?? {};
  const planned = withPlanMade(input, stage(progress, 0, 0.1));
  const times = checkedTimes(planned);
  const { series, inspections, numericalError } = assessRisk(
    { ...planned, method: 'conditional', times },
    stage(progress, 0.1, 0.25),
  );
  const judgement = judge(
    simulate(planned, times, { seed, lives }, stage(progress, 0.25, 1)),
    series.map(({ cumulative }) => cumulative),
    Math.max(CLAIMED_ERROR, numericalError),
    inspections.map(({ found }) => found),
  );
  const messages = judgement.verdict === 'disagrees' ? [message('warning', 'check-disagrees')] : [];
  return { ...judgement, ...(hasRecord(input) && { flown: flownOf(input) }), messages };
}
