import { useMemo } from 'react';
import type { FleetOutlook } from '../../src-engine/fleet/result';
import { fleetSlot } from '../../src-shared/api';
import { isLeftOut } from '../../src-shared/project/control-points';
import { api, useProject } from '../state';
import { useControlPoints } from '../state/control-points';
import { useDemanded, type Demanded } from '../state/on-demand';
import { useSession } from '../state/session';

/** It follows the table, the criteria and the first section of every control point. */
export function useFleetOutlook(caseId: string): Demanded<FleetOutlook> {
  const points = useControlPoints();
  const criteria = useProject(({ settings }) => settings.criteria);
  const assessments = useSession((session) => session.assessments);
  const unsaved = useSession((session) => session.unsaved);
  const key = useMemo(() => {
    const members = points.map(({ name, sections }) => [name, isLeftOut({ sections }), assessments[sections[0].id]]);
    return JSON.stringify([assessments[caseId], criteria, members]);
  }, [caseId, points, criteria, assessments]);
  return useDemanded(fleetSlot(caseId), key, !unsaved, () => api.fleetOutlook(caseId));
}
