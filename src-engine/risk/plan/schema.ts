import { z } from 'zod';
import { podSchema } from '../../distributions/schema';
import { field } from '../../input/field';
import { label, nonNegative, probability } from '../../input/fields';
import { riskLimit } from '../criteria';
import { MAX_CONFIGURATIONS } from '../life/schema';

export const DEFAULT_MIN_INTERVAL = 50;

const costsSchema = z.strictObject({
  inspection: field(nonNegative, 'The cost of one inspection.'),
  repair: field(nonNegative, 'The cost of one repair.'),
  repairs: field(
    z
      .array(
        z.strictObject({
          to: field(label, 'A configuration, or as-built.'),
          cost: field(nonNegative, 'The cost of one repair to it.'),
        }),
      )
      .max(MAX_CONFIGURATIONS + 1)
      .optional(),
    'The repairs whose cost is not that of repair, by their target.',
  ),
  failure: field(nonNegative, 'The cost of one failure.'),
});
export type Costs = z.infer<typeof costsSchema>;

export const planSchema = z.strictObject({
  limit: field(riskLimit, 'The single-flight probability of failure to hold.'),
  pod: field(podSchema, 'The probability of detection, by crack size.'),
  probability: field(probability.optional(), 'The probability that the inspection is carried out.', { default: 1 }),
  step: field(z.number().min(0.01).max(1e9).optional(), 'Each planned time is rounded down to a multiple of this.', {
    unit: 'hours',
  }),
  minInterval: field(
    z.number().min(1).max(1e9).optional(),
    'Planning stops when an inspection buys fewer flight hours than this.',
    { unit: 'hours', default: DEFAULT_MIN_INTERVAL },
  ),
  costs: field(costsSchema.optional(), 'The costs at one location, in any one currency.'),
});
export type Plan = z.infer<typeof planSchema>;

export const latestModificationsSchema = z.strictObject({
  limit: field(
    riskLimit.optional(),
    'The single-flight probability of failure to hold; by default the plan’s, or else the acceptable one.',
  ),
});

export const MAX_PLAN_OPTIONS = 12;

/** Inspection methods to compare. Each takes the place of the plan's own; one without costs has the plan's. */
export const planOptionsSchema = z
  .array(
    planSchema.pick({ pod: true, probability: true }).extend({
      costs: field(
        costsSchema.omit({ repairs: true }).optional(),
        'The method’s costs; by default, the plan’s. Repairs by target always cost what the plan says.',
      ),
      name: field(label, 'The method’s name.'),
    }),
  )
  .min(1)
  .max(MAX_PLAN_OPTIONS);

/** What a whole programme, with the listed inspections, comes to at one location, from the hours flown. */
export interface ProgrammeOutcome {
  inspections: number;
  expectedRepairs: number;
  failureProbability: number;
  /** Where the plan has `costs`. */
  expectedCost?: number;
  /** The same by the `conditional` method, beside `lincoln`'s where there are costs or its F is 0.01 or more. */
  conditional?: { failureProbability: number; expectedCost?: number };
}

export interface RegularProgramme extends ProgrammeOutcome {
  first: number;
  /** `null` if one inspection is enough. */
  interval: number | null;
  times: number[];
}

/** Why the planner stops short of the service life. */
export type PlanStop = 'limit-unreachable' | 'step-too-long' | 'too-long' | 'end-of-life';

/** What a plan comes to. Each but `holds` has the message `plan-` and its name. */
export type PlanConclusion =
  'holds' | 'not-needed' | 'passed-earlier' | 'first-flight' | 'only-regular' | 'pod-too-coarse' | PlanStop;

export interface PlanResult extends ProgrammeOutcome {
  limit: number;
  /** Where several locations share the limit: how many, and what each is held to. */
  shared?: { sharers: number; locationLimit: number };
  conclusion: PlanConclusion;
  /** Until when the programme holds the limit without a break, at most the service life. */
  heldUntil: number;
  /** The planned inspections, which follow the listed ones. */
  times: number[];
  /** The crossing at which planning stops, or `null`. The part cannot fly past it on this programme. */
  endOfLife: number | null;
  /**
   * The latest first time, with the longest repeat interval that then holds the limit; `null` if no inspection is
   * needed or no interval holds it.
   */
  regular: (RegularProgramme & { heldUntil: number }) | null;
}
