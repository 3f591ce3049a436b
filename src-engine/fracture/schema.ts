import { z } from 'zod';
import { nonNegative, pointsSchema, positive, signed, sourced } from '../input/fields';
import { complain } from '../input/validation';

export const growthSchema = z
  .strictObject({
    /** Flight hours, crack size. */
    points: pointsSchema([signed, 'rising'], [nonNegative, 'not-falling']),
    interpolation: z.enum(['log', 'linear']).optional(),
    /** The backward extension is fitted to the points up to this size; by default, up to twice the first. */
    fitUpTo: positive.optional(),
    ...sourced,
  })
  .superRefine(({ points }, context) => {
    if (points.length >= 2 && points[0][1] === points[points.length - 1][1]) complain(context, ['points'], 'no-growth');
  });

/** Far beyond any structure's. A curve that climbed higher would be too steep to tabulate. */
const geometryFactor = nonNegative.max(1e6);

export const geometrySchema = z.strictObject({
  /** Crack size, K/σ. A repeated size is a step. */
  points: pointsSchema([nonNegative, 'not-falling'], [geometryFactor, 'any']).superRefine((points, context) => {
    if (points[points.length - 1][0] === 0) complain(context, [points.length - 1, 0], 'above-required', { limit: 0 });
    points.forEach(([size, factor], row) => {
      if (size > 0 && factor === 0) complain(context, [row, 1], 'above-required', { limit: 0 });
    });
  }),
  ...sourced,
});

const exponent = z.number().gt(0).max(20);
const coefficient = z.number().gt(0, { abort: true }).min(1e-40).max(1);
const threshold = nonNegative.optional();

export const parisFields = { C: coefficient, m: exponent };

/** Growth per cycle is in m for ΔK in MPa√m, and in inches for ksi√in. Below `threshold`, a ΔK, there is none. */
export const lawSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('paris'), ...parisFields, threshold }),
  z.strictObject({ type: z.literal('walker'), ...parisFields, gamma: z.number().min(0).max(1), threshold }),
  z.strictObject({
    type: z.literal('table'),
    points: pointsSchema([positive, 'rising'], [coefficient, 'not-falling']),
  }),
]);

/** A through crack under tension. A centre crack's size is its half length, and a hole's crack starts at its edge. */
export const handbookSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('edge-crack'), width: positive }),
  z.strictObject({ type: z.literal('centre-crack'), width: positive }),
  z.strictObject({ type: z.literal('hole-crack'), width: positive, diameter: positive }),
]);

export type GrowthLaw = z.infer<typeof lawSchema>;
export type Handbook = z.infer<typeof handbookSchema>;
export type Growth = z.infer<typeof growthSchema>;
export type Geometry = z.infer<typeof geometrySchema>;
