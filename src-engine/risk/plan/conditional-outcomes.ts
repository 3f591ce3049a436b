import type { Progress } from '../../progress';
import { conditionalEntry, NOTABLE_CUMULATIVE } from '../failed-share';
import type { RiskCase } from '../schema';
import { plannedOutcome, type Schedule } from './planner';
import type { Plan, ProgrammeOutcome } from './schema';

/** Puts the `conditional` method's failures and cost beside `lincoln`'s, where F is priced or is large. */
export function withConditionalOutcomes(input: RiskCase, plan: Plan, schedule: Schedule, progress: Progress): Schedule {
  const { regular, endOfLife } = schedule;
  const highest = Math.max(schedule.failureProbability, regular?.failureProbability ?? 0);
  const entry = plan.costs || highest >= NOTABLE_CUMULATIVE ? conditionalEntry(input, progress) : undefined;
  if (!entry) return schedule;
  const outcome = (times: number[], end: number): ProgrammeOutcome['conditional'] => {
    const { failureProbability, expectedCost } = plannedOutcome(input, plan, times, entry, end);
    return { failureProbability, ...(expectedCost !== undefined && { expectedCost }) };
  };
  return {
    ...schedule,
    conditional: outcome(schedule.times, endOfLife ?? input.serviceLife),
    regular: regular && { ...regular, conditional: outcome(regular.times, input.serviceLife) },
  };
}
