import { z } from 'zod';
import { labelFields } from '../input/fields';
import { riskCaseSchema } from '../risk/schema';

const MAX_SECTIONS = 26;

export const pathCaseSchema = z.strictObject({
  kind: z.literal('path'),
  ...labelFields,
  /** In the order in which the crack meets them. The first gives the service life, flight length and criteria. */
  sections: z.array(riskCaseSchema).min(2).max(MAX_SECTIONS),
});
export type PathCase = z.infer<typeof pathCaseSchema>;
