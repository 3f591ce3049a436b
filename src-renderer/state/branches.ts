import type { Kind } from '../../src-engine/analyses';
import { casesInOrder } from '../../src-shared/project/control-points';
import type { Project, StoredCase } from '../../src-shared/project/model';
import { studyKinds } from '../../src-shared/studies/kinds';

/** The tree's branches after the control points, each with the kinds of case that it lists. Each has a list screen. */
const branchKinds = { fits: ['fit'], studies: studyKinds } satisfies Record<string, Kind[]>;

export type Branch = keyof typeof branchKinds;
export const branches = Object.keys(branchKinds) as Branch[];

export function branchOf({ draft }: StoredCase): Branch | undefined {
  return branches.find((branch) => branchKinds[branch].some((kind) => kind === draft.kind));
}

export function casesOfBranch(branch: Branch, project: Project): StoredCase[] {
  return casesInOrder(project).filter((stored) => branchOf(stored) === branch);
}
