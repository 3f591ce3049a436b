import { riskCaseSchema } from '../../src-engine/risk/schema';
import type { StoredCase } from '../../src-shared/project/model';
import { useCaseBinding, type CaseBinding } from '../cases/case-binding';
import { useDrawings, type Drawings } from './drawings';

/** What each row of a section's inputs works from. */
export interface CaseEditing extends CaseBinding {
  drawings: Drawings;
}

export function useCaseEditing(stored: StoredCase): CaseEditing {
  const binding = useCaseBinding(stored, riskCaseSchema);
  return { ...binding, drawings: useDrawings('inputs', binding.resolved, binding.units) };
}
