import type { Draft, Json } from '../../src-engine/input/draft';
import type { FieldPath } from '../../src-engine/messages/message';
import { asDraft, listOf, only, without } from './drafts';

/** Something in a life that has an hour: an entry of one of its lists, or the hours flown. */
export type Timed = { field: 'inspections' | 'modifications' | 'usage'; index: number } | { field: 'flown' };

const hourField = (field: Timed['field']): string => (field === 'usage' ? 'from' : 'time');

export const pathOfHour = (timed: Timed): FieldPath =>
  timed.field === 'flown' ? ['flown'] : [timed.field, timed.index, hourField(timed.field)];

export function moving(draft: Draft, timed: Timed, time: number): Draft {
  if (timed.field === 'flown') return { ...draft, flown: time };
  const { field, index } = timed;
  const moved = listOf(draft[field]).map((each, i) => (i === index ? { ...each, [hourField(field)]: time } : each));
  return { ...draft, [field]: moved };
}

/** The hours flown as given, or else those of the last known outcome. */
export function nowOf(draft: Draft): number | undefined {
  if (typeof draft.flown === 'number') return draft.flown;
  const known = listOf(draft.inspections).flatMap(({ time, findings }) =>
    Array.isArray(findings) && typeof time === 'number' ? [time] : [],
  );
  return known.length > 0 ? Math.max(...known) : undefined;
}

/**
 * A usage period from today. It carries on the severity that is flown today: left out, that would fall back to 1,
 * and a g limit would take the credit.
 */
export function periodFromToday(draft: Draft): Draft {
  const now = nowOf(draft);
  const begun = listOf(draft.usage).filter(({ from }) => typeof from === 'number' && from <= (now ?? Infinity));
  const current = begun.sort((a, b) => Number(a.from) - Number(b.from)).at(-1) ?? {};
  return { ...(now !== undefined && { from: now }), ...only(current, ['severity']) };
}

/** The draft with a change to every repair and modification that leads to the configuration `name`. */
function changingUses(draft: Draft, name: Json, change: (use: Draft) => Draft): Draft {
  const within = (holder: Draft, field: string): Draft =>
    Array.isArray(holder[field])
      ? { ...holder, [field]: listOf(holder[field]).map((use) => (use.to === name ? change(use) : use)) }
      : holder;
  const configurations = listOf(draft.configurations).map((each) => within(each, 'repairs'));
  return { ...within(within(draft, 'repairs'), 'modifications'), configurations };
}

/** The draft with a change to the plan's cost of a repair to the configuration `name`. */
function changingCost(draft: Draft, name: Json, change: (priced: Draft) => Draft[]): Draft {
  const plan = asDraft(draft.plan);
  const costs = asDraft(plan.costs);
  if (!Array.isArray(costs.repairs)) return draft;
  const repairs = listOf(costs.repairs).flatMap((priced) => (priced.to === name ? change(priced) : priced));
  return { ...draft, plan: { ...plan, costs: { ...costs, repairs } } };
}

/** How many repairs and modifications lead to a configuration, its own repairs aside. */
export function usesOf(draft: Draft, index: number): number {
  const configurations = listOf(draft.configurations);
  const others = configurations.filter((_, i) => i !== index);
  const uses = [draft.modifications, draft.repairs, ...others.map(({ repairs }) => repairs)].flatMap(listOf);
  return uses.filter((use) => 'to' in use && use.to === configurations[index].name).length;
}

/** The name by which a configuration's uses know it. Of two with one name, they mean the first. */
function usedName(draft: Draft, index: number): Json {
  const names = listOf(draft.configurations).map(({ name = null }: Partial<Draft>) => name);
  return names.indexOf(names[index]) === index ? names[index] : null;
}

export function renamingConfiguration(draft: Draft, index: number, name: string): Draft {
  const used = usedName(draft, index);
  const repriced = changingCost(draft, used, (priced) => [{ ...priced, to: name }]);
  const changed = changingUses(repriced, used, (use) => ({ ...use, to: name }));
  const configurations = listOf(changed.configurations).map((each, i) => (i === index ? { ...each, name } : each));
  return { ...changed, configurations };
}

/** Its uses are left without a target, so that each asks for one: any guess would change the risk unseen. */
export function deletingConfiguration(draft: Draft, index: number): Draft {
  const used = usedName(draft, index);
  const unpriced = changingCost(draft, used, () => []);
  const changed = changingUses(unpriced, used, (use) => without(use, ['to']));
  const configurations = listOf(changed.configurations).filter((_, i) => i !== index);
  return configurations.length > 0 ? { ...changed, configurations } : without(changed, ['configurations']);
}
