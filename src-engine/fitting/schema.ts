import { z } from 'zod';
import { geometrySchema, growthSchema, handbookSchema, lawSchema } from '../fracture/schema';
import { durationUnitSchema, sizeUnitSchema, stressUnitSchema, timeUnitSchema } from '../input/column-units';
import { labelFields, positive } from '../input/fields';
import { columnSchema, recordsSchema } from '../input/records';
import { unitsSchema } from '../input/units';
import { complain } from '../input/validation';

const value = z.number().min(-1e12).max(1e12);

/** `units` are those of the result. A column is in them too, unless its own unit is given. */
const common = { kind: z.literal('fit'), ...labelFields, units: unitsSchema.optional(), data: recordsSchema };
const sizeUnit = sizeUnitSchema.optional();
const stressUnit = stressUnitSchema.optional();

const normalFit = z.strictObject({ ...common, model: z.literal('normal'), column: columnSchema, stressUnit });

const sizeFit = z.strictObject({
  ...common,
  model: z.enum(['weibull', 'lognormal']),
  column: columnSchema,
  /** 1 marks a row whose value is only a lower bound. */
  censored: columnSchema.optional(),
  sizeUnit,
});

const gumbelFit = z.strictObject({
  ...common,
  model: z.literal('gumbel'),
  column: columnSchema,
  /** Values up to this, in the column's unit, count only as "not above it". */
  above: value.optional(),
  stressUnit,
});

const hitMissFit = z.strictObject({
  ...common,
  model: z.literal('pod-hit-miss'),
  size: columnSchema,
  hit: columnSchema,
  sizeUnit,
});

const signalFit = z.strictObject({
  ...common,
  model: z.literal('pod-signal'),
  size: columnSchema,
  signal: columnSchema,
  threshold: value,
  floor: value.optional(),
  saturation: value.optional(),
  linearSignal: z.boolean().optional(),
  sizeUnit,
});

/** With `size` alone, every other column is one specimen's times. */
const growthRateFit = z.strictObject({
  ...common,
  model: z.literal('growth-rate'),
  size: columnSchema,
  time: columnSchema.optional(),
  specimen: columnSchema.optional(),
  timeUnit: timeUnitSchema.optional(),
  /** The cycles, flights or blocks in an hour. */
  perHour: positive.optional(),
  sizeUnit,
});

const peakStressFit = z.strictObject({
  ...common,
  model: z.literal('peak-stress'),
  /** `data` has one row for each recorded flight. */
  loadFactor: columnSchema,
  duration: columnSchema.optional(),
  durationUnit: durationUnitSchema.optional(),
  /** Without test flights, stress is taken as proportional to the load factor. */
  testFlights: recordsSchema.optional(),
  testLoadFactor: columnSchema.optional(),
  testStress: columnSchema.optional(),
  transfer: z.enum(['linear', 'quadratic', 'power']).optional(),
  /** The location's finite-element stress at n_z = 1. */
  stressAtOneG: positive,
  /** The threshold in n_z. */
  above: value.optional(),
});

const initialFlawFit = z.strictObject({
  ...common,
  model: z.literal('initial-flaw'),
  /** A size of 0 is a location that was inspected with nothing found. */
  size: columnSchema,
  time: columnSchema,
  /** 0 marks a location with nothing found, whatever its size cell holds. */
  found: columnSchema.optional(),
  /** In the size column's unit. */
  detectionLimit: positive.optional(),
  timeUnit: timeUnitSchema.optional(),
  perHour: positive.optional(),
  growth: growthSchema,
  distribution: z.enum(['weibull', 'lognormal']).optional(),
  sizeUnit,
});

const growthCurveFit = z.strictObject({
  ...common,
  model: z.literal('growth-curve'),
  units: unitsSchema,
  /** `data` is a stress history, in order of time. */
  column: columnSchema,
  /** What the history is multiplied by to give the stress; 1 by default. */
  stressFactor: value.optional(),
  /** The flight hours that the history stands for. */
  hours: positive,
  law: lawSchema,
  /** One of these two. */
  geometry: geometrySchema.optional(),
  handbook: handbookSchema.optional(),
  initialSize: positive,
  /** By default, as far as K/σ is known. */
  finalSize: positive.optional(),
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
