import { isDraft, type Draft, type Json } from './draft';
import { inSI, type Dimension, type Units } from './units';

/** The dimensions of a document's fields. A pair describes a table's columns; a list of one, each entry of a list. */
export type Dimensions =
  | Dimension
  | 'log-length'
  | null
  | [Dimensions]
  | { columns: [Dimension | null, Dimension | null] }
  | { fields: Record<string, Dimensions> };

/** Twelve digits hide the rounding of the factors, so that 1.43 mm comes back from inches as 1.43. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function convertValue(value: Json, dimensions: Dimensions, from: Units, to: Units): Json {
  if (dimensions === null) return value;
  if (typeof dimensions === 'string') {
    const dimension = dimensions === 'log-length' ? 'length' : dimensions;
    const factor = inSI(dimension, from) / inSI(dimension, to);
    if (typeof value !== 'number' || factor === 1) return value;
    return tidy(dimensions === 'log-length' ? value + Math.log(factor) : value * factor);
  }
  if ('fields' in dimensions) return isDraft(value) ? convertDraft(value, dimensions.fields, from, to) : value;
  if (!Array.isArray(value)) return value;
  if (Array.isArray(dimensions)) return value.map((entry) => convertValue(entry, dimensions[0], from, to));
  return value.map((row) =>
    Array.isArray(row) ? row.map((cell, i) => convertValue(cell, dimensions.columns[i] ?? null, from, to)) : row,
  );
}

/** The same draft in other units. What is not a number yet stays as it is. */
export function convertDraft(draft: Draft, fields: Record<string, Dimensions>, from: Units, to: Units): Draft {
  return Object.fromEntries(
    Object.entries(draft).map(([key, value]) => [
      key,
      Object.hasOwn(fields, key) ? convertValue(value, fields[key], from, to) : value,
    ]),
  );
}
