import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';

const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
const fieldsOf = (value: Json | undefined): Draft => (isDraft(value) ? value : {});

const only = (draft: Draft, fields: string[]): Draft =>
  Object.fromEntries(Object.entries(draft).filter(([field]) => fields.includes(field)));

/** The draft with its plan's inspections listed at these times, and no plan. A POD that is a link stays one. */
export function adopting({ plan, ...draft }: Draft, times: number[]): Draft {
  const technique = only(fieldsOf(plan), ['pod', 'probability']);
  return { ...draft, inspections: [...listOf(draft.inspections), ...times.map((time) => ({ time, ...technique }))] };
}

/** The draft with one of its `planOptions` in place of the plan's own technique. */
export function choosing(draft: Draft, index: number): Draft {
  const kept = only(fieldsOf(draft.plan), ['limit', 'step', 'minInterval', 'costs']);
  const option = only(fieldsOf(listOf(draft.planOptions)[index]), ['pod', 'probability', 'costs']);
  return { ...draft, plan: { ...kept, ...option } };
}

/** The draft with one listed inspection at another time. */
export function moving(draft: Draft, index: number, time: number): Draft {
  const inspections = listOf(draft.inspections).map((each, i) => (i === index ? { ...fieldsOf(each), time } : each));
  return { ...draft, inspections };
}
