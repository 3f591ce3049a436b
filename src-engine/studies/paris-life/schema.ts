import { z } from 'zod';
import { parisFields } from '../../fracture/schema';
import type { Level } from '../../fracture/spectrum-levels';
import type { Dimensions } from '../../input/conversion';
import { labelFields, nonNegative, positive, sourceSchema } from '../../input/fields';
import { columnSchema, recordsSchema } from '../../input/records';
import { unitsSchema } from '../../input/units';
import { complain } from '../../input/validation';

export const MAX_LEVELS = 10_000;
export const MAX_LIFE_TIMES = 10_000;
export const DEFAULT_ALLOWED_RISK = 1e-3;

/** A stress range, and how often it comes in a flight. */
export const levelsSchema = z.array(z.strictObject({ stress: nonNegative, cycles: nonNegative })).max(MAX_LEVELS);

export const isLoaded = ({ stress, cycles }: Level): boolean => stress > 0 && cycles > 0;

/** All that the crack's growth depends on, but for the loads. */
export const crackSchema = z.object({
  units: unitsSchema,
  ...parisFields,
  geometryFactor: positive,
  initialSize: positive,
  limitSize: positive,
});
export type Crack = z.infer<typeof crackSchema>;

export const parisCaseSchema = z
  .strictObject({
    kind: z.literal('paris-life'),
    ...labelFields,
    ...crackSchema.shape,
    /** The flight hours that the spectrum or the history stands for. */
    flightHours: positive,
    /** Either this, or a stress history in a `column` of `data`, which is counted by rainflow. */
    spectrum: levelsSchema.optional(),
    data: recordsSchema.optional(),
    column: columnSchema.optional(),
    stressUnit: unitsSchema.shape.stress.optional(),
    allowedRisk: z.number().gt(0, { abort: true }).min(1e-20).max(0.5).optional(),
    /** When the density of the crack's size is drawn; by default, at the safe life. */
    densityTime: nonNegative.optional(),
    times: z.array(nonNegative).min(1).max(MAX_LIFE_TIMES).optional(),
    sources: z.strictObject({ spectrum: sourceSchema.optional(), C: sourceSchema.optional() }).optional(),
  })
  .superRefine(({ initialSize, limitSize, spectrum, data, column }, context) => {
    if (limitSize <= initialSize) complain(context, ['limitSize'], 'paris-limit-too-small', { initialSize });
    if (data && spectrum) complain(context, ['spectrum'], 'paris-two-spectra');
    if (data && column === undefined) complain(context, ['column'], 'choose-column');
    if (!data && !spectrum?.some(isLoaded)) complain(context, ['spectrum'], 'paris-empty-spectrum');
  });
export type ParisCase = z.infer<typeof parisCaseSchema>;

export const parisDimensions: Record<string, Dimensions> = {
  initialSize: 'length',
  limitSize: 'length',
  spectrum: [{ fields: { stress: 'stress' } }],
};
