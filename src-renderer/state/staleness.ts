import type { Project } from '../../src-shared/project/model';
import { outdatedIn } from '../../src-shared/project/outdated';
import { useProject } from './session';

/** A case that holds a fit's old values has a `staleInput`; that fit is `notTaken`. */
type Staleness = 'staleInput' | 'notTaken';

function stalenessOf(caseIds: string[], project: Project): Staleness | null {
  const { cases, datasets } = outdatedIn(project);
  if (caseIds.some((id) => cases[id])) return 'staleInput';
  const fitIds = caseIds.filter((id) => Object.hasOwn(project.cases, id) && project.cases[id].draft.kind === 'fit');
  if (fitIds.length === 0) return null;
  const changed = [...Object.values(cases), ...Object.values(datasets)].flatMap((fits) => fits ?? []);
  return changed.some(({ fitId }) => fitIds.includes(fitId)) ? 'notTaken' : null;
}

export function useStaleness(caseIds: string[]): Staleness | null {
  return useProject((project) => stalenessOf(caseIds, project));
}
