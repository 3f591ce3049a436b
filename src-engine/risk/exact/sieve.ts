import { detection } from '../../distributions/pod';
import type { Crack } from '../../fracture/crack';
import { breaksWithin } from '../../numerics/grid';
import { normalDensity } from '../../numerics/normal';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise, type Accuracy } from '../../numerics/piecewise-fit';
import type { Inspection } from '../life/schema';

/** An inspection's chances of finding and of missing a crack, by the crack's age. */
export interface Sieve {
  found: Piecewise;
  missed: Piecewise;
}

export type Technique = Pick<Inspection, 'pod' | 'probability'>;

/** A crack's size as measured, and the sd of the logarithm of its ratio to the true one. */
export interface Measurement {
  size: number;
  error: number;
}

/** Normal scores that mark out a measurement's hump. */
const LANDMARKS = [-12, -6, -3, -1, 1, 3, 6, 12];

/** With a measurement, `found` also has the normal density of ln(measured size / true size). */
export function tabulateSieve(
  { growth, criticalAge }: Crack,
  youngest: number,
  accuracy: Accuracy,
  { pod, probability }: Technique,
  measured?: Measurement,
): Sieve {
  const { found, missed, kinks } = detection(pod, probability);
  const marks = measured ? LANDMARKS.map((score) => measured.size * Math.exp(score * measured.error)) : [];
  const breaks = breaksWithin(
    youngest,
    criticalAge,
    [...kinks, ...marks].map((size) => growth.ageAt(size)),
  );
  const finer = { ...accuracy, relative: accuracy.relative / 10 };
  const byAge = (chance: (size: number) => number): Piecewise =>
    fitPiecewise((age) => chance(growth.sizeAt(age)), breaks, finer, growth.kinks);
  const likelihood = (size: number): number =>
    measured ? normalDensity(Math.log(measured.size / size) / measured.error) / measured.error : 1;
  return { found: byAge((size) => found(size) * likelihood(size)), missed: byAge(missed) };
}
