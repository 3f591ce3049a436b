import type { Json } from '../../src-engine/input/draft';
import type { Project } from '../../src-shared/project/model';
import { changesBehind, type OutdatedBy } from '../../src-shared/project/outdated';
import { originIn } from '../../src-shared/project/ties';
import { useProject } from '../state';

/** The fit to take new values from, if a value with this `source` is outdated. One that feeds its own comes first. */
export function changedFitOf(source: Json | undefined, project: Project): OutdatedBy | undefined {
  const origin = originIn(source);
  return origin && !origin.cut ? changesBehind({ origin }, project).at(0) : undefined;
}

/** Whether any value with one of these sources is outdated. */
export function useStale(...sources: (Json | undefined)[]): boolean {
  return useProject((project) => sources.some((source) => changedFitOf(source, project) !== undefined));
}
