import { z } from 'zod';
import { lognormalSchema, normalSchema, weibullSchema } from '../../distributions/schema';
import { field, measured } from '../../input/field';
import { labelFields, nonNegative, positive, probability } from '../../input/fields';
import { complain } from '../../input/validation';

const MAX_STATES = 1000;
/** Of a failure's cost to a planned replacement's. */
const MAX_COST_RATIO = 1e9;

const hours = measured(positive, 'hours');

export const lifeSchema = z.discriminatedUnion('type', [
  lognormalSchema.extend({
    mu: field(lognormalSchema.shape.mu, 'The mean of ln t.', { unit: 'log-hours' }),
    sigma: field(lognormalSchema.shape.sigma, 'The standard deviation of ln t.'),
  }),
  normalSchema.extend({
    mean: field(hours, 'The mean life.'),
    sd: field(hours, 'The standard deviation of the life.'),
  }),
  weibullSchema.extend({ scale: field(hours, 'The Weibull scale.') }),
]);
export type Life = z.infer<typeof lifeSchema>;

/** What a planned replacement and a failure each cost, or for how many hours each stops the work. */
export type Penalties = { planned: number; failure: number };

function penaltiesSchema(amount: z.ZodNumber, what: string): z.ZodType<Penalties, Penalties> {
  return z
    .strictObject({
      planned: field(amount, `The ${what} of one planned replacement.`),
      failure: field(amount, `The ${what} of one failure.`),
    })
    .superRefine((given, context) => {
      const limit = given.failure / MAX_COST_RATIO;
      if (given.planned < limit) complain(context, ['planned'], 'at-least-required', { limit });
    });
}

export const criteria = ['costs', 'downtimes'] as const;
export type Criterion = (typeof criteria)[number];

const gridFields = {
  serviceLife: field(positive, 'The longest life.', { unit: 'hours' }),
  step: field(positive, 'The flight hours of one state. It must divide serviceLife into n = 2 to 1,000 states.', {
    unit: 'hours',
  }),
};
const priceFields = {
  newPrice: field(nonNegative, 'The price of a new aircraft.'),
  depreciation: field(nonNegative, 'The price falls by the share depreciation / n at each step.'),
  tradeLoss: field(probability, 'The share of the price that is lost in a sale.'),
};
const costFields = {
  operatingCost: field(nonNegative, 'The sum of the costs of all the flying steps.'),
  costGrowth: field(nonNegative, 'The last flying step’s cost, as a multiple of the first’s.'),
};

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
    life: field(lifeSchema, 'The distribution of the fatigue life.'),
    ...gridFields,
    income: field(nonNegative, 'The income of one step flown without a failure, in the currency of the prices.'),
    ...priceFields,
    ...costFields,
    failureLoss: field(nonNegative, 'What a failure costs besides the aircraft.'),
    allowedFailureRate: field(
      z.number().gt(0, { abort: true }).min(1e-300).max(1),
      'The allowed failures per flight hour.',
      { unit: 'perHour' },
    ),
    costs: field(
      penaltiesSchema(positive, 'cost').optional(),
      'Asks for a part’s age and block policies of the least cost.',
    ),
    downtimes: field(
      penaltiesSchema(hours, 'downtime').optional(),
      'Asks for a part’s age and block policies of the least downtime.',
    ),
  })
  .superRefine(checkGrid);
export type ReplacementCase = z.infer<typeof replacementCaseSchema>;
