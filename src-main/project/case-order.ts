import { casesInOrder, controlPointsOf } from '../../src-shared/project/control-points';
import type { Project, StoredCase } from '../../src-shared/project/model';

/** Every case in the order of the project tree: control points with their sections, then the rest. */
export function casesInTreeOrder(project: Project): StoredCase[] {
  const sections = controlPointsOf(project).flatMap((point) => point.sections);
  return [...new Set([...sections, ...casesInOrder(project)])];
}
