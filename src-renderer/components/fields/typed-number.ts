import type { Json } from '../../../src-engine/input/draft';
import { readNumber } from '../../../src-shared/number-text';
import type { Wording } from '../../../src-shared/translation';

/** A draft's value as the analyst would type it. */
export function textOf(value: Json | undefined, { format }: Wording): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return format.editable(value);
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Why a text that looks like a number was not taken as one. */
export function ambiguityOf(value: Json | undefined, { t, format }: Wording): string | undefined {
  if (typeof value !== 'string') return undefined;
  const reading = [readNumber(value), readNumber(value, ',')].find((each) => each.kind === 'ambiguous');
  if (!reading) return undefined;
  const [decimal, thousands] = [reading.asDecimal, reading.asThousands].map(format.editable);
  return t('inputs.ambiguous', { decimal, thousands });
}
