import { analysisOf, type ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import type { SupplementName, SupplementOf } from '../../src-engine/risk/supplements';
import { supplementSlot } from '../../src-shared/api';
import { resolveCase } from '../../src-shared/project/links';
import type { Project } from '../../src-shared/project/model';
import { caseHash } from '../project/case-hash';
import type { ProjectStore } from '../project/store';
import type { Derived } from './derived';
import { carrying, type CarriedCase } from './engine/case-tables';

const carried = (input: Draft, { tables }: ProjectStore): CarriedCase =>
  carrying(input, (hash) => tables.bytesOf(hash));

/** The result of a self-contained case of any kind, without its supplements. */
export function caseValue(slot: string, whole: Draft, caseId?: string): Derived<ResultOf> {
  const input = withoutSupplements(whole);
  return {
    slot,
    caseId,
    key: caseHash(input),
    compute: ({ run, store }) => run('run', carried(input, store)),
    summarise: (result) => analysisOf(result).summarise(result),
  };
}

/** `null` unless the case asks for it. Its key covers the case and no other supplement's settings. */
export function supplementValue(project: Project, caseId: string, name: SupplementName): Derived<SupplementOf> | null {
  const draft = Object.hasOwn(project.cases, caseId) ? project.cases[caseId].draft : {};
  if (!Object.hasOwn(draft, name)) return null;
  const input = withoutSupplements(resolveCase(draft, project), name);
  return {
    slot: supplementSlot(caseId, name),
    caseId,
    key: caseHash(input),
    compute: ({ run, store }) => run('supplement', { name, input: carried(input, store) }),
    keyIn: (later) => supplementValue(later, caseId, name)?.key,
  };
}
