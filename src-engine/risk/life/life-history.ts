import { sum } from '../../numerics/statistics';
import type { Progress } from '../../progress';
import type { History } from '../history';
import type { InspectionResult } from '../result';
import type { RiskCase } from '../schema';
import { flownOf } from './events';
import type { Life } from './life';
import type { RecordChance } from './record';
import { hasRepairs } from './structures';

export interface LifeHistory extends History {
  /** In order of time. */
  inspections(): InspectionResult[];
  record: RecordChance[];
  /**
   * By how much the survivors and the failed miss being the whole, in the end. They are integrated apart, so this tells
   * of mass that was lost or made up on the way, whatever the resolution.
   */
  imbalance(): number;
}

/** Runs the fold through all the case's events. */
export function historyOf(input: RiskCase, entry: Life, progress: Progress): LifeHistory {
  const lives: Life[] = [];
  for (const life of entry.onward()) {
    progress(Math.min(1, life.stretch.start / input.serviceLife));
    lives.push(life);
  }
  const { ensemble } = lives[lives.length - 1];
  const flies = ({ coming, stretch }: Life): boolean => coming?.time !== stretch.start;

  const inspectionOf = (life: Life): InspectionResult[] => {
    if (life.last?.event.type !== 'inspection') return [];
    const { time, findings } = life.last.event;
    const { found } = life.last;
    const repairs = ensemble.location.structures.map(({ name }, i) => ({ to: name, found: found[i] }));
    // The next flight is flown after the hour's other events too.
    const { sfpof } = life.while((event) => event.time === time && event.type !== 'inspection').stretch.opening();
    const told = { ...(hasRepairs(input) && { repairs }), ...(findings && { findings }) };
    return [{ time, found: Math.min(1, sum(found)), ...told, sfpofAfter: sfpof }];
  };
  return {
    stretches: lives.filter((life) => life === entry || flies(life)).map(({ stretch }) => stretch),
    flown: flownOf(input),
    inspections: () => lives.flatMap(inspectionOf),
    record: lives.flatMap(({ last }) => last?.record ?? []),
    imbalance: () => Math.abs(ensemble.survivors(ensemble.start) + ensemble.failed(ensemble.tally(ensemble.start)) - 1),
  };
}
