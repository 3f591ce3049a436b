import { z } from 'zod';
import { languages } from './format';

export const preferencesSchema = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  language: z.enum(['system', ...languages]),
});
export type Preferences = z.infer<typeof preferencesSchema>;
