import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { sourceSchema, type Source } from '../../src-engine/input/fields';
import type { Records } from '../../src-engine/input/records';
import type { Units } from '../../src-engine/input/units';
import { roleOfField } from '../../src-engine/risk/roles';
import { caseTitle } from '../../src-shared/project/case-title';
import { caseName, controlPointsOf, inFixedOrder, sectionLabel } from '../../src-shared/project/control-points';
import { asDraft, unitsIn, without } from '../../src-shared/project/drafts';
import { fitsOf } from '../../src-shared/project/fits';
import { inputOf } from '../../src-shared/project/links';
import { pictureOf } from '../../src-shared/project/pictures';
import { applyChanges } from '../../src-shared/project/model';
import type { Change, Dataset, DatasetRole, Edit, Project, StoredCase } from '../../src-shared/project/model';
import { mapTables, RECORDS_UNITS } from '../../src-shared/project/table-reference';
import { changeTies, mapCaseTies } from '../../src-shared/project/ties';
import type { SourcedCase } from '../import/case-file';
import { checkPicture } from '../import/picture';
import { currentWording } from '../language';
import { refusal } from '../refusal';
import { tyingTo } from './file-ties';
import { packRows } from './packed-table';
import type { PictureStore } from './picture-store';
import type { ProjectStore } from './store';
import type { TableStore } from './table-store';

/** Leaves room for a number within a name's 200 characters. */
const MAX_NUMBERED_STEM = 190;

/** The dataset that holds `input`: one of `datasets` with that name and content, or else a new one, added to them. */
function datasetFor(input: Draft, source: Source, role: DatasetRole, units: Units, datasets: Dataset[]): Dataset {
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

/** A valid case with a reference in place of each table of records. */
function withReferences(draft: Draft, tables: TableStore): Draft {
  const light = (value: Json): Json => {
    if (!isDraft(value) || !Array.isArray(value.rows)) return value;
    const { columns, formats, rows, lines, source } = value as Records;
    const headings = columns.map((name, i) => ({ name, ...formats?.at(i) }));
    return { ...tables.hold(packRows(headings, { rows, lines })), ...(source && { source }) };
  };
  return Object.fromEntries(Object.entries(draft).map(([field, value]) => [field, light(value)]));
}

/** A case's draft with a reference in place of its picture's bytes. */
function withStoredPicture({ file, draft }: SourcedCase, pictures: PictureStore): Draft {
  const picture = pictureOf(draft);
  if (!picture) return draft;
  if (picture.data === undefined) throw refusal('picture-not-embedded', { file });
  const content = Buffer.from(picture.data, 'base64');
  const type = checkPicture({ file: `${file} (${picture.name})`, content });
  return { ...draft, picture: pictures.hold(picture.name, type, content) };
}

/** A case's draft with a link in place of each table of records, and of each input that names a dataset. */
function withLinks(stored: StoredCase, datasets: Dataset[]): Draft {
  const draft = mapTables(stored.draft, (reference) => {
    const { dataset, file } = reference.source ?? {};
    const name =
      dataset ?? (file?.name || caseName(stored) || currentWording().t('titles.untitled')).slice(0, MAX_NUMBERED_STEM);
    const source = { ...reference.source, dataset: name };
    return { datasetId: datasetFor(reference, source, 'records', RECORDS_UNITS, datasets).id };
  });
  const units = unitsIn(draft);
  if (!units) return draft;
  const visitFields = (fields: Draft): Draft =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, visit(value, roleOfField[name])]));
  const visit = (value: Json, role?: DatasetRole): Json => {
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

/** Export writes a project's criteria in for the sake of what their limit applies to. Where they are this project's too, they are not the case's own. */
function withoutSharedCriteria(draft: Draft, { settings }: Project): Draft {
  const criteria = asDraft(draft.criteria);
  const sfpof = without(asDraft(criteria.sfpof), ['controlPoints']);
  const shared = 'appliesTo' in sfpof && isDeepStrictEqual({ ...criteria, sfpof }, settings.criteria);
  return shared ? without(draft, ['criteria']) : draft;
}

/** Sections that follow their labels keep their places when one that states its own joins them. */
function sectionsToFix(added: StoredCase[], project: Project): StoredCase[] {
  const joined = new Set(added.flatMap(({ draft }) => ('sectionOrder' in draft ? [draft.controlPoint] : [])));
  return controlPointsOf(project)
    .filter(
      ({ name, sections }) =>
        joined.has(name) && sections.every(({ draft }) => draft.controlPoint && !('sectionOrder' in draft)),
    )
    .flatMap(({ sections }) => inFixedOrder(sections));
}

/** The one edit that adds valid, self-contained cases to the end of a project. */
export function additionOf(cases: SourcedCase[], { project, tables, pictures }: ProjectStore): Edit {
  const wording = currentWording();
  const path = cases.find(({ draft }) => draft.kind === 'path');
  if (path) throw refusal('path-not-stored', { file: path.file });
  const tracking = cases.find(({ draft }) => draft.kind === 'tracking');
  if (tracking) throw refusal('tracking-not-stored', { file: tracking.file });
  const existing = Object.values(project.cases);
  const places = new Set(existing.map(placeOf));
  const end = existing.reduce((last, { position }) => Math.max(last, position), 0);
  const arrivals = cases.map((arrival, i) => ({
    id: randomUUID(),
    position: end + i + 1,
    draft: withoutSharedCriteria(withReferences(withStoredPicture(arrival, pictures), tables), project),
  }));
  const tying = tyingTo([...arrivals.filter(({ draft }) => draft.kind === 'fit'), ...fitsOf(project)], project);
  const retied = changeTies(project, () => tying);
  const datasets = Object.values(applyChanges(project, retied).datasets);

  const added = arrivals.map((arrival, i): StoredCase => {
    const { file } = cases[i];
    const stored = { ...arrival, draft: withLinks({ ...arrival, draft: mapCaseTies(arrival.draft, tying) }, datasets) };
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
      ...retied,
      ...newDatasets.map((value): Change => ({ type: 'dataset', id: value.id, value })),
      ...[...sectionsToFix(added, applyChanges(project, retied)), ...added].map((value): Change => ({
        type: 'case',
        id: value.id,
        value,
      })),
    ],
  };
}
