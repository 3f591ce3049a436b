import { z } from 'zod';
import { field } from '../input/field';
import { complain } from '../input/validation';

/** A limit on a probability or a rate. The engine is exact down to 10⁻²⁵. */
export const riskLimit = z.number().gt(0, { abort: true }).min(1e-25).lt(1);

/** What a limit on the single-flight probability of failure may apply to. */
export const limitScopes = ['location', 'control-point', 'aircraft'] as const;
export type LimitScope = (typeof limitScopes)[number];

export const criteriaSchema = z
  .strictObject({
    levels: field(
      z.strictObject({
        D: field(riskLimit, 'Where level D begins.', { unit: 'perHour' }),
        C: field(riskLimit, 'Where level C begins.', { unit: 'perHour' }),
        B: field(riskLimit, 'Where level B begins.', { unit: 'perHour' }),
        A: field(riskLimit, 'Where level A begins.', { unit: 'perHour' }),
      }),
      'The failure rates at which the levels begin. They rise from D to A, and below D lies E.',
    ),
    cumulative: field(riskLimit, 'The probability of failure above which an inspection should be considered.'),
    sfpof: field(
      z.strictObject({
        acceptable: field(riskLimit, 'A flight’s probability of failure is acceptable up to this.'),
        unacceptable: field(riskLimit, 'A flight’s probability of failure is unacceptable above this.'),
        appliesTo: field(
          z.enum(limitScopes).optional(),
          'What the limits apply to: each location (the default), each control point with all its locations, or the aircraft.',
        ),
        controlPoints: field(
          z.int().min(1).max(1e6).optional(),
          'How many control points share the aircraft’s limit equally. A project counts its own.',
          { default: 1 },
        ),
      }),
      'The limits on the single-flight probability of failure.',
    ),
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

/** A new project holds each control point, with all its locations, to the single-flight limits. */
export const newProjectCriteria: Criteria = {
  ...defaultCriteria,
  sfpof: { ...defaultCriteria.sfpof, appliesTo: 'control-point' },
};

/** Among how many locations a limit on the single-flight probability of failure is shared equally. */
export function limitSharers({ criteria, locations = 1 }: { criteria?: Criteria; locations?: number }): number {
  const { appliesTo = 'location', controlPoints = 1 } = criteria?.sfpof ?? {};
  return { location: 1, 'control-point': locations, aircraft: locations * controlPoints }[appliesTo];
}

/** The criteria as one location must meet them, where so many share the single-flight limits. */
export function sharedAmong(criteria: Criteria, sharers = 1): Criteria {
  const { acceptable, unacceptable } = criteria.sfpof;
  return { ...criteria, sfpof: { acceptable: acceptable / sharers, unacceptable: unacceptable / sharers } };
}

export type Level = 'A' | 'B' | 'C' | 'D' | 'E';
export type Rating = 'acceptable' | 'marginal' | 'unacceptable';

export function levelOf(value: number, { levels }: Criteria): Level {
  return (['A', 'B', 'C', 'D'] as const).find((level) => value >= levels[level]) ?? 'E';
}

export function ratingOf(sfpof: number, criteria: Criteria): Rating {
  if (sfpof > criteria.sfpof.unacceptable) return 'unacceptable';
  return sfpof > criteria.sfpof.acceptable ? 'marginal' : 'acceptable';
}
