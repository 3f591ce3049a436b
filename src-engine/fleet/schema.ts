import { z } from 'zod';
import { field } from '../input/field';
import { labelFields } from '../input/fields';
import { columnSchema, recordsSchema } from '../input/records';
import { riskCaseSchema } from '../risk/schema';
import { isCalendarDate } from './calendar';

export const MAX_AIRCRAFT = 1000;
export const DEFAULT_YEARS = 10;

/** The range of each number of an aircraft. No year has more hours than a leap year. */
export const usageRanges = {
  hoursFlown: [0, 1e6],
  hoursPerYear: [0, 366 * 24],
  severity: [0.1, 10],
} as const;

export const fleetColumns = ['tail', 'hoursFlown', 'hoursPerYear', 'severity'] as const;
export type FleetColumn = (typeof fleetColumns)[number];

const years = z.int().min(1).max(50);

/** A table of aircraft, which of its columns is what, and the day on which it was true. */
export const fleetCaseSchema = z.strictObject({
  kind: z.literal('tail-numbers'),
  ...labelFields,
  data: field(recordsSchema, 'A row for each aircraft.'),
  tail: field(columnSchema, 'The tail numbers.'),
  hoursFlown: field(columnSchema, 'The flight hours flown by asOf.'),
  hoursPerYear: field(columnSchema, 'The flight hours flown in a year.'),
  severity: field(columnSchema.optional(), 'How many times faster than the growth curve cracks grow; 1 by default.'),
  asOf: field(
    z.custom<string>(isCalendarDate, { params: { code: 'not-a-date', values: {} } }),
    'The day on which the table was true, written as 2026-01-31.',
  ),
  years: field(years.optional(), 'How many years the forecast covers.', { default: DEFAULT_YEARS }),
});
export type FleetCase = z.infer<typeof fleetCaseSchema>;

const within = ([least, most]: readonly [number, number]): z.ZodNumber => z.number().min(least).max(most);

const usageSchema = z.strictObject({
  hoursFlown: within(usageRanges.hoursFlown),
  hoursPerYear: within(usageRanges.hoursPerYear),
  severity: within(usageRanges.severity),
});
export type Usage = z.infer<typeof usageSchema>;

/** One control point on every aircraft. It holds no name and no date, so changing those computes nothing anew. */
export const tailRiskSchema = z.strictObject({
  kind: z.literal('tail-risk'),
  point: riskCaseSchema,
  aircraft: z.array(usageSchema).max(MAX_AIRCRAFT),
  /** The hours at which an aircraft is withdrawn. */
  serviceLife: riskCaseSchema.shape.serviceLife,
  years,
});
export type TailRiskCase = z.infer<typeof tailRiskSchema>;
