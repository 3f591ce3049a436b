import type { Json } from '../../src-engine/input/draft';
import type { Project, StoredCase } from './model';

export interface ControlPoint {
  /** It lasts through every edit, and is what the fleet's record refers to. */
  id: string;
  /** Unique within the project. It follows the name. */
  key: string;
  name: string;
  /** In the order in which the crack meets them. */
  sections: StoredCase[];
}

const textOf = (value: Json | undefined): string => (typeof value === 'string' ? value : '');
const labelOrder = new Intl.Collator('en', { numeric: true });

/** Empty where the case stands alone. */
export const sectionLabel = ({ draft }: StoredCase): string => textOf(draft.section);

const placeOf = ({ draft }: StoredCase): number =>
  typeof draft.sectionOrder === 'number' ? draft.sectionOrder : Number.MAX_SAFE_INTEGER;

/** The sections with their order written in, so that no label can change it. */
export function inFixedOrder(sections: StoredCase[]): StoredCase[] {
  return sections.map((stored, i) => ({ ...stored, draft: { ...stored.draft, sectionOrder: i + 1 } }));
}

/** The name of a case's control point, or else its own. */
export const caseName = ({ draft }: StoredCase): string => textOf(draft.controlPoint) || textOf(draft.name);

export function casesInOrder({ cases }: Project): StoredCase[] {
  return Object.values(cases).sort((a, b) => a.position - b.position);
}

/** Risk cases that share a `controlPoint` are its sections; one that has none is a control point by itself. */
export function groupSections(cases: StoredCase[]): ControlPoint[] {
  const points = new Map<string, ControlPoint>();
  for (const stored of cases.filter(({ draft }) => draft.kind === 'risk')) {
    const shared = textOf(stored.draft.controlPoint);
    const key = shared ? `name:${shared}` : `case:${stored.id}`;
    const point = points.get(key) ?? { id: stored.id, key, name: caseName(stored), sections: [] };
    point.sections.push(stored);
    points.set(key, point);
  }
  for (const point of points.values()) {
    const { sections } = point;
    point.id =
      sections
        .flatMap(({ pointId }) => pointId ?? [])
        .sort()
        .at(0) ?? sections.map(({ id }) => id).sort()[0];
    sections.sort((a, b) => placeOf(a) - placeOf(b) || labelOrder.compare(sectionLabel(a), sectionLabel(b)));
  }
  return [...points.values()];
}

export function controlPointsOf(project: Project): ControlPoint[] {
  return groupSections(casesInOrder(project));
}

/** Whether it is kept out of the aircraft's total and the fleet, as a variant is. */
export const isLeftOut = ({ sections }: Pick<ControlPoint, 'sections'>): boolean =>
  sections.every(({ draft }) => draft.leftOut === true);

const counts = new WeakMap<Project['cases'], number>();

/** How many control points share the aircraft's limit. */
export function countedPoints(project: Project): number {
  const count = counts.get(project.cases) ?? controlPointsOf(project).filter((point) => !isLeftOut(point)).length;
  counts.set(project.cases, count);
  return Math.max(1, count);
}
