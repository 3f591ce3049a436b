import { z } from 'zod';
import { complain } from '../input/validation';

/** A limit on a probability or a rate. The engine is exact down to 10⁻²⁵. */
export const riskLimit = z.number().gt(0, { abort: true }).min(1e-25).lt(1);

export const criteriaSchema = z
  .strictObject({
    /** The failure rate per hour at which each level begins. Below D lies E. */
    levels: z.strictObject({ D: riskLimit, C: riskLimit, B: riskLimit, A: riskLimit }),
    /** The probability of failure above which an inspection should be considered. */
    cumulative: riskLimit,
    sfpof: z.strictObject({ acceptable: riskLimit, unacceptable: riskLimit }),
  })
  .superRefine(({ levels, sfpof }, context) => {
    const above = (path: string[], value: number, limit: number): void => {
      if (value <= limit) complain(context, path, 'above-required', { limit });
    };
    above(['levels', 'C'], levels.C, levels.D);
    above(['levels', 'B'], levels.B, levels.C);
    above(['levels', 'A'], levels.A, levels.B);
    above(['sfpof', 'unacceptable'], sfpof.unacceptable, sfpof.acceptable);
  });
export type Criteria = z.infer<typeof criteriaSchema>;

/** MIL-STD-882's bands and the limit on F as Woch applies them; the single-flight limits of USAF practice. */
export const defaultCriteria: Criteria = {
  levels: { D: 1e-6, C: 1e-3, B: 1e-2, A: 1e-1 },
  cumulative: 1e-3,
  sfpof: { acceptable: 1e-7, unacceptable: 1e-5 },
};

export type Level = 'A' | 'B' | 'C' | 'D' | 'E';
export type Rating = 'acceptable' | 'marginal' | 'unacceptable';

export function levelOf(value: number, { levels }: Criteria): Level {
  return (['A', 'B', 'C', 'D'] as const).find((level) => value >= levels[level]) ?? 'E';
}

export function ratingOf(sfpof: number, criteria: Criteria): Rating {
  if (sfpof > criteria.sfpof.unacceptable) return 'unacceptable';
  return sfpof > criteria.sfpof.acceptable ? 'marginal' : 'acceptable';
}
