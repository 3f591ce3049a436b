import { z } from 'zod';
import { podSchema } from '../../distributions/schema';
import { labelFields, positive, probability, sourced } from '../../input/fields';
import { unitsSchema } from '../../input/units';
import { complain } from '../../input/validation';
import { roles } from '../../risk/roles';

const MAX_AIRCRAFT = 1000;
const MAX_FLEET_INSPECTIONS = 200;
export const DEFAULT_MAX_INSPECTIONS = 20;

export const schedules = ['equal', 'equal-risk', 'shrinking'] as const;
export type Schedule = (typeof schedules)[number];

const hours = z.number().gt(0, { abort: true }).min(1e-3).max(1e9);

/** Of ln Q, with Q per hour. */
const logRateSchema = z.strictObject({
  mean: z.number().min(-40).max(10),
  sd: z.number().gt(0, { abort: true }).min(0.005).max(3),
  ...sourced,
});

/** The mean times to a detectable and to a critical crack, which share one standard score. */
const normalLivesSchema = z.strictObject({ detectable: hours, critical: hours, sd: hours, ...sourced });

const crackFields = ['initialSize', 'criticalSize', 'logRate', 'pod'] as const;

export const fleetProgrammeCaseSchema = z
  .strictObject({
    kind: z.literal('fleet'),
    ...labelFields,
    /** The sizes need only share a unit. This names it. */
    units: unitsSchema.optional(),
    serviceLife: hours,
    aircraft: z.int().min(1).max(MAX_AIRCRAFT),
    entryInterval: z.number().min(0).max(1e9).optional(),
    /** Either these four, or `normalLives`. */
    initialSize: positive.optional(),
    criticalSize: positive.optional(),
    logRate: logRateSchema.optional(),
    pod: podSchema.optional(),
    normalLives: normalLivesSchema.optional(),
    /** The human factor: that a scheduled inspection is carried out. 1 by default. */
    inspectionProbability: probability.optional(),
    allowedProbability: z.number().gt(0, { abort: true }).min(1e-12).max(0.5),
    maxInspections: z.int().min(0).max(MAX_FLEET_INSPECTIONS).optional(),
    /** The cracks on which the mean was measured; 1 by default. */
    testCracks: z.int().min(1).max(10_000).optional(),
    /** Whether one finding saves the whole fleet, as by default. */
    exchange: z.boolean().optional(),
    schedule: z.enum(schedules).optional(),
    /** `false` leaves out the minimax programme, or the other schedules, which take the longest. */
    minimax: z.boolean().optional(),
    compareSchedules: z.boolean().optional(),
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

export const fleetProgrammeDimensions = {
  initialSize: 'length',
  criticalSize: 'length',
  pod: roles.pod.dimensions,
} as const;

export type FleetProgrammeCase = z.infer<typeof fleetProgrammeCaseSchema>;
