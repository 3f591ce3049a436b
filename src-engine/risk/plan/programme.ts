import { stage, type Progress } from '../../progress';
import { precisionOf } from '../exact/resolution';
import { Life } from '../life/life';
import type { RiskCase } from '../schema';
import { makePlan } from './planner';

/** The case with its plan's inspections listed among its own, at these times, and with no plan left to make. */
export function withPlannedTimes({ plan, ...input }: RiskCase, times: number[]): RiskCase {
  if (!plan) return input;
  const planned = times.map((time) => ({ time, pod: plan.pod, probability: plan.probability }));
  return { ...input, inspections: [...(input.inspections ?? []), ...planned] };
}

/** The times of the case's plan, if it has one. A listed inspection past the service life comes after them. */
export function plannedTimes(input: RiskCase, progress: Progress): number[] {
  if (!input.plan) return [];
  const entry = Life.atEntry(input, precisionOf(input).resolutions[1], stage(progress, 0, 0.1));
  return makePlan(input, input.plan, entry, stage(progress, 0.1, 1), false).times;
}

/** The case with its plan, if it has one, worked out and listed. */
export function withPlanMade(input: RiskCase, progress: Progress): RiskCase {
  return withPlannedTimes(input, plannedTimes(input, progress));
}
