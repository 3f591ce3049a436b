import type { Draft } from '../../src-engine/input/draft';
import type { FitOrigin } from '../../src-engine/input/fields';
import { caseName } from '../../src-shared/project/control-points';
import { basisOf } from '../../src-shared/project/fits';
import type { Project, StoredCase } from '../../src-shared/project/model';
import { changesBehind } from '../../src-shared/project/outdated';
import { mapCaseTies, withOrigin, type TieChange } from '../../src-shared/project/ties';

const unbound = ({ name, model, basis, result, uncertain }: FitOrigin): FitOrigin => ({
  name,
  model,
  basis,
  result,
  ...(uncertain && { uncertain }),
});

/** A resolved case for a file, where ids mean nothing: each tie has its fit's present name, and says if it is outdated. */
export function withFileTies(input: Draft, project: Project): Draft {
  return mapCaseTies(input, (tie) => {
    const { caseId } = tie.origin;
    if (caseId === undefined || !Object.hasOwn(project.cases, caseId)) return undefined;
    const outdated = changesBehind(tie, project).length > 0;
    const name = caseName(project.cases[caseId]);
    return withOrigin(tie, { ...unbound(tie.origin), name, ...(outdated && { outdated }) });
  });
}

/** Ties each value to the one of `fits` that it names. Of namesakes, one with the same data and settings is chosen. */
export function tyingTo(fits: StoredCase[], project: Project): TieChange {
  return (tie) => {
    const { name, model, basis, caseId } = tie.origin;
    if (caseId !== undefined && Object.hasOwn(project.cases, caseId)) return undefined;
    const namesakes = fits.filter((fit) => caseName(fit) === name);
    const fit =
      namesakes.find((candidate) => basisOf(candidate, project) === basis) ??
      namesakes.find(({ draft }) => draft.model === model) ??
      namesakes.at(0);
    if (fit) return withOrigin(tie, { ...unbound(tie.origin), caseId: fit.id });
    return caseId === undefined ? undefined : withOrigin(tie, unbound(tie.origin));
  };
}
