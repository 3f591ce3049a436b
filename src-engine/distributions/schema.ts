import { z } from 'zod';
import { nonNegative, pointsSchema, positive, probability, sourced } from '../input/fields';
import { complain } from '../input/validation';

const shape = z.number().gt(0, { abort: true }).min(0.05).max(200);
const logSd = z.number().gt(0, { abort: true }).min(0.001).max(10);

export const weibullSchema = z.strictObject({ type: z.literal('weibull'), shape, scale: positive, ...sourced });

export const lognormalSchema = z.strictObject({
  type: z.literal('lognormal'),
  mu: z.number().min(-30).max(30),
  sigma: logSd,
  ...sourced,
});

const flawTableSchema = z.strictObject({
  type: z.literal('table'),
  points: pointsSchema([nonNegative, 'rising'], [probability, 'not-falling']).superRefine((points, context) => {
    if (points[0][0] === 0 && points[0][1] > 0) complain(context, [0, 1], 'flaw-at-zero');
    const inner = points.filter(([, cumulative]) => cumulative > 0 && cumulative < 1);
    if (new Set(inner.map(([, cumulative]) => cumulative)).size < 2) complain(context, [], 'flaw-table-too-short');
  }),
  ...sourced,
});

export const flawSchema = z.discriminatedUnion('type', [weibullSchema, lognormalSchema, flawTableSchema]);

export const normalSchema = z.strictObject({
  type: z.literal('normal'),
  mean: positive,
  sd: nonNegative,
  /** How many specimens they were measured on. */
  samples: z.int().min(2).max(1e7).optional(),
  ...sourced,
});

export const gumbelSchema = z.strictObject({
  type: z.literal('gumbel'),
  location: positive,
  scale: positive,
  ...sourced,
});

export const podSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('lognormal'), median: positive, sigma: logSd, ...sourced }),
  z
    .strictObject({ type: z.literal('ramp'), from: nonNegative, to: nonNegative, ...sourced })
    .superRefine(({ from, to }, context) => {
      if (to < from) complain(context, ['to'], 'at-least-required', { limit: from });
    }),
  z.strictObject({
    type: z.literal('table'),
    points: pointsSchema([nonNegative, 'not-falling'], [probability, 'any']),
    ...sourced,
  }),
]);

export type Weibull = z.infer<typeof weibullSchema>;
export type Lognormal = z.infer<typeof lognormalSchema>;
export type Flaw = z.infer<typeof flawSchema>;
export type Normal = z.infer<typeof normalSchema>;
export type Gumbel = z.infer<typeof gumbelSchema>;
export type Pod = z.infer<typeof podSchema>;
