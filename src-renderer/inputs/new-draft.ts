import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { unitsIn } from '../../src-shared/project/drafts';
import { blankInput } from './role-forms';

export const defaultUnits: Units = { length: 'mm', stress: 'MPa' };

export function unitsOf(draft: Draft): Units {
  return unitsIn(draft) ?? defaultUnits;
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
