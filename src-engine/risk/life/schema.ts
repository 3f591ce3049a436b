import { z } from 'zod';
import { flawSchema, gumbelSchema, podSchema } from '../../distributions/schema';
import { geometrySchema, growthSchema } from '../../fracture/schema';
import { field, measured } from '../../input/field';
import { label, nonNegative, positive, probability } from '../../input/fields';

export const MAX_INSPECTIONS = 500;
export const MAX_USAGE_PERIODS = 2400;
export const MAX_CONFIGURATIONS = 30;
export const MAX_MODIFICATIONS = 100;
export const MAX_REPAIRS = 20;

/** The name of the case's own structure. */
export const AS_BUILT = 'as-built';
export const DEFAULT_SIZING_ERROR = 0.2;

export const hours = measured(z.number().min(0).max(1e9), 'hours');

export const inspectionSchema = z.strictObject({
  time: field(hours, 'When it is made.'),
  pod: field(podSchema, 'The probability of detection, by crack size.'),
  probability: field(probability.optional(), 'The probability that the inspection is carried out.', { default: 1 }),
  findings: field(
    z
      .array(
        z.strictObject({
          size: field(positive.optional(), 'The crack’s size, if it was measured.', { unit: 'length' }),
        }),
      )
      .max(1)
      .optional(),
    'The outcome, if it is known: an empty list for clear, or one crack.',
  ),
});
export type Inspection = z.infer<typeof inspectionSchema>;

export const usageSchema = z.strictObject({
  from: field(hours, 'When the period starts.'),
  name: field(label.optional(), 'The period’s name, such as that of a mission.'),
  severity: field(
    z.number().gt(0, { abort: true }).min(0.01).max(100).optional(),
    'The hours of the growth curve that pass in each hour flown.',
    { default: 1 },
  ),
  maxStress: field(
    gumbelSchema.optional(),
    'The distribution of a flight’s peak stress in this period; by default, the case’s own.',
  ),
  stressShare: field(
    z.number().gt(0, { abort: true }).min(0.1).max(10).optional(),
    'The period’s peak stress as a share of the case’s own, in place of maxStress.',
    { default: 1 },
  ),
});
export type Usage = z.infer<typeof usageSchema>;

const repairsSchema = z
  .array(
    z.strictObject({
      upTo: field(positive.optional(), 'The largest crack that gets this repair.', { unit: 'length' }),
      to: field(label, 'The name of the configuration after the repair. With as-built, it is a new part.'),
    }),
  )
  .max(MAX_REPAIRS);
export type Repair = z.infer<typeof repairsSchema>[number];

const configurationSchema = z.strictObject({
  name: field(label, 'The name by which repairs and modifications refer to it.'),
  flaw: field(flawSchema, 'The distribution of the crack’s size on entering this configuration.'),
  growth: field(growthSchema.optional(), 'The crack’s size against flight hours; by default, the case’s.'),
  geometry: field(geometrySchema.optional(), 'K/σ against the crack’s size; by default, the case’s.'),
  criticalSize: field(
    positive.optional(),
    'The size at which the part fails with no load. By default the case’s, or the rule’s if either table is its own.',
    { unit: 'length' },
  ),
  repairs: field(
    repairsSchema.optional(),
    'What a crack that is found in this configuration becomes; by default, as in the case.',
  ),
});
export type Configuration = z.infer<typeof configurationSchema>;

export const modificationSchema = z.strictObject({
  time: field(hours, 'When it is made.'),
  to: field(label, 'The name of the configuration after it.'),
  cracks: field(
    z.enum(['removed', 'kept']),
    'Whether the cracks give way to that configuration’s flaw, or keep their sizes.',
  ),
  cost: field(nonNegative.optional(), 'Its cost at one location, in the currency of the plan’s costs.', { default: 0 }),
});
export type Modification = z.infer<typeof modificationSchema>;

/** The fields of a risk case that tell what happens to a location. */
export const lifeFields = {
  inspections: field(
    z.array(inspectionSchema).max(MAX_INSPECTIONS).optional(),
    'The inspections that are made, in any order.',
  ),
  usage: field(
    z.array(usageSchema).max(MAX_USAGE_PERIODS).optional(),
    'The periods of changed usage. Each lasts until the next.',
  ),
  configurations: field(
    z.array(configurationSchema).max(MAX_CONFIGURATIONS).optional(),
    'The states of the structure besides the case’s own, which is named as-built.',
  ),
  repairs: field(
    repairsSchema.optional(),
    'What a found crack becomes, by its size. Sizes rise, and the last entry has none.',
  ),
  modifications: field(
    z.array(modificationSchema).max(MAX_MODIFICATIONS).optional(),
    'The changes that are made to every unfailed location.',
  ),
  flown: field(
    hours.optional(),
    'The time that the location is known to have survived. By default, that of the last outcome.',
  ),
  sizingError: field(
    z.number().gt(0, { abort: true }).min(0.001).max(2).optional(),
    'The standard deviation of ln(measured size / true size).',
    { default: DEFAULT_SIZING_ERROR },
  ),
};
export type LifeFields = z.infer<z.ZodObject<typeof lifeFields>>;
