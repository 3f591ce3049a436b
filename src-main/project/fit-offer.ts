import type { FitResult } from '../../src-engine/fitting/result';
import { caseName } from '../../src-shared/project/control-points';
import { basisOf } from '../../src-shared/project/fits';
import { resolveCase } from '../../src-shared/project/links';
import type { Project, StoredCase } from '../../src-shared/project/model';
import type { FitOffer } from '../../src-shared/project/take-fit';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { refusal } from '../refusal';
import { caseHash } from './case-hash';

/** `result` must be that of the fit as `project` has it. Of two statuses, "illustrative" claims the less. */
export function offerOf(
  fit: StoredCase,
  project: Project,
  { model, units, inputs, a90_95, uncertain }: FitResult,
): FitOffer {
  const name = caseName(fit);
  if (!units) throw refusal('fit-without-units', { fit: name });
  const input = resolveCase(fit.draft, project);
  const statuses = flaggedInputs(input).map(({ status }) => status);
  const status = statuses.includes('illustrative') ? 'illustrative' : statuses.at(0);
  const origin = { name, model, caseId: fit.id, basis: basisOf(fit, project), result: caseHash(input) };
  return {
    origin: { ...origin, ...(uncertain && { uncertain }) },
    units,
    inputs,
    ...(a90_95 && { detectableSize: a90_95 }),
    ...(status && { status }),
  };
}
