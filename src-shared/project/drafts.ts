import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { labelFields } from '../../src-engine/input/fields';
import { unitsSchema, type Units } from '../../src-engine/input/units';

/** A case's units, unless they are yet to be chosen. */
export const unitsIn = (draft: Draft): Units | undefined => unitsSchema.safeParse(draft.units).data;

/** The fields at a place in a draft; none if it holds anything else. */
export const asDraft = (value: Json | undefined): Draft => (isDraft(value) ? value : {});

/** The entries of a list in a draft, each as fields. */
export const listOf = (value: Json | undefined): Draft[] => (Array.isArray(value) ? value.map(asDraft) : []);

export function only(draft: Draft, fields: readonly string[]): Draft {
  return Object.fromEntries(Object.entries(draft).filter(([field]) => fields.includes(field)));
}

export function without(draft: Draft, fields: readonly string[]): Draft {
  return Object.fromEntries(Object.entries(draft).filter(([field]) => !fields.includes(field)));
}

/** A case without its names, its prose and its picture, none of which can change a number. */
export const withoutLabels = (draft: Draft): Draft => without(draft, Object.keys(labelFields));
