import { z } from 'zod';
import { podSchema } from '../../distributions/schema';
import { field, measured } from '../../input/field';
import { labelFields, positive, probability, sourced } from '../../input/fields';
import { unitsSchema } from '../../input/units';
import { complain } from '../../input/validation';

const MAX_AIRCRAFT = 1000;
const MAX_FLEET_INSPECTIONS = 200;
export const DEFAULT_MAX_INSPECTIONS = 20;

export const schedules = ['equal', 'equal-risk', 'shrinking'] as const;
export type Schedule = (typeof schedules)[number];

const hours = measured(z.number().gt(0, { abort: true }).min(1e-3).max(1e9), 'hours');

/** Of ln Q, with Q per hour. */
const logRateSchema = z.strictObject({
  mean: field(z.number().min(-40).max(10), 'The mean of ln Q.', { unit: 'log-rate' }),
  sd: field(z.number().gt(0, { abort: true }).min(0.005).max(3), 'The standard deviation of ln Q.'),
  ...sourced,
});

/** The mean times to a detectable and to a critical crack, which share one standard score. */
const normalLivesSchema = z.strictObject({
  detectable: field(hours, 'The mean time to a detectable crack.'),
  critical: field(hours, 'The mean time to a critical crack.'),
  sd: field(hours, 'The standard deviation of both times.'),
  ...sourced,
});

const crackFields = ['initialSize', 'criticalSize', 'logRate', 'pod'] as const;

export const fleetProgrammeCaseSchema = z
  .strictObject({
    kind: z.literal('fleet'),
    ...labelFields,
    units: field(unitsSchema.optional(), 'Names the unit that the sizes share.'),
    serviceLife: field(hours, 'Each aircraft’s life.'),
    aircraft: field(z.int().min(1).max(MAX_AIRCRAFT), 'How many aircraft the fleet has.'),
    entryInterval: field(
      z.number().min(0).max(1e9).optional(),
      'The flight hours between one aircraft’s entry into service and the next’s.',
      { unit: 'hours', default: 0 },
    ),
    initialSize: field(positive.optional(), 'The crack’s size at time 0.', { unit: 'length' }),
    criticalSize: field(positive.optional(), 'The size at which the aircraft fails.', { unit: 'length' }),
    logRate: field(logRateSchema.optional(), 'The distribution of ln Q, where a crack grows as exp(Q t).'),
    pod: field(podSchema.optional(), 'The probability of detection, by crack size.'),
    normalLives: field(
      normalLivesSchema.optional(),
      'Normally distributed lives, in place of initialSize, criticalSize, logRate and pod.',
    ),
    inspectionProbability: field(probability.optional(), 'The probability that the inspection is carried out.', {
      default: 1,
    }),
    allowedProbability: field(
      z.number().gt(0, { abort: true }).min(1e-12).max(0.5),
      'The allowed probability of a failure in the fleet.',
    ),
    maxInspections: field(
      z.int().min(0).max(MAX_FLEET_INSPECTIONS).optional(),
      'The most inspections of an aircraft that are tried.',
      { default: DEFAULT_MAX_INSPECTIONS },
    ),
    testCracks: field(z.int().min(1).max(10_000).optional(), 'The cracks on which the mean was measured.', {
      default: 1,
    }),
    exchange: field(z.boolean().optional(), 'Whether one finding saves the whole fleet.', {
      default: true,
    }),
    schedule: field(z.enum(schedules).optional(), 'How the inspections are spaced.', { default: 'equal' }),
    minimax: field(z.boolean().optional(), 'If false, the minimax programme is left out.'),
    compareSchedules: field(z.boolean().optional(), 'If false, the other schedules are left out.'),
  })
  .superRefine((fleet, context) => {
    const { normalLives, initialSize, criticalSize } = fleet;
    for (const field of crackFields) {
      if (normalLives && fleet[field] !== undefined) complain(context, [field], 'fleet-two-models');
      if (!normalLives && fleet[field] === undefined) complain(context, [field], 'value-missing');
    }
    if (initialSize !== undefined && criticalSize !== undefined && criticalSize <= initialSize) {
      complain(context, ['criticalSize'], 'above-required', { limit: initialSize });
    }
    if (normalLives && normalLives.critical <= normalLives.detectable) {
      complain(context, ['normalLives', 'critical'], 'above-required', { limit: normalLives.detectable });
    }
    if (normalLives && normalLives.sd < fleet.serviceLife / 1000) {
      complain(context, ['normalLives', 'sd'], 'at-least-required', { limit: fleet.serviceLife / 1000 });
    }
  });

export type FleetProgrammeCase = z.infer<typeof fleetProgrammeCaseSchema>;
