import { z } from 'zod';
import { label, positive, prose } from '../input/fields';
import { unitsSchema } from '../input/units';
import { isCalendarDate } from './calendar';

export const idSchema = z.string().regex(/^[\w-]{1,64}$/);

const date = z.custom<string>(isCalendarDate, { params: { code: 'not-a-date', values: {} } });
const hours = z.number().min(0).max(1e6);
const severity = z.number().min(0.1).max(10);

/** Where an entry comes from: typed in the window, a row of a file, or a table of tail numbers. */
const sourceSchema = z.strictObject({
  origin: z.enum(['typed', 'file', 'tail-numbers']),
  file: z.string().max(300).optional(),
  row: z.int().min(1).optional(),
  /** Such as the number of a work card. */
  note: prose.optional(),
});

const entry = { id: idSchema, date, source: sourceSchema };

/** A way of flying that has a name. Its peak stress is a share of each control point's own. */
const namedUsageSchema = z.strictObject({
  id: idSchema,
  name: label,
  severity,
  stressShare: z.number().min(0.1).max(10).optional(),
});
export type NamedUsage = z.infer<typeof namedUsageSchema>;

/** Control points that are replaced as one. */
const componentSchema = z.strictObject({ id: idSchema, name: label, pointIds: z.array(idSchema) });
export type Component = z.infer<typeof componentSchema>;

/** `hoursPerYear`, and `severity` or `usageId`, are those from now on. */
const aircraftSchema = z.strictObject({
  ...entry,
  tail: label,
  status: z.enum(['flying', 'stored', 'retired']),
  hoursPerYear: z
    .number()
    .min(0)
    .max(366 * 24)
    .optional(),
  severity: severity.optional(),
  usageId: idSchema.optional(),
});
export type AircraftEntry = z.infer<typeof aircraftSchema>;

/** `hours` are since new. At most one of the last three tells how the period up to this entry was flown. */
const hoursSchema = z.strictObject({
  ...entry,
  aircraftId: idSchema,
  hours,
  severity: severity.optional(),
  /** Of that period alone. */
  equivalentHours: hours.optional(),
  usageId: idSchema.optional(),
});
export type HoursEntry = z.infer<typeof hoursSchema>;

/** `hours` are the aircraft's, since new. */
const done = { ...entry, aircraftId: idSchema, hours };

const workSchema = z.discriminatedUnion('work', [
  z.strictObject({
    ...done,
    work: z.literal('inspection'),
    pointId: idSchema,
    /** A POD dataset. Without one, the method is the programme's. */
    methodId: idSchema.optional(),
    /** Empty if it was clear, and absent if the outcome is not known. */
    findings: z.array(z.strictObject({ size: positive.optional(), location: z.int().min(1).optional() })).optional(),
    /** Of the sizes. */
    lengthUnit: unitsSchema.shape.length.optional(),
    /** It was never logged, but taken as done by a table of tail numbers. The analyst is to confirm or strike it. */
    assumed: z.literal(true).optional(),
  }),
  z.strictObject({
    ...done,
    work: z.literal('modification'),
    pointId: idSchema,
    /** A configuration of that control point. */
    to: label,
    cracks: z.enum(['removed', 'kept']),
    assumed: z.literal(true).optional(),
  }),
  z.strictObject({
    ...done,
    work: z.literal('replacement'),
    /** One of the two. */
    pointId: idSchema.optional(),
    componentId: idSchema.optional(),
    /** The hours that a used part had flown. */
    partHours: hours.optional(),
  }),
]);
export type WorkEntry = z.infer<typeof workSchema>;

/** The lists of a fleet's record, each with the schema of its entries. The first three are its logs. */
export const fleetLists = {
  aircraft: aircraftSchema,
  hours: hoursSchema,
  work: workSchema,
  components: componentSchema,
  usages: namedUsageSchema,
};
export type FleetList = keyof typeof fleetLists;
export const listNames = Object.keys(fleetLists) as FleetList[];
export type EntryOf<List extends FleetList> = z.infer<(typeof fleetLists)[List]>;

/** Each list's entries by id. */
export type FleetRecord = { [List in FleetList]: Record<string, EntryOf<List>> };

export const emptyRecord: FleetRecord = { aircraft: {}, hours: {}, work: {}, components: {}, usages: {} };

export const fleetSettingsSchema = z.strictObject({
  /** A logged inspection closes the programme's items up to so many equivalent hours after it. */
  tolerance: z.number().min(0).max(1e4).optional(),
  /** Work is gathered into visits at the multiples of these flight hours. Without it, each item is due at its own. */
  servicingGrid: z.number().min(1).max(1e5).optional(),
  /** How far ahead the due list looks. */
  horizonDays: z.int().min(1).max(36_500).optional(),
  /** Of the forecast. */
  years: z.int().min(1).max(50).optional(),
});
export type FleetSettings = z.infer<typeof fleetSettingsSchema>;

export const defaultFleetSettings = { tolerance: 50, horizonDays: 365, years: 10 };
