import type { FleetState } from '../../src-engine/fleet/state';
import { ACCURACY, compareAcrossEngines } from './corrections';
import type { Comparison } from './differences';

/** What another engine must agree on: when each aircraft's next work falls due at each control point. */
const dueTimes = ({ aircraft }: FleetState): object => ({
  aircraft: aircraft.map(({ tail, points }) => ({
    tail,
    due: points.map((point) => point && { hours: point.next.hours }),
  })),
});

const risks = ({ aircraft }: FleetState): object => ({
  aircraft: aircraft.map(({ tail, points }) => ({ tail, sfpof: points.map((point) => point?.sfpof ?? null) })),
});

/** Holds the fleet's state that another engine issued against the present one. The order of the due list may change. */
export function compareFleetsAcrossEngines(issued: FleetState, present: FleetState): Comparison {
  const parts = [
    compareAcrossEngines(dueTimes(issued), dueTimes(present), ACCURACY.derived),
    compareAcrossEngines(risks(issued), risks(present), ACCURACY.tracked),
  ];
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  return {
    agreement: count > 0 ? 'different' : 'withinTolerance',
    count,
    differences: parts.flatMap(({ differences }) => differences),
  };
}
