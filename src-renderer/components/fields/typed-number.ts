import { useState } from 'react';
import type { Json } from '../../../src-engine/input/draft';
import { ambiguousReading, draftValueOf } from '../../../src-shared/importing/number-text';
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
  const reading = ambiguousReading(value);
  if (!reading) return undefined;
  const [decimal, thousands] = [reading.asDecimal, reading.asThousands].map((each) => format.editable(each));
  return t('inputs.ambiguous', { decimal, thousands });
}

interface TypedNumber {
  text: string;
  /** Takes the control's new text, and gives what the draft keeps of it. */
  type(text: string): number | string | undefined;
  leave: () => void;
}

/** A control's text. "1,5" and "0.10" stay as typed until the analyst leaves, or Undo brings another value. */
export function useTypedNumber(value: Json | undefined, wording: Wording): TypedNumber {
  const [typed, setTyped] = useState<string>();
  // Where the comma is the decimal mark, 1,234 can mean only one thing.
  const mark = wording.format.decimalMark === ',' ? ',' : undefined;
  return {
    text: typed !== undefined && draftValueOf(typed, mark) === (value ?? undefined) ? typed : textOf(value, wording),
    type: (text) => {
      setTyped(text);
      return draftValueOf(text, mark);
    },
    leave: () => setTyped(undefined),
  };
}
