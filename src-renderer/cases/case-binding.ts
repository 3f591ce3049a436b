import { useMemo } from 'react';
import type { z } from 'zod';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { validate } from '../../src-engine/input/validation';
import { caseTitle } from '../../src-shared/project/case-title';
import { resolveCase } from '../../src-shared/project/links';
import type { Change, StoredCase } from '../../src-shared/project/model';
import { checkable } from '../../src-shared/project/table-reference';
import { bind, type Binding, type BoundDraft } from '../components/fields/binding';
import { unitsOf } from '../inputs/new-draft';
import { edit, useProject, useWording } from '../state';

/** A stored case of any kind, checked against its schema and ready to be edited. */
export interface CaseBinding {
  root: Binding;
  /** The same, but its changes go into one edit with these others. */
  rootWith(changes: Change[]): Binding;
  /** The case with its datasets written in. */
  resolved: Draft;
  units: Units;
}

export function useCaseBinding(stored: StoredCase, schema: z.ZodType): CaseBinding {
  const wording = useWording();
  const project = useProject((whole) => whole);
  const { id, draft } = stored;
  const resolved = useMemo(() => resolveCase(draft, project), [draft, project]);
  const units = useMemo(() => unitsOf(resolved), [resolved]);
  const problems = useMemo(() => {
    const validation = validate(schema, checkable(resolved));
    return validation.ok ? [] : validation.problems;
  }, [schema, resolved]);

  const rootWith = (others: Change[]): Binding => {
    const save: BoundDraft['save'] = (next, typedAt) =>
      edit({
        label: { action: 'change', subject: caseTitle(stored, wording) },
        changes: [...others, { type: 'case', id, value: { ...stored, draft: next } }],
        ...(typedAt !== undefined && { mergeKey: `${id}:${typedAt}` }),
      });
    return bind({ draft, problems, save, schema, units });
  };
  return { root: rootWith([]), rootWith, resolved, units };
}
