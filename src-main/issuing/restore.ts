import { isDeepStrictEqual } from 'node:util';
import { isDraft, type Draft } from '../../src-engine/input/draft';
import { controlPointsOf, type ControlPoint } from '../../src-shared/project/control-points';
import { unitsIn } from '../../src-shared/project/drafts';
import { inputOf, mapLinks } from '../../src-shared/project/links';
import type { Change, Edit, Project } from '../../src-shared/project/model';
import { refusal } from '../refusal';

/** The draft, with a copy of its own of whatever it shared that has changed since: datasets, and the criteria. */
function independent(draft: Draft, frozen: Project, present: Project): Draft {
  const restored = mapLinks(draft, (link) => {
    const dataset = frozen.datasets[link.datasetId];
    if (isDeepStrictEqual(dataset, present.datasets[link.datasetId])) return link;
    const input = inputOf(dataset, unitsIn(draft) ?? dataset.units);
    if (isDraft(dataset.draft.source)) input.source = dataset.draft.source;
    else delete input.source;
    return input;
  });
  const { criteria } = frozen.settings;
  return draft.criteria || isDeepStrictEqual(criteria, present.settings.criteria)
    ? restored
    : { ...restored, criteria };
}

/** The present control points that hold a section of a frozen one, or bear its name. */
export function successorsOf(point: ControlPoint, present: ControlPoint[]): ControlPoint[] {
  const ids = new Set(point.sections.map(({ id }) => id));
  return present.filter(({ key, sections }) => key === point.key || sections.some(({ id }) => ids.has(id)));
}

/** The edit that makes the control point of a section as it was issued, and changes no other. */
export function restoration(frozen: Project, caseId: string, present: Project): Edit {
  const point = controlPointsOf(frozen).find(({ sections }) => sections.some(({ id }) => id === caseId));
  if (!point) throw refusal('restore-missing');
  const successors = successorsOf(point, controlPointsOf(present));
  if (successors.length > 1) {
    throw refusal('restore-ambiguous', { name: point.name, names: successors.map(({ name }) => name).join('; ') });
  }
  const added = (successors.at(0)?.sections ?? []).filter(({ id }) => !point.sections.some((old) => old.id === id));
  return {
    label: { action: 'restore', subject: point.name },
    changes: [
      ...added.map(({ id }): Change => ({ type: 'case', id, value: null })),
      ...point.sections.map(({ id, position, draft }): Change => {
        const place = Object.hasOwn(present.cases, id) ? present.cases[id].position : position;
        return { type: 'case', id, value: { id, position: place, draft: independent(draft, frozen, present) } };
      }),
    ],
  };
}
