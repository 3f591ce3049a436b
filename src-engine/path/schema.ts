import { z } from 'zod';
import { field } from '../input/field';
import { labelFields } from '../input/fields';
import { riskCaseSchema } from '../risk/schema';

const MAX_SECTIONS = 26;

export const pathCaseSchema = z.strictObject({
  kind: z.literal('path'),
  ...labelFields,
  sections: field(
    z.array(riskCaseSchema).min(2).max(MAX_SECTIONS),
    'In the order in which the crack meets them. The first gives the service life, flight length and criteria.',
  ),
});
export type PathCase = z.infer<typeof pathCaseSchema>;
