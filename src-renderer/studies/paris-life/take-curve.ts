import type { Draft } from '../../../src-engine/input/draft';
import type { ParisResult } from '../../../src-engine/studies/paris-life/result';
import type { Change, Dataset, Project } from '../../../src-shared/project/model';

export type CurveRole = 'growth' | 'geometry';

export interface CurveTarget {
  /** The sections that take the curves. With none, they only become datasets. */
  caseIds: string[];
  roles: CurveRole[];
}

/** The changes that keep the mean curve, or its K/σ, as datasets of that name, and link the sections to them. */
export function takeCurve(
  { crack, geometry, units }: ParisResult,
  { caseIds, roles, name, source }: CurveTarget & { name: string; source: Draft },
  project: Project,
  newId: () => string,
): Change[] {
  const points = { growth: crack.mean, geometry };
  const datasets = roles.map((role): Dataset => ({
    id: newId(),
    name,
    role,
    units,
    draft: { points: points[role], source },
  }));
  const links = Object.fromEntries(datasets.map(({ id, role }) => [role, { datasetId: id }]));
  return [
    ...datasets.map((value): Change => ({ type: 'dataset', id: value.id, value })),
    ...caseIds.map((id): Change => {
      const section = project.cases[id];
      return { type: 'case', id, value: { ...section, draft: { ...section.draft, ...links } } };
    }),
  ];
}
