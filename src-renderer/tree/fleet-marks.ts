import { useMemo } from 'react';
import type { FleetState } from '../../src-engine/fleet/state';
import type { Rating } from '../../src-engine/risk/criteria';
import { isLeftOut, type ControlPoint } from '../../src-shared/project/control-points';
import { fleetCounts, fleetRating } from '../../src-shared/results/fleet/words';
import type { Wording } from '../../src-shared/translation';
import { countsAt } from '../fleet/standing';
import { useWording } from '../state';
import { useControlPoints } from '../state/control-points';
import { useFleetState } from '../state/fleet';

/** How the real aircraft stand, in all or at one control point. */
export interface FleetMark {
  /** `null` until it is known. */
  rating: Rating | null;
  text: string;
  overdue: number;
  stale: boolean;
}

export const WHOLE_FLEET = '';

const SEVERITY: Rating[] = ['unacceptable', 'marginal', 'acceptable'];

/** A clear fleet does not make up for a verdict that is lacking. */
export function worseOf(nominal: Rating | null, fleet: Rating | null = null): Rating | null {
  if (nominal === null && fleet === 'acceptable') return null;
  return SEVERITY.find((rating) => rating === nominal || rating === fleet) ?? null;
}

/** By the id of each control point's first section, and `WHOLE_FLEET`. */
export function fleetMarks(
  state: FleetState | null,
  stale: boolean,
  points: ControlPoint[],
  wording: Wording,
): Map<string, FleetMark> {
  const unknown = { rating: null, text: wording.t('board.tree.unknown'), overdue: 0, stale: true };
  const counted = points.filter((point) => !isLeftOut(point)).map(({ sections }) => sections[0].id);
  const marks = new Map<string, FleetMark>([WHOLE_FLEET, ...counted].map((key) => [key, unknown]));
  if (!state) return marks;
  const markOf = (of: FleetState): FleetMark => ({
    rating: fleetRating(of),
    text: fleetCounts(of, wording),
    overdue: of.counts.overdue,
    stale,
  });
  marks.set(WHOLE_FLEET, markOf(state));
  for (const [place, { caseId, state: progress }] of state.controlPoints.entries()) {
    if (progress !== 'computing') marks.set(caseId, markOf({ ...state, counts: countsAt(state, place) }));
  }
  return marks;
}

/** There are none where the project has no aircraft. */
export function useFleetMarks(): Map<string, FleetMark> {
  const wording = useWording();
  const points = useControlPoints();
  const { result, stale, state } = useFleetState();
  const absent = state === 'absent';
  return useMemo(
    () => (absent ? new Map<string, FleetMark>() : fleetMarks(result, stale, points, wording)),
    [absent, result, stale, points, wording],
  );
}
