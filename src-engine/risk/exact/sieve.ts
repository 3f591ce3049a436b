import { detection } from '../../distributions/pod';
import { breaksWithin } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import type { Inspection } from '../life/schema';
import type { Births, Location } from './location';

/** An inspection's chances of finding and of missing a crack, by the crack's age. */
export interface Sieve {
  found: Piecewise;
  missed: Piecewise;
}

export type Technique = Pick<Inspection, 'pod' | 'probability'>;

/** By the flaws' table, which a location shares with its like at other speeds. */
const sieves = new WeakMap<Births, Map<string, Sieve>>();

function tabulate({ crack, loads, resolution }: Location, { pod, probability }: Technique): Sieve {
  const { growth, criticalAge } = crack;
  const { found, missed, kinks } = detection(pod, probability);
  const corners = kinks.map((size) => growth.ageAt(size));
  const breaks = breaksWithin(loads.flow.breaks[0], criticalAge, [...growth.kinks, ...corners]);
  const byAge = (chance: (size: number) => number): Piecewise =>
    fitPiecewise((age) => chance(growth.sizeAt(age)), breaks, {
      ...resolution.fit,
      relative: resolution.fit.relative / 10,
    });
  return { found: byAge(found), missed: byAge(missed) };
}

/** A programme mostly repeats one technique, so each is tabulated once. */
export function sieveOf(location: Location, { pod, probability }: Technique): Sieve {
  const known = sieves.get(location.initial) ?? new Map<string, Sieve>();
  const key = JSON.stringify([pod, probability]);
  const sieve = known.get(key) ?? tabulate(location, { pod, probability });
  sieves.set(location.initial, known.set(key, sieve));
  return sieve;
}
