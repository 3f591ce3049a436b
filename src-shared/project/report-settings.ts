import { z } from 'zod';
import { pictureSchema } from '../../src-engine/input/fields';
import { languages } from '../format';

const line = z.string().max(200).optional();
const signatory = z.strictObject({ name: line, role: line }).optional();

/** What the analyst may leave out. The cover, the summary, the verdicts and the messages are always printed. */
export const reportParts = [
  'inputs',
  'pointTables',
  'charts',
  'resultTables',
  'plans',
  'crackSizes',
  'sensitivity',
  'check',
  'paths',
  'fits',
  'fleet',
  'logs',
  'studies',
  'method',
  'selfTest',
] as const;
export type ReportPart = (typeof reportParts)[number];

/** The report's cover and contents, kept with the project. */
export const reportSettingsSchema = z.strictObject({
  title: line,
  organisation: line,
  logo: pictureSchema.optional(),
  number: line,
  revision: line,
  /** By default, the day on which it is made. */
  date: z.iso.date().optional(),
  prepared: signatory,
  checked: signatory,
  approved: signatory,
  /** A protective marking, for the head and foot of every page. */
  marking: line,
  /** A4 by default. */
  paper: z.enum(['a4', 'letter']).optional(),
  /** English by default, whatever the window's. */
  language: z.enum(languages).optional(),
  omittedParts: z.array(z.enum(reportParts)).optional(),
  /** The ids of the cases that have no chapter. The summary still lists a control point, and says so. */
  omittedCases: z.array(z.string().max(64)).optional(),
});
export type ReportSettings = z.infer<typeof reportSettingsSchema>;
