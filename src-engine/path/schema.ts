import { z } from 'zod';
import { isDraft, type Draft } from '../input/draft';
import { field } from '../input/field';
import { labelFields } from '../input/fields';
import { methods, riskCaseSchema } from '../risk/schema';

const MAX_SECTIONS = 26;

export const pathCaseSchema = z.strictObject({
  kind: z.literal('path'),
  ...labelFields,
  method: field(z.enum(methods).optional(), 'The method of every section, in place of its own.'),
  sections: field(
    z.array(riskCaseSchema).min(2).max(MAX_SECTIONS),
    'In the order in which the crack meets them. The first gives the service life, flight length and criteria.',
  ),
});
export type PathCase = z.infer<typeof pathCaseSchema>;

/** The path with its method, if it has one, written into each section, which is then checked as having it. */
export function withMethodInSections(path: Draft): Draft {
  const method = methods.find((each) => each === path.method);
  if (!method || !Array.isArray(path.sections)) return path;
  return { ...path, sections: path.sections.map((section) => (isDraft(section) ? { ...section, method } : section)) };
}
