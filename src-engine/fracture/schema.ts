import { z } from 'zod';
import { nonNegative, pointsSchema, positive, sourced } from '../input/fields';
import { complain } from '../input/validation';

export const growthSchema = z
  .strictObject({
    /** Flight hours, crack size. */
    points: pointsSchema([z.number().min(-1e12).max(1e12), 'rising'], [nonNegative, 'not-falling']),
    interpolation: z.enum(['log', 'linear']).optional(),
    /** The backward extension is fitted to the points up to this size; by default, up to twice the first. */
    fitUpTo: positive.optional(),
    ...sourced,
  })
  .superRefine(({ points }, context) => {
    if (points.length >= 2 && points[0][1] === points[points.length - 1][1]) complain(context, ['points'], 'no-growth');
  });

export const geometrySchema = z.strictObject({
  /** Crack size, K/σ. A repeated size is a step. */
  points: pointsSchema([nonNegative, 'not-falling'], [nonNegative, 'any']).superRefine((points, context) => {
    if (points[points.length - 1][0] === 0) complain(context, [points.length - 1, 0], 'above-required', { limit: 0 });
    points.forEach(([size, factor], row) => {
      if (size > 0 && factor === 0) complain(context, [row, 1], 'above-required', { limit: 0 });
    });
  }),
  ...sourced,
});

export type Growth = z.infer<typeof growthSchema>;
export type Geometry = z.infer<typeof geometrySchema>;
