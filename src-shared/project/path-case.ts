import type { Draft } from '../../src-engine/input/draft';
import { labelFields } from '../../src-engine/input/fields';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import type { ControlPoint } from './control-points';
import { resolveCase } from './links';
import type { Project } from './model';

export const pathSlot = ({ sections }: ControlPoint): string => `path:${sections[0].id}`;

/** The whole path of a control point. It holds no labels, so that renaming computes nothing again. */
export function pathCaseOf(point: ControlPoint, project: Project): Draft & { kind: 'path' } {
  const sections = point.sections.map(({ draft }) => {
    const fields = Object.entries(withoutSupplements(resolveCase(draft, project)));
    return Object.fromEntries(fields.filter(([name]) => !Object.hasOwn(labelFields, name)));
  });
  return { kind: 'path', sections };
}
