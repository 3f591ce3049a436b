import type { Flaw, Pod } from '../distributions/schema';
import type { FieldPath } from '../messages/message';
import type { Problem } from './solution';

/** The flaws that a case gives and uses: a repair flaw counts only where there is an inspection. */
export function flawsInUse({ input, inspections }: Problem): { field: 'initialFlaw' | 'repairFlaw'; flaw: Flaw }[] {
  const { initialFlaw, repairFlaw } = input;
  return [
    { field: 'initialFlaw', flaw: initialFlaw },
    ...(repairFlaw && inspections.length > 0 ? [{ field: 'repairFlaw', flaw: repairFlaw } as const] : []),
  ];
}

/** The PODs of the listed inspections and of the plan. */
export function podsInUse({ input: { inspections = [], plan } }: Problem): { path: FieldPath; pod: Pod }[] {
  return [
    ...inspections.map(({ pod }, row) => ({ path: ['inspections', row, 'pod'], pod })),
    ...(plan ? [{ path: ['plan', 'pod'], pod: plan.pod }] : []),
  ];
}
