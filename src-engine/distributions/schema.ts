import { z } from 'zod';
import { field } from '../input/field';
import { nonNegative, pointsSchema, positive, probability, sourced, tableSize } from '../input/fields';
import { complain } from '../input/validation';

const shape = z.number().gt(0, { abort: true }).min(0.05).max(200);
const logSd = z.number().gt(0, { abort: true }).min(0.001).max(10);

export const weibullSchema = z.strictObject({
  type: z.literal('weibull'),
  shape: field(shape, 'The Weibull shape.'),
  scale: field(positive, 'The Weibull scale.', { unit: 'length' }),
  ...sourced,
});

export const lognormalSchema = z.strictObject({
  type: z.literal('lognormal'),
  mu: field(z.number().min(-30).max(30), 'The mean of ln a.', { unit: 'log-length' }),
  sigma: field(logSd, 'The standard deviation of ln a.'),
  ...sourced,
});

const flawTableSchema = z.strictObject({
  type: z.literal('table'),
  points: field(
    pointsSchema([tableSize, 'rising'], [probability, 'not-falling']).superRefine((points, context) => {
      if (points[0][0] === 0 && points[0][1] > 0) complain(context, [0, 1], 'flaw-at-zero');
      const inner = points.filter(([, cumulative]) => cumulative > 0 && cumulative < 1);
      if (new Set(inner.map(([, cumulative]) => cumulative)).size < 2) complain(context, [], 'flaw-table-too-short');
    }),
    'Rows of [size, cumulative probability]. Sizes rise, and probabilities do not fall.',
  ),
  ...sourced,
});

export const flawSchema = z.discriminatedUnion('type', [weibullSchema, lognormalSchema, flawTableSchema]);

export const normalSchema = z.strictObject({
  type: z.literal('normal'),
  mean: field(positive, 'The mean.', { unit: 'toughness' }),
  sd: field(nonNegative, 'The standard deviation. It may be 0.', { unit: 'toughness' }),
  samples: field(z.int().min(2).max(1e7).optional(), 'How many specimens they were measured on.'),
  ...sourced,
});

export const gumbelSchema = z.strictObject({
  type: z.literal('gumbel'),
  location: field(positive, 'The Gumbel location.', { unit: 'stress' }),
  scale: field(positive, 'The Gumbel scale.', { unit: 'stress' }),
  ...sourced,
});

export const podSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('lognormal'),
    median: field(positive, 'The size that is found half of the time.', { unit: 'length' }),
    sigma: field(logSd, 'The standard deviation of the logarithm of the size that is found.'),
    ...sourced,
  }),
  z
    .strictObject({
      type: z.literal('ramp'),
      from: field(nonNegative, 'The size below which nothing is found.', { unit: 'length' }),
      to: field(nonNegative, 'The size above which everything is found.', { unit: 'length' }),
      ...sourced,
    })
    .superRefine(({ from, to }, context) => {
      if (to < from) complain(context, ['to'], 'at-least-required', { limit: from });
    }),
  z.strictObject({
    type: z.literal('table'),
    points: field(
      pointsSchema([tableSize, 'not-falling'], [probability, 'any']),
      'Rows of [size, probability of detection]. Sizes do not fall.',
    ),
    ...sourced,
  }),
]);

export type Weibull = z.infer<typeof weibullSchema>;
export type Lognormal = z.infer<typeof lognormalSchema>;
export type Flaw = z.infer<typeof flawSchema>;
export type Normal = z.infer<typeof normalSchema>;
export type Gumbel = z.infer<typeof gumbelSchema>;
export type Pod = z.infer<typeof podSchema>;
