import { z } from 'zod';
import { flawSchema, gumbelSchema, normalSchema } from '../distributions/schema';
import { geometrySchema, growthSchema } from '../fracture/schema';
import { labelFields, positive, sourceSchema } from '../input/fields';
import { unitsSchema } from '../input/units';
import { complain } from '../input/validation';
import { checkSchema } from './check/schema';
import { crackSizesSchema } from './crack-sizes/schema';
import { criteriaSchema } from './criteria';
import { checkLife, firstLifeField } from './life/consistency';
import { hours, lifeFields, type Inspection } from './life/schema';
import { planOptionsSchema, planSchema } from './plan/schema';
import { sensitivitySchema } from './sensitivity/schema';

export const MAX_OUTPUT_TIMES = 10_000;

export const methods = ['lincoln', 'conditional', 'astrass'] as const;
export type Method = (typeof methods)[number];

export const inOrder = (inspections: Inspection[] = []): Inspection[] =>
  [...inspections].sort((a, b) => a.time - b.time);

/** The settings of the `astrass` scheme, which its publication leaves open. */
const astrassSchema = z.strictObject({
  flawPoints: z.int().min(4).max(10_000).optional(),
  pointsEachSide: z.int().min(1).max(5).optional(),
  differenceStep: z.number().min(1e-3).max(1e3).optional(),
  trapezoids: z.int().min(2).max(2000).optional(),
});
export const defaultAstrass = { flawPoints: 200, pointsEachSide: 2, differenceStep: 0.5, trapezoids: 80 };
export type AstrassSettings = typeof defaultAstrass;

export const riskCaseSchema = z
  .strictObject({
    kind: z.literal('risk'),
    ...labelFields,
    units: unitsSchema,
    flightHours: z.number().gt(0, { abort: true }).min(1e-3).max(1e3),
    serviceLife: z.number().gt(0, { abort: true }).min(1e-3).max(1e9),
    times: z.array(hours).min(1).max(MAX_OUTPUT_TIMES).optional(),
    initialFlaw: flawSchema,
    repairFlaw: flawSchema.optional(),
    toughness: normalSchema,
    maxStress: gumbelSchema,
    growth: growthSchema,
    geometry: geometrySchema,
    criticalSize: positive.optional(),
    ...lifeFields,
    method: z.enum(methods).optional(),
    astrass: astrassSchema.optional(),
    criteria: criteriaSchema.optional(),
    plan: planSchema.optional(),
    planOptions: planOptionsSchema.optional(),
    crackSizes: crackSizesSchema.optional(),
    check: checkSchema.optional(),
    sensitivity: sensitivitySchema.optional(),
    /** The sd of the logarithm of a location's speed along the growth curve. */
    growthScatter: z.number().min(0).max(1).optional(),
    /** How many like details of an aircraft the control point stands for. */
    locations: z.int().min(1).max(1e6).optional(),
    /** Where the inputs that are plain numbers come from. */
    sources: z
      .strictObject({ flightHours: sourceSchema.optional(), growthScatter: sourceSchema.optional() })
      .optional(),
  })
  .superRefine((input, context) => {
    if (context.issues.length > 0) return;
    checkLife(input, context);
    const { method, inspections, plan, growthScatter } = input;
    if (method !== 'astrass') return;
    const lifeField = firstLifeField(input);
    if (lifeField) complain(context, [lifeField], 'astrass-has-no-events');
    if (inspections?.length) complain(context, ['inspections'], 'astrass-has-no-inspections');
    if (plan) complain(context, ['plan'], 'astrass-has-no-inspections');
    if (growthScatter) complain(context, ['growthScatter'], 'astrass-has-no-scatter');
  });
export type RiskCase = z.infer<typeof riskCaseSchema>;
