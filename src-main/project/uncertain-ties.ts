import type { Draft } from '../../src-engine/input/draft';
import { basisOf } from '../../src-shared/project/fits';
import { resolveCase } from '../../src-shared/project/links';
import { mapCaseTies, withOrigin } from '../../src-shared/project/ties';
import { caseHash } from './case-hash';
import type { ProjectStore } from './store';

/** A resolved case, with the mark of an uncertain fit on the values that an earlier engine took from it unmarked. */
export function withUncertainTies(
  input: Draft,
  { project, results }: Pick<ProjectStore, 'project' | 'results'>,
): Draft {
  return mapCaseTies(input, (tie) => {
    const { caseId, basis, uncertain } = tie.origin;
    if (uncertain || caseId === undefined || !Object.hasOwn(project.cases, caseId)) return undefined;
    const fit = project.cases[caseId];
    const summary = basisOf(fit, project) === basis ? results.summary(caseHash(resolveCase(fit.draft, project))) : null;
    return summary?.kind === 'fit' && summary.uncertain
      ? withOrigin(tie, { ...tie.origin, uncertain: true })
      : undefined;
  });
}
