import { z } from 'zod';
import { idSchema, listNames } from '../../src-engine/fleet/logs';

/** What a column of a log may hold. Each has a flag of the same name on the command line. */
export const logColumns = [
  'tail',
  'date',
  'status',
  'hoursFlown',
  'hoursPerYear',
  'severity',
  'equivalentHours',
  'usage',
  'stressShare',
  'point',
  'component',
  'work',
  'method',
  'result',
  'size',
  'location',
  'target',
  'cracks',
  'partHours',
  'note',
  'source',
] as const;
export type LogColumn = (typeof logColumns)[number];

const choicesSchema = z.record(z.string(), z.enum([...logColumns, 'unused']));
/** What the analyst has said that a column holds, by the `nameKey` of its header. */
export type ColumnChoices = z.infer<typeof choicesSchema>;

const typedRowSchema = z.partialRecord(z.enum(logColumns), z.string());
export type TypedRow = z.infer<typeof typedRowSchema>;

const unfinishedSchema = z.strictObject({ id: idSchema, list: z.enum(listNames), rows: z.array(typedRowSchema) });
/** Rows as they were typed, which make no entry yet. With the id of an entry, they are its correction. */
export type Unfinished = z.infer<typeof unfinishedSchema>;

/** What a project keeps of the work on its logs. None of it changes a result. */
export const logSettingsSchema = z.strictObject({
  columns: choicesSchema.optional(),
  unfinished: z.array(unfinishedSchema).optional(),
});
export type LogSettings = z.infer<typeof logSettingsSchema>;
