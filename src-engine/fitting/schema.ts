import { z } from 'zod';
import { geometrySchema, growthSchema, handbookSchema, lawSchema } from '../fracture/schema';
import { durationUnitSchema, sizeUnitSchema, stressUnitSchema, timeUnitSchema } from '../input/column-units';
import { field } from '../input/field';
import { labelFields, positive } from '../input/fields';
import { columnSchema, recordsSchema } from '../input/records';
import { unitsSchema } from '../input/units';
import { complain } from '../input/validation';

const value = z.number().min(-1e12).max(1e12);

/** `units` are those of the result. A column is in them too, unless its own unit is given. */
const common = {
  kind: z.literal('fit'),
  ...labelFields,
  units: field(
    unitsSchema.optional(),
    'The units of the result. A column is in them too, unless its own unit is given.',
  ),
  data: field(recordsSchema, 'The records that are fitted.'),
};
const sizeUnit = field(sizeUnitSchema.optional(), 'The unit of the sizes in the records. It needs units.');
const stressUnit = field(stressUnitSchema.optional(), 'The unit of stress of the records. It needs units.');

const normalFit = z.strictObject({
  ...common,
  model: z.literal('normal'),
  column: field(columnSchema, 'The values to fit.'),
  stressUnit,
});

const sizeFit = z.strictObject({
  ...common,
  model: z.enum(['weibull', 'lognormal']),
  column: field(columnSchema, 'The values to fit.'),
  censored: field(columnSchema.optional(), 'Holds 1 where the value is only a lower bound.'),
  sizeUnit,
});

const gumbelFit = z.strictObject({
  ...common,
  model: z.literal('gumbel'),
  column: field(columnSchema, 'The values to fit.'),
  above: field(value.optional(), 'Values up to this, in the column’s unit, count only as not above it.'),
  stressUnit,
});

const hitMissFit = z.strictObject({
  ...common,
  model: z.literal('pod-hit-miss'),
  size: field(columnSchema, 'The crack sizes.'),
  hit: field(columnSchema, 'Whether each crack was found.'),
  sizeUnit,
});

const signalFit = z.strictObject({
  ...common,
  model: z.literal('pod-signal'),
  size: field(columnSchema, 'The crack sizes.'),
  signal: field(columnSchema, 'The instrument’s signal.'),
  threshold: field(value, 'The signal above which a crack counts as found, in the signal’s unit.'),
  floor: field(value.optional(), 'Signals at or below this are censored.'),
  saturation: field(value.optional(), 'Signals at or above this are censored.'),
  linearSignal: field(z.boolean().optional(), 'Whether the signal itself is fitted, and not its logarithm.'),
  sizeUnit,
});

/** With `size` alone, every other column is one specimen's times. */
const growthRateFit = z.strictObject({
  ...common,
  model: z.literal('growth-rate'),
  size: field(columnSchema, 'The crack sizes.'),
  time: field(columnSchema.optional(), 'The time of each size, in timeUnit.'),
  specimen: field(columnSchema.optional(), 'Which specimen each row is of.'),
  timeUnit: field(timeUnitSchema.optional(), 'The unit of the times in the records.'),
  perHour: field(positive.optional(), 'The cycles, flights or blocks in a flight hour.'),
  sizeUnit,
});

const peakStressFit = z.strictObject({
  ...common,
  model: z.literal('peak-stress'),
  loadFactor: field(columnSchema, 'Each flight’s peak load factor.'),
  duration: field(columnSchema.optional(), 'Each flight’s length, in durationUnit.'),
  durationUnit: field(durationUnitSchema.optional(), 'The unit of the flights’ lengths.'),
  testFlights: field(
    recordsSchema.optional(),
    'Records of load factor and measured stress. Without them, stress is proportional to the load factor.',
  ),
  testLoadFactor: field(columnSchema.optional(), 'The load factors of testFlights.'),
  testStress: field(columnSchema.optional(), 'The stresses of testFlights.'),
  transfer: field(
    z.enum(['linear', 'quadratic', 'power']).optional(),
    'The form of the stress as a function of the load factor.',
  ),
  stressAtOneG: field(positive, 'The location’s stress at a load factor of 1.', { unit: 'stress' }),
  above: field(value.optional(), 'Load factors up to this count only as not above it.'),
});

const initialFlawFit = z.strictObject({
  ...common,
  model: z.literal('initial-flaw'),
  size: field(columnSchema, 'The crack sizes.'),
  time: field(columnSchema, 'The time of each size, in timeUnit.'),
  found: field(columnSchema.optional(), 'Holds 0 where nothing was found, whatever the size.'),
  detectionLimit: field(positive.optional(), 'The smallest size that could be found, in the size column’s unit.'),
  timeUnit: field(timeUnitSchema.optional(), 'The unit of the times in the records.'),
  perHour: field(positive.optional(), 'The cycles, flights or blocks in a flight hour.'),
  growth: field(growthSchema, 'The curve along which the findings are taken back to time 0.'),
  distribution: field(z.enum(['weibull', 'lognormal']).optional(), 'The form of the initial flaw’s distribution.'),
  sizeUnit,
});

const growthCurveFit = z.strictObject({
  ...common,
  model: z.literal('growth-curve'),
  units: field(unitsSchema, 'The units of the result. A column is in them too, unless its own unit is given.'),
  column: field(columnSchema, 'The stress history, in order of time.'),
  stressFactor: field(value.optional(), 'What the history is multiplied by to give the stress.', { default: 1 }),
  hours: field(positive, 'The flight hours that the history stands for.', { unit: 'hours' }),
  law: field(lawSchema, 'The law of growth, da/dN against ΔK.'),
  geometry: field(geometrySchema.optional(), 'A table of K/σ. Give either this or handbook.'),
  handbook: field(
    handbookSchema.optional(),
    'A handbook solution for K/σ. Give either this or geometry. A through crack under tension. A centre crack’s size is its half length, and a hole’s crack starts at its edge.',
  ),
  initialSize: field(positive, 'The size at which the curve starts.', { unit: 'length' }),
  finalSize: field(positive.optional(), 'The size at which the curve ends; by default, as far as K/σ is known.', {
    unit: 'length',
  }),
  stressUnit,
});

export const fitCaseSchema = z
  .discriminatedUnion('model', [
    normalFit,
    sizeFit,
    gumbelFit,
    hitMissFit,
    signalFit,
    growthRateFit,
    peakStressFit,
    initialFlawFit,
    growthCurveFit,
  ])
  .superRefine((fit, context) => {
    const given = (field: string): boolean => (fit as Record<string, unknown>)[field] !== undefined;
    const needs = (field: string, ...others: string[]): void => {
      if (given(field)) for (const other of others) if (!given(other)) complain(context, [other], 'value-missing');
    };
    needs('sizeUnit', 'units');
    needs('stressUnit', 'units');
    needs('testFlights', 'testLoadFactor', 'testStress');
    for (const field of ['testLoadFactor', 'testStress', 'transfer']) needs(field, 'testFlights');
    if (fit.model === 'growth-rate') {
      needs('time', 'specimen');
      needs('specimen', 'time');
    }
    if (fit.model === 'initial-flaw' && fit.timeUnit !== 'hours') needs('timeUnit', 'perHour');
    if (fit.model === 'growth-curve' && given('geometry') === given('handbook')) {
      complain(context, ['geometry'], 'one-geometry');
    }
  });

export type FitCase = z.infer<typeof fitCaseSchema>;
export type FitModel = FitCase['model'];
export type FitOf<Model extends FitModel> = FitCase & { model: Model };

/** The fields that a fit of this model may have; none if there is no such model. */
export function fitFields(model: unknown): string[] {
  const schema = fitCaseSchema.options.find(({ shape }) => shape.model.safeParse(model).success);
  return Object.keys(schema?.shape ?? {});
}

export const fitModels = [
  'normal',
  'weibull',
  'lognormal',
  'gumbel',
  'peak-stress',
  'pod-hit-miss',
  'pod-signal',
  'initial-flaw',
  'growth-rate',
  'growth-curve',
] as const satisfies FitModel[];
