import type { FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { caseName, casesInOrder } from '../../src-shared/project/control-points';
import { fitsOf } from '../../src-shared/project/fits';
import type { Dataset, StoredCase } from '../../src-shared/project/model';
import { newFitDraft } from '../fits/new-draft';
import { unitsOf } from '../inputs/new-draft';
import { currentProject, newId } from '../state';
import { freeName } from './dataset-name';

/** The units that the project works in: those of its first case. */
export function usualUnits(): Units {
  return unitsOf(casesInOrder(currentProject()).at(0)?.draft ?? {});
}

/** A fit of a dataset's records, named after it, to stand last in the project. */
export function newFitOf(model: FitModel, records: Dataset, columns: Draft): StoredCase {
  const project = currentProject();
  const name = freeName(records.name, fitsOf(project).map(caseName));
  return {
    id: newId(),
    position: (casesInOrder(project).at(-1)?.position ?? 0) + 1,
    draft: { ...newFitDraft(model), name, units: usualUnits(), data: { datasetId: records.id }, ...columns },
  };
}
