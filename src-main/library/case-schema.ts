import { z } from 'zod';
import { analyses } from '../../src-engine/analyses';
import { flawSchema, podSchema } from '../../src-engine/distributions/schema';
import { geometrySchema, growthSchema } from '../../src-engine/fracture/schema';
import { pictureSchema, sourceSchema } from '../../src-engine/input/fields';
import { columnSchema, MAX_ROWS, recordsSchema } from '../../src-engine/input/records';
import { unitsSchema } from '../../src-engine/input/units';
import { DATE_PATTERN } from '../../src-engine/fleet/calendar';
import { fleetCaseSchema } from '../../src-engine/fleet/schema';
import { fieldDescriptions } from './field-descriptions';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Each is written once, under `definitions`, and its fields are described under that name. */
const definitions: Record<string, z.ZodType> = {
  ...Object.fromEntries(Object.entries(analyses).map(([kind, { schema }]) => [kind, schema])),
  units: unitsSchema,
  source: sourceSchema,
  picture: pictureSchema,
  records: recordsSchema,
  flaw: flawSchema,
  pod: podSchema,
  growth: growthSchema,
  geometry: geometrySchema,
};

/** What the engine checks by functions of its own, which cannot be translated. */
const spelledOut = new Map<unknown, JsonSchema>([
  [columnSchema, { anyOf: [{ type: 'string', minLength: 1 }, { type: 'integer' }] }],
  [fleetCaseSchema.shape.asOf, { type: 'string', pattern: DATE_PATTERN.source }],
  [recordsSchema.shape.lines.unwrap(), { type: 'array' }],
  [
    recordsSchema.shape.rows,
    {
      type: 'array',
      maxItems: MAX_ROWS,
      items: { type: 'array', items: { anyOf: [{ type: 'number' }, { type: 'string' }, { type: 'null' }] } },
    },
  ],
]);

const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && !Array.isArray(value);

/** Describes each field within `schema`. `owner` is the name of the definition or the field that holds them. */
function describeFields(schema: JsonSchema, owner: string): void {
  for (const part of [...(schema.oneOf ?? []), schema.items].filter(isSchema)) describeFields(part, owner);
  const { properties = {} } = schema;
  const tag = [properties.type, properties.model].find(isSchema)?.const;
  const owners = [...(tag ? [`${owner} ${String(tag)}`] : []), owner, 'any'];
  for (const [name, field] of Object.entries(properties)) {
    if (!isSchema(field)) continue;
    const description = owners.map((key) => fieldDescriptions[key]?.[name]).find(Boolean);
    // In draft 7, whatever stands beside a reference is ignored.
    properties[name] = { description, ...(field.$ref ? { allOf: [field] } : field) };
    describeFields(field, name);
  }
}

/** The JSON Schema of a case file. It is of draft 7, which editors know best. */
export function caseJsonSchema(): JsonSchema {
  const names = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(definitions)) names.add(schema, { id });
  const schema = z.toJSONSchema(z.xor(Object.values(analyses).map((analysis) => analysis.schema)), {
    target: 'draft-07',
    io: 'input',
    metadata: names,
    unrepresentable: ({ zodSchema }) => structuredClone(spelledOut.get(zodSchema)),
    override: ({ jsonSchema }) => {
      // No standard knows this format, and on a large picture its pattern overflows a validator's stack.
      if (jsonSchema.format !== 'base64') return;
      delete jsonSchema.format;
      delete jsonSchema.pattern;
    },
  });
  for (const [name, part] of Object.entries(schema.definitions as Record<string, JsonSchema>)) {
    describeFields(part, name);
  }
  return {
    $schema: schema.$schema,
    title: 'Longeron case',
    description: 'One self-contained case, as `longeron run` computes it. Times are flight hours.',
    ...schema,
  };
}
