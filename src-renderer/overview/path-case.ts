import { useMemo } from 'react';
import type { ControlPoint } from '../../src-shared/project/control-points';
import { pathCaseOf } from '../../src-shared/project/path-case';
import { useProject } from '../state';
import { awaitedAssessment, useSession } from '../state/session';

/** A control point's whole path, or `null` while a section is incomplete. */
export function usePathCase(point: ControlPoint): ReturnType<typeof pathCaseOf> | null {
  const project = useProject((whole) => whole);
  const complete = useSession(({ assessments }) =>
    point.sections.every(({ id }) => (assessments[id] ?? awaitedAssessment).state !== 'incomplete'),
  );
  return useMemo(() => (complete ? pathCaseOf(point, project) : null), [complete, point, project]);
}
