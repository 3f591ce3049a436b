import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import { fitForms } from '../../src-shared/importing/fit-forms';
import { defaultUnits } from '../inputs/new-draft';

/** A new fit: the usual units, and no data, column or number that the analyst has not given. */
export function newFitDraft(model: FitModel): Draft {
  return { kind: 'fit', model, units: defaultUnits, ...fitForms[model].defaults };
}
