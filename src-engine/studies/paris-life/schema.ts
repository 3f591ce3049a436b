import { z } from 'zod';
import { parisFields } from '../../fracture/schema';
import type { Level } from '../../fracture/spectrum-levels';
import { field, measured } from '../../input/field';
import { labelFields, nonNegative, positive, sourceSchema } from '../../input/fields';
import { columnSchema, recordsSchema } from '../../input/records';
import { unitsSchema } from '../../input/units';
import { complain } from '../../input/validation';

export const MAX_LEVELS = 10_000;
export const MAX_LIFE_TIMES = 10_000;
export const DEFAULT_ALLOWED_RISK = 1e-3;

/** A stress range, and how often it comes in a flight. */
export const levelsSchema = z
  .array(
    z.strictObject({
      stress: field(nonNegative, 'The stress range.', { unit: 'stress' }),
      cycles: field(nonNegative, 'How many such cycles come in flightHours.'),
    }),
  )
  .max(MAX_LEVELS);

export const isLoaded = ({ stress, cycles }: Level): boolean => stress > 0 && cycles > 0;

/** All that the crack's growth depends on, but for the loads. */
export const crackSchema = z.object({
  units: field(unitsSchema, 'The units of the inputs and of the result.'),
  ...parisFields,
  geometryFactor: field(positive, 'M in ΔK = M Δσ √(πa).'),
  initialSize: field(positive, 'The crack’s size at time 0.', { unit: 'length' }),
  limitSize: field(positive, 'The size that ends the life.', { unit: 'length' }),
});
export type Crack = z.infer<typeof crackSchema>;

export const parisCaseSchema = z
  .strictObject({
    kind: z.literal('paris-life'),
    ...labelFields,
    ...crackSchema.shape,
    flightHours: field(positive, 'The flight hours that the spectrum or the history stands for.', { unit: 'hours' }),
    spectrum: field(levelsSchema.optional(), 'The levels of stress. Give either this or data.'),
    data: field(
      recordsSchema.optional(),
      'Records with a stress history, which is counted by rainflow. Give either this or spectrum.',
    ),
    column: field(columnSchema.optional(), 'The stress history in data.'),
    stressUnit: field(unitsSchema.shape.stress.optional(), 'The unit of the history, if it is not units.stress.'),
    allowedRisk: field(
      z.number().gt(0, { abort: true }).min(1e-20).max(0.5).optional(),
      'The allowed probability over the whole life, not per flight.',
      { default: DEFAULT_ALLOWED_RISK },
    ),
    densityTime: field(nonNegative.optional(), 'When the density of the size is drawn; by default, at the safe life.', {
      unit: 'hours',
    }),
    times: field(
      z.array(measured(nonNegative, 'hours')).min(1).max(MAX_LIFE_TIMES).optional(),
      'The output times; by default, round ones.',
    ),
    sources: field(
      z
        .strictObject({
          spectrum: field(sourceSchema.optional(), 'The source of spectrum.'),
          C: field(sourceSchema.optional(), 'The source of C.'),
        })
        .optional(),
      'Where the fields that have no source of their own come from. It changes no number.',
    ),
  })
  .superRefine(({ initialSize, limitSize, spectrum, data, column }, context) => {
    if (limitSize <= initialSize) complain(context, ['limitSize'], 'paris-limit-too-small', { initialSize });
    if (data && spectrum) complain(context, ['spectrum'], 'paris-two-spectra');
    if (data && column === undefined) complain(context, ['column'], 'choose-column');
    if (!data && !spectrum?.some(isLoaded)) complain(context, ['spectrum'], 'paris-empty-spectrum');
  });
export type ParisCase = z.infer<typeof parisCaseSchema>;
