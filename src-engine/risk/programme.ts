import type { Inspection, RiskCase } from './schema';

export const inOrder = (inspections: Inspection[] = []): Inspection[] =>
  [...inspections].sort((a, b) => a.time - b.time);

/** The case with its plan's inspections listed among its own, at these times, and with no plan left to make. */
export function withPlannedTimes({ plan, ...input }: RiskCase, times: number[]): RiskCase {
  if (!plan) return input;
  const planned = times.map((time) => ({ time, pod: plan.pod, probability: plan.probability }));
  return { ...input, inspections: [...(input.inspections ?? []), ...planned] };
}
