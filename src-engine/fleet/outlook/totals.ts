import { FLOOR } from '../../risk/result';
import type { Risk } from '../result';

/** The risk of independent parts, each taken `times` over: the rates add, and 1 − F multiplies. */
export function combinedRisk(parts: Risk[], times = 1): Risk {
  // A value at the floor stands for "too small to tell", and many of those must not add up to a number.
  const sum = (quantity: keyof Risk, term = (value: number): number => value): number =>
    times * parts.reduce((total, part) => total + (part[quantity] > FLOOR ? term(part[quantity]) : 0), 0);
  return {
    lambda: Math.max(FLOOR, sum('lambda')),
    sfpof: Math.min(1, Math.max(FLOOR, sum('sfpof'))),
    cumulative: Math.max(FLOOR, -Math.expm1(sum('cumulative', (value) => Math.log1p(-value)))),
  };
}
