import type { Json } from '../../src-engine/input/draft';
import { basisOf } from '../../src-shared/project/fits';
import type { Project } from '../../src-shared/project/model';
import { outdatedIn } from '../../src-shared/project/outdated';
import { originIn } from '../../src-shared/project/ties';
import { useProject } from '../state';

/** The id of the fit to take new values from, if a value with this `source` is outdated. One that feeds its own comes first. */
export function changedFitOf(source: Json | undefined, project: Project): string | undefined {
  const origin = originIn(source);
  if (origin?.caseId === undefined || origin.cut || !Object.hasOwn(project.cases, origin.caseId)) return undefined;
  const upstream = outdatedIn(project).cases[origin.caseId]?.at(0);
  if (upstream) return upstream.fitId;
  return basisOf(project.cases[origin.caseId], project) === origin.basis ? undefined : origin.caseId;
}

/** Whether any value with one of these sources is outdated. */
export function useStale(...sources: (Json | undefined)[]): boolean {
  return useProject((project) => sources.some((source) => changedFitOf(source, project) !== undefined));
}
