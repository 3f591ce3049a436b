import type { Draft } from '../../src-engine/input/draft';
import { asDraft, listOf, only } from './drafts';

/** The draft with its plan's inspections listed at these times, and no plan. A POD that is a link stays one. */
export function adopting({ plan, ...draft }: Draft, times: number[]): Draft {
  const technique = only(asDraft(plan), ['pod', 'probability']);
  return { ...draft, inspections: [...listOf(draft.inspections), ...times.map((time) => ({ time, ...technique }))] };
}

/** The draft with one of its `planOptions` in place of the plan's own technique. */
export function choosing(draft: Draft, index: number): Draft {
  const kept = only(asDraft(draft.plan), ['limit', 'step', 'minInterval', 'costs']);
  const option = only(listOf(draft.planOptions).at(index) ?? {}, ['pod', 'probability', 'costs']);
  return { ...draft, plan: { ...kept, ...option } };
}

/** The draft with one listed inspection at another time. */
export function moving(draft: Draft, index: number, time: number): Draft {
  const inspections = listOf(draft.inspections).map((each, i) => (i === index ? { ...each, time } : each));
  return { ...draft, inspections };
}
