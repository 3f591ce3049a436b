import { stage, type Progress } from '../../progress';
import { quickResolution } from '../exact/resolution';
import { conditionalEntry, NOTABLE_CUMULATIVE } from '../failed-share';
import type { Life } from '../life/life';
import { quickLife } from '../quick-history';
import type { RiskCase } from '../schema';
import { outcomeOf } from './outcomes';
import { plannedOutcome, type Schedule } from './planner';
import type { Costs, Plan, ProgrammeOutcome } from './schema';

/** The `conditional` method's failures and cost stand beside `lincoln`'s where F is priced or is large. */
function entryBeside(
  input: RiskCase,
  costs: Costs | undefined,
  failures: number,
  progress: Progress,
): Life | undefined {
  return costs || failures >= NOTABLE_CUMULATIVE
    ? conditionalEntry(input, progress, quickResolution(input))
    : undefined;
}

function brief({ failureProbability, expectedCost }: ProgrammeOutcome): ProgrammeOutcome['conditional'] {
  return { failureProbability, ...(expectedCost !== undefined && { expectedCost }) };
}

export function withConditionalOutcomes(input: RiskCase, plan: Plan, schedule: Schedule, progress: Progress): Schedule {
  const { regular, endOfLife } = schedule;
  const highest = Math.max(schedule.failureProbability, regular?.failureProbability ?? 0);
  const entry = entryBeside(input, plan.costs, highest, progress);
  if (!entry) return schedule;
  const outcome = (times: number[], end: number): ProgrammeOutcome['conditional'] =>
    brief(plannedOutcome(input, plan, times, entry, end));
  return {
    ...schedule,
    conditional: outcome(schedule.times, endOfLife ?? input.serviceLife),
    regular: regular && { ...regular, conditional: outcome(regular.times, input.serviceLife) },
  };
}

/** What a case's listed events come to within its service life, by both methods. */
export function listedOutcome(input: RiskCase, costs: Costs | undefined, progress: Progress): ProgrammeOutcome {
  const own = outcomeOf(input, quickLife(input, stage(progress, 0, 0.5)), costs, input.serviceLife);
  const entry = entryBeside(input, costs, own.failureProbability, stage(progress, 0.5, 1));
  return entry ? { ...own, conditional: brief(outcomeOf(input, entry, costs, input.serviceLife)) } : own;
}
