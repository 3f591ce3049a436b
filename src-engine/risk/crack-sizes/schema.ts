import { z } from 'zod';
import { field, measured } from '../../input/field';
import { positive, type Point } from '../../input/fields';
import type { Message } from '../../messages/message';

export const MAX_BANDS = 50;
export const MAX_SIZE_TIMES = 50;

export const crackSizesSchema = z.strictObject({
  times: field(
    z
      .array(measured(z.number().min(0).max(1e9), 'hours'))
      .min(1)
      .max(MAX_SIZE_TIMES)
      .optional(),
    'When the sizes are wanted. By default, at each inspection and at the service life.',
  ),
  bands: field(
    z.array(measured(positive, 'length')).min(1).max(MAX_BANDS).optional(),
    'The sizes that part the bands of findings. By default, round ones.',
  ),
});

/** The sizes of the cracks in the locations that have not failed. */
export interface SizeDistribution {
  /** Size, and the share of those locations whose crack is larger. */
  exceedance: Point[];
  median: number;
  /** The sizes that one crack in 100, and one in 10,000, exceeds. */
  oneInHundred: number;
  oneInTenThousand: number;
}

export interface CrackSizes {
  /** At an inspection's time, `before` and `after` it; otherwise only `before`. A time with no survivors is left out. */
  times: { time: number; before: SizeDistribution; after?: SizeDistribution }[];
  /** For each inspection, the chance that it finds a crack of each band at an unfailed location. They sum to `found`. */
  findings: { time: number; found: number; bands: { from: number; to: number; chance: number }[] }[];
  messages: Message[];
}
