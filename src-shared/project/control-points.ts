import type { Json } from '../../src-engine/input/draft';
import type { Project, StoredCase } from './model';

export interface ControlPoint {
  /** Unique within the project. */
  key: string;
  name: string;
  /** In the order of their labels. */
  sections: StoredCase[];
}

const textOf = (value: Json | undefined): string => (typeof value === 'string' ? value : '');
const labelOrder = new Intl.Collator('en', { numeric: true });

/** Empty where the case stands alone. */
export const sectionLabel = ({ draft }: StoredCase): string => textOf(draft.section);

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
    const point = points.get(key) ?? { key, name: caseName(stored), sections: [] };
    point.sections.push(stored);
    points.set(key, point);
  }
  for (const { sections } of points.values()) {
    sections.sort((a, b) => labelOrder.compare(sectionLabel(a), sectionLabel(b)));
  }
  return [...points.values()];
}

export function controlPointsOf(project: Project): ControlPoint[] {
  return groupSections(casesInOrder(project));
}
