import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { caseName, casesInOrder } from '../../src-shared/project/control-points';
import type { Dataset, StoredCase } from '../../src-shared/project/model';
import { freeName } from '../components/names';
import { newFitDraft } from '../fits/new-draft';
import { unitsOf } from '../inputs/new-draft';
import { currentProject, newId } from '../state';
import { currentWording } from '../state/wording';

/** The units that the project works in: those of its first case. */
export function usualUnits(): Units {
  return unitsOf(casesInOrder(currentProject()).at(0)?.draft ?? {});
}

/** A case of a dataset's records, named after it, to stand last in the project. */
function caseOf(records: Dataset, draft: Draft): StoredCase {
  const cases = casesInOrder(currentProject());
  const name = freeName(
    records.name,
    cases.filter((stored) => stored.draft.kind === draft.kind).map(caseName),
    currentWording(),
  );
  const position = (cases.at(-1)?.position ?? 0) + 1;
  return { id: newId(), position, draft: { ...draft, name, data: { datasetId: records.id } } };
}

export function newFitOf(model: FitModel, records: Dataset, columns: Draft): StoredCase {
  return caseOf(records, { ...newFitDraft(model), ...columns, units: usualUnits() });
}
