import { z } from 'zod';
import { flawSchema, gumbelSchema, normalSchema } from '../distributions/schema';
import { geometrySchema, growthSchema } from '../fracture/schema';
import { field } from '../input/field';
import { labelFields, positive, sourceSchema } from '../input/fields';
import { unitsSchema } from '../input/units';
import { complain } from '../input/validation';
import { checkSchema } from './check/schema';
import { crackSizesSchema } from './crack-sizes/schema';
import { criteriaSchema } from './criteria';
import { damageToleranceSchema } from './damage-tolerance/schema';
import { checkLife, firstLifeField } from './life/consistency';
import { hours, lifeFields, type Inspection } from './life/schema';
import { checkRepairCosts } from './plan/costs';
import { latestModificationsSchema, planOptionsSchema, planSchema } from './plan/schema';
import { sensitivitySchema } from './sensitivity/schema';

export const MAX_OUTPUT_TIMES = 10_000;

export const methods = ['lincoln', 'conditional', 'astrass'] as const;
export type Method = (typeof methods)[number];

export const inOrder = (inspections: Inspection[] = []): Inspection[] =>
  [...inspections].sort((a, b) => a.time - b.time);

export const defaultAstrass = { flawPoints: 200, pointsEachSide: 2, differenceStep: 0.5, trapezoids: 80 };

/** The settings of the `astrass` scheme, which its publication leaves open. */
const astrassSchema = z.strictObject({
  flawPoints: field(z.int().min(4).max(10_000).optional(), 'The points in the table of failure times.', {
    default: defaultAstrass.flawPoints,
  }),
  pointsEachSide: field(
    z.int().min(1).max(5).optional(),
    'The points on each side of a time that its local polynomial passes through.',
    { default: defaultAstrass.pointsEachSide },
  ),
  differenceStep: field(z.number().min(1e-3).max(1e3).optional(), 'The step of the central difference.', {
    unit: 'hours',
    default: defaultAstrass.differenceStep,
  }),
  trapezoids: field(z.int().min(2).max(2000).optional(), 'The trapezoids over the toughness.', {
    default: defaultAstrass.trapezoids,
  }),
});
export type AstrassSettings = typeof defaultAstrass;

export const riskCaseSchema = z
  .strictObject({
    kind: z.literal('risk'),
    ...labelFields,
    units: field(unitsSchema, 'The units of the inputs and of the result.'),
    flightHours: field(z.number().gt(0, { abort: true }).min(1e-3).max(1e3), 'The mean length of a flight.', {
      unit: 'hours',
    }),
    serviceLife: field(
      z.number().gt(0, { abort: true }).min(1e-3).max(1e9),
      'The horizon of the verdict and the crossings.',
      { unit: 'hours' },
    ),
    times: field(
      z.array(hours).min(1).max(MAX_OUTPUT_TIMES).optional(),
      'The output times. By default, 200 even steps from 0, and each inspection.',
    ),
    initialFlaw: field(flawSchema, 'The distribution of the crack’s size at time 0.'),
    repairFlaw: field(
      flawSchema.optional(),
      'The distribution of the crack’s size after a repair; by default, initialFlaw.',
    ),
    toughness: field(normalSchema, 'The distribution of the fracture toughness.'),
    maxStress: field(gumbelSchema, 'The distribution of a flight’s peak stress.'),
    growth: field(growthSchema, 'The crack’s size against flight hours.'),
    geometry: field(geometrySchema, 'K/σ against the crack’s size.'),
    criticalSize: field(
      positive.optional(),
      'The size at which the part fails with no load. It overrides the rule, and must lie within both tables.',
      { unit: 'length' },
    ),
    ...lifeFields,
    method: field(z.enum(methods).optional(), 'How the risk is computed.', { default: 'lincoln' }),
    astrass: field(astrassSchema.optional(), 'The settings of the astrass method.'),
    criteria: field(
      criteriaSchema.optional(),
      'The limits that the risk is judged by. In a project, a case without them takes the project’s.',
    ),
    plan: field(planSchema.optional(), 'Asks for the inspections that hold a limit, after the listed ones.'),
    planOptions: field(
      planOptionsSchema.optional(),
      'Asks for a comparison of inspection methods, each in place of the plan’s own.',
    ),
    latestModifications: field(
      latestModificationsSchema.optional(),
      'Asks for the latest hour at which each modification holds a limit to the end of life.',
    ),
    damageTolerance: field(
      damageToleranceSchema.optional(),
      'Asks for the damage-tolerance intervals, and the risk that they give.',
    ),
    crackSizes: field(
      crackSizesSchema.optional(),
      'Asks for the sizes of the cracks, and for what each inspection finds.',
    ),
    check: field(checkSchema.optional(), 'Asks for the independent check by simulated lives.'),
    sensitivity: field(sensitivitySchema.optional(), 'Asks for a study of what the result hangs on.'),
    growthScatter: field(
      z.number().min(0).max(1).optional(),
      'The standard deviation of the logarithm of a location’s speed along the growth curve.',
      { default: 0 },
    ),
    growthUncertainty: field(
      z.number().min(0).max(1).optional(),
      'The standard deviation of the logarithm of the speed that the whole fleet shares, which findings can narrow.',
      { default: 0 },
    ),
    earlyGrowth: field(
      z.number().min(0).max(1).optional(),
      'In a later section of a path: its speed while the path before it holds, as a share of its own.',
      { default: 0 },
    ),
    locations: field(
      z.int().min(1).max(1e6).optional(),
      'How many like details of an aircraft the control point stands for.',
      { default: 1 },
    ),
    sources: field(
      z
        .strictObject({
          flightHours: field(sourceSchema.optional(), 'The source of flightHours.'),
          growthScatter: field(sourceSchema.optional(), 'The source of growthScatter.'),
          growthUncertainty: field(sourceSchema.optional(), 'The source of growthUncertainty.'),
        })
        .optional(),
      'Where the fields that have no source of their own come from. It changes no number.',
    ),
  })
  .superRefine((input, context) => {
    if (context.issues.length > 0) return;
    checkLife(input, context);
    const { method, inspections, plan, growthScatter, earlyGrowth } = input;
    checkRepairCosts(input, context);
    if (method !== 'astrass') return;
    const lifeField = firstLifeField(input);
    if (lifeField) complain(context, [lifeField], 'astrass-has-no-events');
    if (inspections?.length) complain(context, ['inspections'], 'astrass-has-no-inspections');
    if (plan) complain(context, ['plan'], 'astrass-has-no-inspections');
    for (const name of ['latestModifications', 'damageTolerance'] as const) {
      if (input[name]) complain(context, [name], 'astrass-has-no-events');
    }
    if (growthScatter) complain(context, ['growthScatter'], 'astrass-has-no-scatter');
    if (input.growthUncertainty) complain(context, ['growthUncertainty'], 'astrass-has-no-scatter');
    if (earlyGrowth) complain(context, ['earlyGrowth'], 'astrass-has-no-early-growth');
  });
export type RiskCase = z.infer<typeof riskCaseSchema>;

/** The sd of ln X for a location on its own: its scatter about the fleet's speed, and the uncertainty of that speed. */
export const growthSpread = ({
  growthScatter = 0,
  growthUncertainty = 0,
}: Pick<RiskCase, 'growthScatter' | 'growthUncertainty'>): number => Math.hypot(growthScatter, growthUncertainty);
