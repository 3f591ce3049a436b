import type { z } from 'zod';
import { isDraft, type Draft, type Json } from './draft';
import { factsOf, innerSchema, type Measure } from './field';
import { inSI, isDimension, type Units } from './units';

/** Twelve digits hide the rounding of the factors, so that 1.43 mm comes back from inches as 1.43. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function convertNumber(value: number, unit: Measure | undefined, from: Units, to: Units): number {
  const dimension = unit === 'log-length' ? 'length' : unit;
  const factor = isDimension(dimension) ? inSI(dimension, from) / inSI(dimension, to) : 1;
  if (factor === 1) return value;
  return tidy(unit === 'log-length' ? value + Math.log(factor) : value * factor);
}

function convertValue(value: Json, schema: z.core.$ZodType | undefined, from: Units, to: Units): Json {
  if (!schema) return value;
  if (typeof value === 'number') return convertNumber(value, factsOf(schema).unit, from, to);
  if (Array.isArray(value)) return value.map((entry, i) => convertValue(entry, innerSchema(schema, i), from, to));
  return isDraft(value) ? convertDraft(value, schema, from, to) : value;
}

/** The same draft in other units, by the units of its schema's fields. What is not a number yet stays as it is. */
export function convertDraft(draft: Draft, schema: z.core.$ZodType, from: Units, to: Units): Draft {
  if (from.length === to.length && from.stress === to.stress) return { ...draft };
  return Object.fromEntries(
    Object.entries(draft).map(([key, value]) => [key, convertValue(value, innerSchema(schema, key, draft), from, to)]),
  );
}
