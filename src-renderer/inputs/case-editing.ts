import { useMemo } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { validate } from '../../src-engine/input/validation';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { resolveCase } from '../../src-shared/project/links';
import type { Change, StoredCase } from '../../src-shared/project/model';
import { caseTitle } from '../../src-shared/verdict';
import { bind, type Binding, type BoundDraft } from '../components/fields/binding';
import { edit, useProject, useWording } from '../state';
import { useDrawings, type Drawings } from './drawings';
import { unitsOf } from './new-draft';

/** What each row of a case's inputs works from. */
export interface CaseEditing {
  root: Binding;
  /** The same, but its changes go into one edit with these others. */
  rootWith(changes: Change[]): Binding;
  /** The case with its datasets written in. */
  resolved: Draft;
  units: Units;
  drawings: Drawings;
}

export function useCaseEditing(stored: StoredCase): CaseEditing {
  const wording = useWording();
  const project = useProject((whole) => whole);
  const { id, draft } = stored;
  const resolved = useMemo(() => resolveCase(draft, project), [draft, project]);
  const units = useMemo(() => unitsOf(resolved), [resolved]);
  const problems = useMemo(() => {
    const validation = validate(riskCaseSchema, resolved);
    return validation.ok ? [] : validation.problems;
  }, [resolved]);

  const rootWith = (others: Change[]): Binding => {
    const save: BoundDraft['save'] = (next, typedAt) =>
      edit({
        label: { action: 'change', subject: caseTitle(stored, wording) },
        changes: [...others, { type: 'case', id, value: { ...stored, draft: next } }],
        ...(typedAt !== undefined && { mergeKey: `${id}:${typedAt}` }),
      });
    return bind({ draft, problems, save });
  };
  return { root: rootWith([]), rootWith, resolved, units, drawings: useDrawings('inputs', resolved, units) };
}
