import { z } from 'zod';
import { field } from '../../input/field';

/** The share by which Woch varies the flaw's scale and shape, and the tornado's unless another is chosen. */
export const WOCH_SHARE = 0.1;

export const sensitivitySchema = z.strictObject({
  share: field(z.number().min(0.01).max(0.5).optional(), 'The share by which each input is moved down and up.', {
    default: WOCH_SHARE,
  }),
});
