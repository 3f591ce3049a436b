import type { Draft } from '../../src-engine/input/draft';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import type { ControlPoint } from './control-points';
import { withoutLabels } from './drafts';
import { resolveCase } from './links';
import type { Project } from './model';

export const pathSlot = ({ sections }: ControlPoint): string => `path:${sections[0].id}`;

/** The whole path of a control point. It holds no labels, so that renaming computes nothing again. */
export function pathCaseOf(point: ControlPoint, project: Project): Draft & { kind: 'path' } {
  const sections = point.sections.map(({ draft }) => withoutLabels(withoutSupplements(resolveCase(draft, project))));
  return { kind: 'path', sections };
}
