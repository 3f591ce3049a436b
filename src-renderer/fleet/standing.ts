import type { AircraftState, FleetState } from '../../src-engine/fleet/state';
import { itemRating } from '../../src-shared/results/fleet/words';

type Counts = FleetState['counts'];

function standingAt({ standing, points }: AircraftState, place: number, asOf: string): keyof Counts {
  const point = points.at(place);
  if (standing === 'retired') return standing;
  if (!point) return 'unknown';
  if (point.next.overdue) return 'overdue';
  return itemRating(point.next, asOf) ? 'due-soon' : 'clear';
}

/** How many aircraft stand how at one place in `controlPoints`. */
export function countsAt({ aircraft, asOf }: FleetState, place: number): Counts {
  const counts = { overdue: 0, 'due-soon': 0, clear: 0, unknown: 0, retired: 0 };
  for (const each of aircraft) counts[standingAt(each, place, asOf)]++;
  return counts;
}

/** The places of the control points. Where more than `room` would hide some, the overdue and the due soon come first. */
export function columnOrder(state: FleetState, room: number): number[] {
  const places = [...state.controlPoints.keys()];
  if (places.length <= room) return places;
  const urgency = places.map((place) => {
    const counts = countsAt(state, place);
    return counts.overdue > 0 ? 2 : Math.sign(counts['due-soon']);
  });
  return places.sort((a, b) => urgency[b] - urgency[a]);
}
