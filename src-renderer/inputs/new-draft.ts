import type { Draft } from '../../src-engine/input/draft';

/** A new section: the usual units and distributions, and no number that the analyst has not given. */
export function newRiskDraft(): Draft {
  return {
    kind: 'risk',
    units: { length: 'mm', stress: 'MPa' },
    initialFlaw: { type: 'weibull' },
    growth: {},
    geometry: {},
    toughness: { type: 'normal' },
    maxStress: { type: 'gumbel' },
  };
}
