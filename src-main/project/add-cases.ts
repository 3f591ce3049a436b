import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { sourceSchema, type Source } from '../../src-engine/input/fields';
import { unitsSchema, type Units } from '../../src-engine/input/units';
import { roleOfField, type Role } from '../../src-engine/risk/roles';
import { sectionLabel } from '../../src-shared/project/control-points';
import { inputOf } from '../../src-shared/project/links';
import type { Change, Dataset, Edit, Project, StoredCase } from '../../src-shared/project/model';
import { wordingFor } from '../../src-shared/translation';
import { caseTitle } from '../../src-shared/verdict';
import type { SourcedCase } from '../import/case-file';
import { refusal } from '../refusal';

/** Leaves room for a number within a name's 200 characters. */
const MAX_NUMBERED_STEM = 190;

/** The dataset that holds `input`: one of `datasets` with that name and content, or else a new one, added to them. */
function datasetFor(input: Draft, source: Source, role: Role, units: Units, datasets: Dataset[]): Dataset {
  const { dataset: wanted = '', ...provenance } = source;
  const draft: Draft = { ...input, source: provenance };
  if (Object.keys(provenance).length === 0) delete draft.source;

  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted.slice(0, MAX_NUMBERED_STEM)} (${number})`;
    const candidate = { id: randomUUID(), name, role, units, draft };
    const namesakes = datasets.filter((dataset) => dataset.name === name && dataset.role === role);
    const same = namesakes.find((dataset) => isDeepStrictEqual(inputOf(dataset, units), inputOf(candidate, units)));
    if (same) return same;
    if (namesakes.length === 0) {
      datasets.push(candidate);
      return candidate;
    }
  }
}

/** The draft with a link in place of each input that names a dataset. */
function withLinks(draft: Draft, datasets: Dataset[]): Draft {
  const units = unitsSchema.safeParse(draft.units).data;
  if (!units) return draft;
  const visitFields = (fields: Draft): Draft =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, visit(value, roleOfField[name])]));
  const visit = (value: Json, role?: Role): Json => {
    if (Array.isArray(value)) return value.map((entry) => visit(entry));
    if (!isDraft(value)) return value;
    const source = sourceSchema.safeParse(value.source).data;
    if (!role || !source?.dataset) return visitFields(value);
    return { datasetId: datasetFor(value, source, role, units, datasets).id };
  };
  return visitFields(draft);
}

/** What no two cases may share; nothing for a case that stands alone. */
function placeOf(stored: StoredCase): string | undefined {
  const { kind, controlPoint } = stored.draft;
  return controlPoint ? JSON.stringify([kind, controlPoint, sectionLabel(stored)]) : undefined;
}

/** The one edit that adds valid, self-contained cases to the end of a project. */
export function additionOf(cases: SourcedCase[], project: Project): Edit {
  const wording = wordingFor('en');
  const existing = Object.values(project.cases);
  const places = new Set(existing.map(placeOf));
  const end = existing.reduce((last, { position }) => Math.max(last, position), 0);
  const datasets = Object.values(project.datasets);

  const added = cases.map(({ file, draft }, i): StoredCase => {
    const stored = { id: randomUUID(), position: end + i + 1, draft: withLinks(draft, datasets) };
    const place = placeOf(stored);
    if (place && places.has(place)) throw refusal('section-exists', { file, title: caseTitle(stored, wording) });
    places.add(place);
    return stored;
  });

  const newDatasets = datasets.filter(({ id }) => !Object.hasOwn(project.datasets, id));
  const subject =
    added.length === 1 ? caseTitle(added[0], wording) : wording.t('dialogs.cases', { count: added.length });
  return {
    label: { action: 'add', subject },
    changes: [
      ...newDatasets.map((value): Change => ({ type: 'dataset', id: value.id, value })),
      ...added.map((value): Change => ({ type: 'case', id: value.id, value })),
    ],
  };
}
