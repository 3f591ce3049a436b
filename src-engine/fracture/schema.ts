import { z } from 'zod';
import { field, measured } from '../input/field';
import { nonNegative, pointsSchema, positive, signed, sourced, tableSize } from '../input/fields';
import { complain } from '../input/validation';

export const growthSchema = z
  .strictObject({
    points: field(
      pointsSchema([measured(signed, 'hours'), 'rising'], [tableSize, 'not-falling']),
      'Rows of [time, size]. Times rise, and sizes do not fall.',
    ),
    interpolation: field(z.enum(['log', 'linear']).optional(), 'How the size runs between the rows.', {
      default: 'log',
    }),
    fitUpTo: field(
      positive.optional(),
      'The largest size to which the backward extension is fitted; by default, twice the first.',
      { unit: 'length' },
    ),
    ...sourced,
  })
  .superRefine(({ points }, context) => {
    if (points.length >= 2 && points[0][1] === points[points.length - 1][1]) complain(context, ['points'], 'no-growth');
  });

/** Far beyond any structure's. A curve that climbed higher would be too steep to tabulate. */
const geometryFactor = measured(nonNegative.max(1e6), 'geometry');

export const geometrySchema = z.strictObject({
  points: field(
    pointsSchema([tableSize, 'not-falling'], [geometryFactor, 'any']).superRefine((points, context) => {
      if (points[points.length - 1][0] === 0) complain(context, [points.length - 1, 0], 'above-required', { limit: 0 });
      points.forEach(([size, factor], row) => {
        if (size > 0 && factor === 0) complain(context, [row, 1], 'above-required', { limit: 0 });
      });
    }),
    'Rows of [size, K/σ]. A repeated size is a step.',
  ),
  ...sourced,
});

const exponent = z.number().gt(0).max(20);
const coefficient = z.number().gt(0, { abort: true }).min(1e-40).max(1);
const threshold = field(nonNegative.optional(), 'The ΔK below which there is no growth.', { unit: 'toughness' });

export const parisFields = {
  C: field(coefficient, 'The coefficient.', { unit: 'coefficient' }),
  m: field(exponent, 'The exponent of ΔK.'),
};

/** Growth per cycle is in m for ΔK in MPa√m, and in inches for ksi√in. Below `threshold`, a ΔK, there is none. */
export const lawSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('paris'), ...parisFields, threshold }),
  z.strictObject({
    type: z.literal('walker'),
    ...parisFields,
    gamma: field(z.number().min(0).max(1), 'Walker’s exponent γ.'),
    threshold,
  }),
  z.strictObject({
    type: z.literal('table'),
    points: field(
      pointsSchema([measured(positive, 'toughness'), 'rising'], [measured(coefficient, 'perCycle'), 'not-falling']),
      'Rows of [ΔK, da/dN].',
    ),
  }),
]);

/** A through crack under tension. A centre crack's size is its half length, and a hole's crack starts at its edge. */
export const handbookSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('edge-crack'), width: field(positive, 'The plate’s width.', { unit: 'length' }) }),
  z.strictObject({ type: z.literal('centre-crack'), width: field(positive, 'The plate’s width.', { unit: 'length' }) }),
  z.strictObject({
    type: z.literal('hole-crack'),
    width: field(positive, 'The plate’s width.', { unit: 'length' }),
    diameter: field(positive, 'The hole’s diameter.', { unit: 'length' }),
  }),
]);

export type GrowthLaw = z.infer<typeof lawSchema>;
export type Handbook = z.infer<typeof handbookSchema>;
export type Growth = z.infer<typeof growthSchema>;
export type Geometry = z.infer<typeof geometrySchema>;
