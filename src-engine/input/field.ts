import { z } from 'zod';
import type { FieldPath } from '../messages/message';
import { valueAt, type Json } from './draft';
import type { Dimension } from './units';

/** What a number is measured in. Only a `Dimension` and `log-length` change with the case's units by a factor. */
export type Measure =
  Dimension | 'log-length' | 'hours' | 'log-hours' | 'perHour' | 'log-rate' | 'coefficient' | 'perCycle';

export interface FieldFacts {
  /** It leaves out the unit, the range and the default, which whoever shows it adds. */
  description?: string;
  unit?: Measure;
  /** What applies where the field is left out. It is never written into a case, whose hash it would change. */
  default?: number | string | boolean;
}

const registry = z.registry<FieldFacts>();

function withFacts<Schema extends z.ZodType>(schema: Schema, facts: FieldFacts): Schema {
  const own = schema.clone();
  registry.add<z.ZodType>(own, facts);
  return own;
}

/** A field of a case. Its range is its schema's, and so is its unit unless one is given. */
export function field<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
  facts: Omit<FieldFacts, 'description'> = {},
): Schema {
  return withFacts(schema, { description, ...facts });
}

/** A number with a unit, for a table's column, a list's entries, or several fields. */
export const measured = (schema: z.ZodNumber, unit: Measure): z.ZodNumber => withFacts(schema, { unit });

type Schema = z.core.$ZodType;

export const unwrapped = (schema: Schema): Schema => (schema instanceof z.ZodOptional ? schema.unwrap() : schema);

const known = new WeakMap<Schema, FieldFacts>();

export function factsOf(schema: Schema | undefined): FieldFacts {
  if (!schema) return {};
  const facts = known.get(schema) ?? { ...registry.get(unwrapped(schema)), ...registry.get(schema) };
  known.set(schema, facts);
  return facts;
}

/** The fields of a group. Where it has several forms, those of the form that `value` names come first. */
export function fieldsOf(schema: Schema, value?: Json): Partial<Record<string, Schema>> {
  const own = unwrapped(schema);
  if (own instanceof z.ZodObject) return own.shape;
  if (!(own instanceof z.ZodDiscriminatedUnion)) return {};
  const { discriminator } = own.def;
  const tag = valueAt(value, [discriminator]);
  const forms = own.options.map((option) => fieldsOf(option));
  const named = forms.find((form) => form[discriminator]?._zod.values?.has(tag as string));
  return forms.reduce((all, form) => ({ ...form, ...all }), named ?? {});
}

/** The schema of one field, entry or column of `value`, which may be unfinished. */
export function innerSchema(schema: Schema, step: string | number, value?: Json): Schema | undefined {
  const own = unwrapped(schema);
  if (typeof step === 'string') {
    const fields = fieldsOf(own, value);
    return Object.hasOwn(fields, step) ? fields[step] : undefined;
  }
  if (own instanceof z.ZodArray) return own.element;
  return own instanceof z.ZodTuple ? own.def.items.at(step) : undefined;
}

export function schemaAt(schema: Schema | undefined, value: Json | undefined, path: FieldPath): Schema | undefined {
  if (!schema || path.length === 0) return schema;
  const [step, ...rest] = path;
  return schemaAt(innerSchema(schema, step, value), valueAt(value, [step]), rest);
}
