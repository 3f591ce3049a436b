import type { Draft } from '../../src-engine/input/draft';
import { unitsSchema, type Units } from '../../src-engine/input/units';
import { blankInput } from './role-forms';

export const defaultUnits: Units = { length: 'mm', stress: 'MPa' };

export function unitsOf(draft: Draft): Units {
  return unitsSchema.safeParse(draft.units).data ?? defaultUnits;
}

/** A new section: the usual units and distributions, and no number that the analyst has not given. */
export function newRiskDraft(): Draft {
  return {
    kind: 'risk',
    units: defaultUnits,
    initialFlaw: blankInput('flaw'),
    toughness: blankInput('toughness'),
    maxStress: blankInput('maxStress'),
  };
}
