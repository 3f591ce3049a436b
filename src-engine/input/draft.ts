import type { FieldPath } from '../messages/message';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/**
 * A case or an input as the analyst has left it. It may lack fields, and hold `null` or the text as typed where a
 * number belongs. Only a draft that passes its schema is computed.
 */
export type Draft = { [key: string]: Json };

export function isDraft(value: unknown): value is Draft {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What a draft holds at a place, if anything. */
export function valueAt(outer: Json | undefined, path: FieldPath): Json | undefined {
  return path.reduce<Json | undefined>((value, step) => {
    if (typeof step === 'number') return Array.isArray(value) ? value[step] : undefined;
    return isDraft(value) ? value[step] : undefined;
  }, outer);
}
