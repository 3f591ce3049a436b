import type { Draft } from '../../src-engine/input/draft';
import type { RuleProgramme } from '../../src-engine/risk/damage-tolerance/schema';
import { asDraft, listOf, only } from './drafts';

/** The draft with its plan's inspections listed at these times, and no plan. A POD that is a link stays one. */
export function adopting({ plan, ...draft }: Draft, times: number[]): Draft {
  const technique = only(asDraft(plan), ['pod', 'probability']);
  return { ...draft, inspections: [...listOf(draft.inspections), ...times.map((time) => ({ time, ...technique }))] };
}

/** The draft with the damage-tolerance programme in place of its plan, and of the inspections after the hours flown. */
export function adoptingRule(draft: Draft, { times, technique }: RuleProgramme, flown = -Infinity): Draft {
  const inspections = listOf(draft.inspections).filter(({ time }) => typeof time === 'number' && time <= flown);
  return adopting({ plan: technique, ...draft, inspections }, times);
}

/** The draft with one of its `planOptions` in place of the plan's own technique. */
export function choosing(draft: Draft, index: number): Draft {
  const kept = only(asDraft(draft.plan), ['limit', 'step', 'minInterval', 'costs']);
  const option = only(listOf(draft.planOptions).at(index) ?? {}, ['pod', 'probability', 'costs']);
  const costs = 'costs' in option && { costs: { ...only(asDraft(kept.costs), ['repairs']), ...asDraft(option.costs) } };
  return { ...draft, plan: { ...kept, ...option, ...costs } };
}
