import { z } from 'zod';
import { flawSchema, gumbelSchema, podSchema } from '../../distributions/schema';
import { geometrySchema, growthSchema } from '../../fracture/schema';
import { label, positive, probability } from '../../input/fields';

export const MAX_INSPECTIONS = 500;
export const MAX_USAGE_PERIODS = 2400;
export const MAX_CONFIGURATIONS = 30;
export const MAX_MODIFICATIONS = 100;
export const MAX_REPAIRS = 20;

/** The name of the case's own structure. */
export const AS_BUILT = 'as-built';
export const DEFAULT_SIZING_ERROR = 0.2;

export const hours = z.number().min(0).max(1e9);

export const inspectionSchema = z.strictObject({
  time: hours,
  pod: podSchema,
  probability: probability.optional(),
  findings: z
    .array(z.strictObject({ size: positive.optional() }))
    .max(1)
    .optional(),
});
export type Inspection = z.infer<typeof inspectionSchema>;

export const usageSchema = z.strictObject({
  from: hours,
  name: label.optional(),
  severity: z.number().gt(0, { abort: true }).min(0.01).max(100).optional(),
  maxStress: gumbelSchema.optional(),
  stressShare: z.number().gt(0, { abort: true }).min(0.1).max(10).optional(),
});
export type Usage = z.infer<typeof usageSchema>;

const repairsSchema = z.array(z.strictObject({ upTo: positive.optional(), to: label })).max(MAX_REPAIRS);
export type Repair = z.infer<typeof repairsSchema>[number];

const configurationSchema = z.strictObject({
  name: label,
  flaw: flawSchema,
  growth: growthSchema.optional(),
  geometry: geometrySchema.optional(),
  criticalSize: positive.optional(),
  repairs: repairsSchema.optional(),
});
export type Configuration = z.infer<typeof configurationSchema>;

export const modificationSchema = z.strictObject({ time: hours, to: label, cracks: z.enum(['removed', 'kept']) });
export type Modification = z.infer<typeof modificationSchema>;

/** The fields of a risk case that tell what happens to a location. */
export const lifeFields = {
  inspections: z.array(inspectionSchema).max(MAX_INSPECTIONS).optional(),
  usage: z.array(usageSchema).max(MAX_USAGE_PERIODS).optional(),
  configurations: z.array(configurationSchema).max(MAX_CONFIGURATIONS).optional(),
  repairs: repairsSchema.optional(),
  modifications: z.array(modificationSchema).max(MAX_MODIFICATIONS).optional(),
  flown: hours.optional(),
  sizingError: z.number().gt(0, { abort: true }).min(0.001).max(2).optional(),
};
export type LifeFields = z.infer<z.ZodObject<typeof lifeFields>>;
