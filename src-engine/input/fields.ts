import { z } from 'zod';
import { field, measured } from './field';
import { complain } from './validation';

export const MAX_TABLE_POINTS = 100_000;

const LEAST = 1e-30;

/** Such a number would overflow what is divided by it. */
function notNearZero(value: number, context: z.RefinementCtx): void {
  if (value !== 0 && Math.abs(value) < LEAST) complain(context, [], 'too-near-zero', { limit: LEAST });
}

/** Magnitudes are bounded so that no product of inputs leaves the range of a double. */
export const signed = z.number().min(-1e12).max(1e12).superRefine(notNearZero);
export const nonNegative = z.number().min(0).max(1e12).superRefine(notNearZero);
export const positive = z.number().gt(0, { abort: true }).min(1e-12).max(1e12);
export const probability = z.number().min(0).max(1);
export const tableSize = measured(nonNegative, 'length');
export const label = z.string().min(1).max(200);
export const prose = z.string().max(20_000);

export type Point = [x: number, y: number];
type Order = 'rising' | 'not-falling' | 'any';

/** A table of two columns, each with the order that its values must keep. */
export function pointsSchema(
  x: [z.ZodNumber, Order],
  y: [z.ZodNumber, Order],
): z.ZodArray<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> {
  return z
    .array(z.tuple([x[0], y[0]]))
    .min(2, { abort: true })
    .max(MAX_TABLE_POINTS, { abort: true })
    .superRefine((points, context) => {
      for (let row = 1; row < points.length; row++) {
        [x[1], y[1]].forEach((order, column) => {
          const [previous, value] = [points[row - 1][column], points[row][column]];
          if (order === 'rising' && value <= previous) complain(context, [row, column], 'must-rise', { previous });
          if (order === 'not-falling' && value < previous) {
            complain(context, [row, column], 'must-not-fall', { previous });
          }
        });
      }
    });
}

/** The fit that an input was taken from. */
const fitOriginSchema = z.strictObject({
  name: field(z.string().max(200), 'The name that is shown and printed.'),
  model: field(z.string().max(40), 'The model that is fitted.'),
  caseId: field(z.string().max(64).optional(), 'The fit’s id within its project.'),
  basis: field(z.string().max(100), 'The SHA-256 of the fit’s data and settings when the values were taken.'),
  result: field(z.string().max(100), 'The hash of the result that the fit had then.'),
  uncertain: field(
    z.boolean().optional(),
    'Set if the fit is too thin or too uncertain to bear a decision. The result then warns.',
  ),
  outdated: field(z.boolean().optional(), 'Set if the fit had changed by the time of the export.'),
  cut: field(
    z.enum(['edited', 'deleted']).optional(),
    'Set once the values no longer follow the fit, with the reason.',
  ),
});
export type FitOrigin = z.infer<typeof fitOriginSchema>;

/** Where an input comes from. It changes no number. */
export const sourceSchema = z.strictObject({
  dataset: field(label.optional(), 'The name of the dataset that holds the values in a project.'),
  status: field(
    z.enum(['illustrative', 'synthetic']).optional(),
    'Marks values that were not measured. It is shown wherever the result is.',
  ),
  note: field(prose.optional(), 'Free text, such as the number of a test report.'),
  file: field(
    z
      .strictObject({
        name: field(z.string().max(300), 'The file’s name.'),
        hash: field(z.string().max(100), 'The file’s SHA-256.'),
        importedAt: field(z.string().max(40), 'When it was imported, as an ISO time.'),
        edited: field(z.literal(true).optional(), 'Set once the values have been changed by hand.'),
      })
      .optional(),
    'The file that the values were imported from.',
  ),
  fit: field(fitOriginSchema.optional(), 'The fit that the values were taken from.'),
});
export type Source = z.infer<typeof sourceSchema>;

/** The field that every input which can be a dataset has. */
export const sourced = {
  source: field(sourceSchema.optional(), 'Where these values come from. It changes no number.'),
};

/** An attached PNG or JPEG. A project keeps its bytes once, under `hash` (SHA-256); a case file has them as `data`. */
export const pictureSchema = z.strictObject({
  name: field(z.string().max(300), 'The name of the picture’s file.'),
  type: field(z.enum(['png', 'jpeg']), 'The picture’s format.'),
  hash: field(z.string().regex(/^[0-9a-f]{64}$/), 'The SHA-256 of its bytes, in hexadecimal.'),
  data: field(z.base64().optional(), 'Its bytes, in base 64.'),
});
export type Picture = z.infer<typeof pictureSchema>;

/** The fields that name and describe a case of any kind. They change no number. */
export const labelFields = {
  $schema: field(z.string().optional(), 'Where an editor finds this schema. Longeron ignores it.'),
  name: field(label.optional(), 'The name that is shown and printed.'),
  controlPoint: field(label.optional(), 'Cases that share a control point are its sections.'),
  section: field(
    label.optional(),
    'The section’s label. Without sectionOrder, a crack meets the sections in the order of their labels.',
  ),
  sectionOrder: field(
    z.int().min(1).max(1e6).optional(),
    'The section’s place on the crack’s path, from 1. Sections without one come last.',
  ),
  leftOut: field(
    z.boolean().optional(),
    'Set on all its sections, it leaves a control point out of the aircraft’s total and the fleet.',
  ),
  description: field(prose.optional(), 'Free text on what the case is.'),
  remarks: field(prose.optional(), 'The analyst’s remarks.'),
  picture: field(pictureSchema.optional(), 'An attached PNG or JPEG.'),
};
