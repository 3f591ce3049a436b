import { z } from 'zod';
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
  name: z.string().max(200),
  model: z.string().max(40),
  /** The fit's id within its project. A case file finds its fit by name. */
  caseId: z.string().max(64).optional(),
  /** The SHA-256 of the fit's data and settings when the input was taken, and the hash of the result that it had. */
  basis: z.string().max(100),
  result: z.string().max(100),
  /** Set if the fit is too thin or too uncertain to bear a decision. */
  uncertain: z.boolean().optional(),
  /** Set in a case file if the fit had changed since. */
  outdated: z.boolean().optional(),
  /** Set once the input no longer follows the fit: its numbers were edited, or the fit was deleted. */
  cut: z.enum(['edited', 'deleted']).optional(),
});
export type FitOrigin = z.infer<typeof fitOriginSchema>;

/** Where an input comes from. It changes no number. */
export const sourceSchema = z.strictObject({
  /** The name of the project's dataset that holds it. */
  dataset: label.optional(),
  /** Set where the values are not measured: drawn to show the method, or generated. */
  status: z.enum(['illustrative', 'synthetic']).optional(),
  note: prose.optional(),
  /** The file that it was imported from: its name, its SHA-256, and the ISO time of the import. */
  file: z
    .strictObject({
      name: z.string().max(300),
      hash: z.string().max(100),
      importedAt: z.string().max(40),
      /** Set once the values have been changed by hand. */
      edited: z.literal(true).optional(),
    })
    .optional(),
  fit: fitOriginSchema.optional(),
});
export type Source = z.infer<typeof sourceSchema>;

/** The field that every input which can be a dataset has. */
export const sourced = { source: sourceSchema.optional() };

/** An attached PNG or JPEG. A project keeps its bytes once, under `hash` (SHA-256); a case file has them as `data`. */
export const pictureSchema = z.strictObject({
  name: z.string().max(300),
  type: z.enum(['png', 'jpeg']),
  hash: z.string().regex(/^[0-9a-f]{64}$/),
  data: z.base64().optional(),
});
export type Picture = z.infer<typeof pictureSchema>;

/** The fields that name and describe a case of any kind. They change no number. */
export const labelFields = {
  /** Where an editor finds the JSON Schema. */
  $schema: z.string().optional(),
  name: label.optional(),
  controlPoint: label.optional(),
  section: label.optional(),
  /** A section's place on the crack's path. Without it, the labels give the order. */
  sectionOrder: z.int().min(1).max(1e6).optional(),
  /** A control point whose sections all have this counts in no total. */
  leftOut: z.boolean().optional(),
  description: prose.optional(),
  remarks: prose.optional(),
  picture: pictureSchema.optional(),
};
