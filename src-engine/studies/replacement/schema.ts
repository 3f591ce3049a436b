import { z } from 'zod';
import { lognormalSchema, normalSchema, weibullSchema } from '../../distributions/schema';
import { labelFields, nonNegative, positive, probability } from '../../input/fields';
import { complain } from '../../input/validation';

const MAX_STATES = 1000;
/** Of a failure's cost to a planned replacement's. */
const MAX_COST_RATIO = 1e9;

export const lifeSchema = z.discriminatedUnion('type', [
  lognormalSchema,
  normalSchema.extend({ sd: positive }),
  weibullSchema,
]);
export type Life = z.infer<typeof lifeSchema>;

/** What a planned replacement and a failure each cost, or for how many hours each stops the work. */
const penaltiesSchema = z.strictObject({ planned: positive, failure: positive }).superRefine((given, context) => {
  const limit = given.failure / MAX_COST_RATIO;
  if (given.planned < limit) complain(context, ['planned'], 'at-least-required', { limit });
});
export type Penalties = z.infer<typeof penaltiesSchema>;

export const criteria = ['costs', 'downtimes'] as const;
export type Criterion = (typeof criteria)[number];

const gridFields = { serviceLife: positive, step: positive };
const priceFields = { newPrice: nonNegative, depreciation: nonNegative, tradeLoss: probability };
const costFields = { operatingCost: nonNegative, costGrowth: nonNegative };

export interface Grid {
  serviceLife: number;
  step: number;
}

export const stateCount = ({ serviceLife, step }: Grid): number => Math.round(serviceLife / step);

/** The nearest number of states whose step is a round figure, or `states` if there is none. */
function roundStateCount(serviceLife: number, states: number): number {
  const counts = Array.from({ length: MAX_STATES - 1 }, (_, i) => i + 2);
  const round = counts.filter((count) => Number((serviceLife / count).toPrecision(5)) === serviceLife / count);
  return round.sort((a, b) => Math.abs(a - states) - Math.abs(b - states)).at(0) ?? states;
}

function checkGrid(given: Grid & { depreciation?: number }, context: z.RefinementCtx): void {
  const { serviceLife, step, depreciation = 0 } = given;
  const states = stateCount(given);
  if (states > MAX_STATES) {
    complain(context, ['step'], 'replacement-many-states', {
      states,
      limit: MAX_STATES,
      step: serviceLife / MAX_STATES,
    });
  } else if (states < 2) {
    complain(context, ['step'], 'replacement-few-states', { step: serviceLife / 2 });
  } else if (Math.abs(serviceLife / step - states) > 1e-9 * states) {
    const count = roundStateCount(serviceLife, states);
    complain(context, ['step'], 'replacement-uneven-step', {
      step,
      serviceLife,
      states: count,
      mend: serviceLife / count,
    });
  } else if (depreciation > states) {
    complain(context, ['depreciation'], 'at-most-required', { limit: states });
  }
}

/** The parts of a case that each have a picture. */
export const pricesSchema = z.object({ ...gridFields, ...priceFields }).superRefine(checkGrid);
export const runningCostsSchema = z.object({ ...gridFields, ...costFields }).superRefine(checkGrid);
export type Prices = z.infer<typeof pricesSchema>;
export type RunningCosts = z.infer<typeof runningCostsSchema>;

export const replacementCaseSchema = z
  .strictObject({
    kind: z.literal('replacement'),
    ...labelFields,
    life: lifeSchema,
    ...gridFields,
    /** Of one step flown without a failure. */
    income: nonNegative,
    ...priceFields,
    ...costFields,
    failureLoss: nonNegative,
    /** Per hour. */
    allowedFailureRate: z.number().gt(0, { abort: true }).min(1e-300).max(1),
    /** Either asks for the age and block policies of a component with that life. */
    costs: penaltiesSchema.optional(),
    downtimes: penaltiesSchema.optional(),
  })
  .superRefine(checkGrid);
export type ReplacementCase = z.infer<typeof replacementCaseSchema>;
