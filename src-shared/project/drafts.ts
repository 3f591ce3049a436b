import type { Draft } from '../../src-engine/input/draft';
import { labelFields } from '../../src-engine/input/fields';
import { unitsSchema, type Units } from '../../src-engine/input/units';

/** A case's units, unless they are yet to be chosen. */
export const unitsIn = (draft: Draft): Units | undefined => unitsSchema.safeParse(draft.units).data;

/** A case without its names, its prose and its picture, none of which can change a number. */
export function withoutLabels(draft: Draft): Draft {
  return Object.fromEntries(Object.entries(draft).filter(([field]) => !Object.hasOwn(labelFields, field)));
}
