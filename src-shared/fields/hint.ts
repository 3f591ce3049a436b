import { z } from 'zod';
import { factsOf, unwrapped } from '../../src-engine/input/field';
import type { Wording } from '../translation';

/** Bounds as wide as these only keep the arithmetic finite, and tell an analyst nothing. */
const [TINY, HUGE] = [1e-12, 1e9];

/** "From 0.01 to 100. By default, 1." Nothing for a number that may have any size. */
export function numberHint(schema: z.core.$ZodType | undefined, { t }: Wording): string | undefined {
  const own = schema && unwrapped(schema);
  if (!(own instanceof z.ZodNumber)) return undefined;
  const [least, most] = [own.minValue ?? -Infinity, own.maxValue ?? Infinity];
  const usual = factsOf(schema).default;
  const sentences = [
    most < HUGE && t(least > 0 && least <= TINY ? 'ranges.positive' : 'ranges.between', { least, most }),
    most >= HUGE && least > TINY && t('ranges.atLeast', { least }),
    typeof usual === 'number' && t('ranges.usual', { usual }),
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
