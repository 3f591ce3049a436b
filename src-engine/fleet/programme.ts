import type { Pod } from '../distributions/schema';
import { Crack } from '../fracture/crack';
import { intervalsOf } from '../risk/damage-tolerance/intervals';
import { findsDetectable, techniqueOf } from '../risk/damage-tolerance/schedule';
import { EquivalentHours } from '../risk/life/equivalent-hours';
import type { Modification } from '../risk/life/schema';
import { DEFAULT_MIN_INTERVAL } from '../risk/plan/schema';
import { inOrder, type RiskCase } from '../risk/schema';

/** Hours that differ by less are the same. */
export const SAME_HOURS = 1e-6;
export const tidy = (hours: number): number => Math.round(hours * 1e6) / 1e6;

/** A way to inspect. */
export interface Technique {
  pod: Pod;
  probability?: number;
}

export type Rework = Pick<Modification, 'time' | 'to' | 'cracks'>;

/** What is asked of every part at a control point. Times are in equivalent hours, and a `method` is a place in `methods`. */
export interface Programme {
  methods: Technique[];
  /** Both in order of time. */
  inspections: { time: number; method: number }[];
  modifications: Rework[];
  /** The method where no inspection is listed: the plan's, or else the binding rule's. */
  spareMethod: number | null;
  /** The damage-tolerance rule, where it is binding. */
  rule: { first: number; interval: number; detectableSize: number; method: number } | null;
  tolerance: number;
  /** These two are in flight hours. An inspection that buys less than `minInterval` is not worth repeating. */
  serviceLife: number;
  minInterval: number;
}

/** The technique's place in the list, to which it is added if it is new. */
export function placeAmong(methods: Technique[], { pod, probability }: Technique): number {
  const spelt = JSON.stringify([pod, probability]);
  const known = methods.findIndex(
    (each) =>
      each.probability === probability && (each.pod === pod || JSON.stringify([each.pod, probability]) === spelt),
  );
  return known >= 0 ? known : methods.push({ pod, probability }) - 1;
}

export function programmeOf(point: RiskCase, tolerance: number): Programme {
  const { plan, damageTolerance, serviceLife } = point;
  const methods: Technique[] = [];
  const nominal = new EquivalentHours(point.usage);
  // Under a nominal usage, a listed hour can be read as flown or as equivalent. The earlier reading holds.
  const equivalent = (time: number): number => Math.min(time, nominal.at(time));
  const inspections = inOrder(point.inspections).map((each) => ({
    time: equivalent(each.time),
    method: placeAmong(methods, each),
  }));
  const modifications = (point.modifications ?? [])
    .map(({ time, to, cracks }) => ({ time: equivalent(time), to, cracks }))
    .sort((a, b) => a.time - b.time);

  let rule: Programme['rule'] = null;
  if (damageTolerance?.binding) {
    const { first, interval } = intervalsOf(point, damageTolerance, new Crack(point));
    const able = [...methods, ...(plan ? [plan] : [])].find((each) => findsDetectable(each, damageTolerance));
    const method = placeAmong(methods, able ?? techniqueOf({ ...point, plan: undefined }, damageTolerance));
    rule = { first, interval, detectableSize: damageTolerance.detectableSize, method };
  }
  const spareMethod = plan ? placeAmong(methods, plan) : (rule?.method ?? null);
  const minInterval = plan?.minInterval ?? DEFAULT_MIN_INTERVAL;
  return { methods, inspections, modifications, spareMethod, rule, tolerance, serviceLife, minInterval };
}

/** How many of the programme's inspections one made at these equivalent hours closes. */
export const closedBy = ({ inspections, tolerance }: Programme, equivalent: number): number =>
  inspections.filter(({ time }) => time <= equivalent + tolerance + SAME_HOURS).length;

/** The programme's method at these equivalent hours: that of the last item which an inspection then closes, or of the first. */
export function methodAt(programme: Programme, equivalent: number): number | null {
  const item = programme.inspections.at(Math.max(0, closedBy(programme, equivalent) - 1));
  return item?.method ?? programme.spareMethod;
}
