import { z } from 'zod';

/** The share by which Woch varies the flaw's scale and shape, and the tornado's unless another is chosen. */
export const WOCH_SHARE = 0.1;

export const sensitivitySchema = z.strictObject({
  /** By which the tornado moves each input down and up. */
  share: z.number().min(0.01).max(0.5).optional(),
});
