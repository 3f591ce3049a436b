import type { Gumbel } from '../../distributions/schema';
import type { AgeTable } from './age-table';
import type { Births, Model, Tables } from './model';
import type { BySpeed } from './speeds';

/** A place in a life, in flight hours and in equivalent hours, with the peak stress that was flown up to it. */
export interface Clock {
  time: number;
  hours: number;
  maxStress: Gumbel;
}

/** Something that happened to cracks. With none of its three acts, the usage changed. */
export interface Step extends Clock {
  /** New flaws, and their mass. */
  born?: Births & { mass: BySpeed };
  missed?: AgeTable;
  /** The cracks were moved here from another path. */
  moved?: { from: Tables; ages: AgeTable };
  earlier?: Step;
}

/** Cracks that are now in one structure, and have shared every step since the oldest of them was born. */
export interface Strand {
  structure: number;
  last: Step;
}

/** The flying between a step and the next, which is taken as even. */
export interface Leg {
  step: Step;
  tables: Tables;
  maxStress: Gumbel;
  time: number;
  hours: number;
}

/** Periods are taken as one, at their mean severity, while they are shorter than this share of the hours since. */
const MERGED = 0.25;

export const sameStress = (a: Gumbel, b: Gumbel): boolean => a.location === b.location && a.scale === b.scale;

/** The way back from `now` through a strand's steps, newest first. */
export function routeOf(model: Model, { structure, last }: Strand, now: Clock): Leg[] {
  const legs: Leg[] = [];
  let [end, tables] = [now, model.structures[structure].tables];
  for (let step: Step | undefined = last; step; step = step.earlier) {
    const { maxStress } = end;
    const acts = step.born ?? step.missed ?? step.moved;
    const short = end.hours - (step.earlier?.hours ?? 0) < MERGED * (now.hours - end.hours);
    if (!acts && short && sameStress(step.maxStress, maxStress)) continue;
    legs.push({ step, tables, maxStress, time: end.time - step.time, hours: end.hours - step.hours });
    [end, tables] = [step, step.moved?.from ?? tables];
  }
  return legs;
}
