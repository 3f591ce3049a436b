import { Crack } from '../../fracture/crack';
import { stage, type Progress } from '../../progress';
import { ensembleAtEntry } from '../exact/exact-history';
import { precisionOf } from '../exact/resolution';
import type { RiskCase } from '../schema';
import { makePlan } from './planner';

/** The case with its plan's inspections listed among its own, at these times, and with no plan left to make. */
export function withPlannedTimes({ plan, ...input }: RiskCase, times: number[]): RiskCase {
  if (!plan) return input;
  const planned = times.map((time) => ({ time, pod: plan.pod, probability: plan.probability }));
  return { ...input, inspections: [...(input.inspections ?? []), ...planned] };
}

/** The case with its plan, if it has one, worked out and listed. */
export function withPlanMade(input: RiskCase, progress: Progress): RiskCase {
  if (!input.plan) return input;
  const entry = ensembleAtEntry(input, new Crack(input), precisionOf(input).resolutions[1], stage(progress, 0, 0.1));
  return withPlannedTimes(input, makePlan(input, input.plan, entry, stage(progress, 0.1, 1), false).times);
}
