import { convertDraft } from '../../src-engine/input/conversion';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { roles } from '../../src-engine/risk/roles';
import { countedPoints } from './control-points';
import { asDraft, unitsIn } from './drafts';
import type { Dataset, Project } from './model';

/** Stands in a case's draft where the input is a dataset's. */
export type Link = { datasetId: string };

export function isLink(value: unknown): value is Link {
  return isDraft(value) && typeof value.datasetId === 'string';
}

/** The draft with each link replaced. */
export function mapLinks(draft: Draft, replace: (link: Link) => Json): Draft {
  const visit = (value: Json): Json => {
    if (isLink(value)) return replace(value);
    if (Array.isArray(value)) return value.map(visit);
    return isDraft(value) ? mapLinks(value, replace) : value;
  };
  return Object.fromEntries(Object.entries(draft).map(([key, value]) => [key, visit(value)]));
}

export function linkedDatasetIds(draft: Draft): string[] {
  const ids = new Set<string>();
  mapLinks(draft, (link) => (ids.add(link.datasetId), link));
  return [...ids];
}

/** A dataset's input in a case's units, under the dataset's name. */
export function inputOf(dataset: Dataset, units: Units): Draft {
  const { role, draft } = dataset;
  const input = role === 'records' ? draft : convertDraft(draft, roles[role], dataset.units, units);
  return { ...input, source: { ...(isDraft(input.source) ? input.source : {}), dataset: dataset.name } };
}

/** Whether criteria share one limit among all of the aircraft's control points. */
export const sharesAircraftLimit = (criteria: Json | undefined): boolean =>
  asDraft(asDraft(criteria).sfpof).appliesTo === 'aircraft';

/** A section's own criteria or else the project's, with the project's count of control points where that matters. */
export function criteriaOf({ criteria: own }: Partial<Draft>, project: Project): Json {
  const criteria = own ?? project.settings.criteria;
  if (!isDraft(criteria) || !sharesAircraftLimit(criteria)) return criteria;
  return { ...criteria, sfpof: { ...asDraft(criteria.sfpof), controlPoints: countedPoints(project) } };
}

/** The self-contained case: its datasets written in, and the project's criteria unless it has its own. Records stay references. */
export function resolveCase(draft: Draft, project: Project): Draft {
  const { datasets } = project;
  const units = unitsIn(draft);
  const resolved = mapLinks(draft, ({ datasetId }) => {
    const dataset = Object.hasOwn(datasets, datasetId) ? datasets[datasetId] : undefined;
    return dataset ? inputOf(dataset, units ?? dataset.units) : null;
  });
  return draft.kind === 'risk' ? { ...resolved, criteria: criteriaOf(resolved, project) } : resolved;
}
