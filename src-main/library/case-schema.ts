import { z } from 'zod';
import { analyses } from '../../src-engine/analyses';
import { flawSchema, podSchema } from '../../src-engine/distributions/schema';
import { geometrySchema, growthSchema } from '../../src-engine/fracture/schema';
import { factsOf, innerSchema, schemaAt, unwrapped, type Measure } from '../../src-engine/input/field';
import { pictureSchema, sourceSchema } from '../../src-engine/input/fields';
import { columnSchema, MAX_ROWS, recordsSchema } from '../../src-engine/input/records';
import { unitsSchema } from '../../src-engine/input/units';
import { DATE_PATTERN } from '../../src-engine/fleet/calendar';
import { fleetCaseSchema } from '../../src-engine/fleet/schema';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Each is written once, under `definitions`. */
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
  [columnSchema.def, { anyOf: [{ type: 'string', minLength: 1 }, { type: 'integer' }] }],
  [fleetCaseSchema.shape.asOf.def, { type: 'string', pattern: DATE_PATTERN.source }],
  [recordsSchema.shape.lines.unwrap().def, { type: 'array' }],
  [
    recordsSchema.shape.rows.def,
    {
      type: 'array',
      maxItems: MAX_ROWS,
      items: { type: 'array', items: { anyOf: [{ type: 'number' }, { type: 'string' }, { type: 'null' }] } },
    },
  ],
]);

const UNITS: Record<Measure, string> = {
  length: 'units.length',
  'log-length': 'the logarithm of a size in units.length',
  stress: 'units.stress',
  toughness: 'MPa√m if units.stress is MPa, and ksi√in if it is ksi',
  geometry: '√m if units.stress is MPa, even with sizes in mm, and √in if it is ksi',
  hours: 'flight hours',
  'log-hours': 'the logarithm of a time in flight hours',
  perHour: 'per flight hour',
  'log-rate': 'the logarithm of a rate per flight hour',
  coefficient: 'm a cycle for ΔK in MPa√m, and inches a cycle for ΔK in ksi√in',
  perCycle: 'm a cycle if units.stress is MPa, and inches a cycle if it is ksi',
};

/** The fields that choose among the forms of a group. */
const TAGS: Record<string, string> = {
  kind: 'What is computed.',
  model: 'The model that is fitted.',
  type: 'Which of its forms this input has.',
};

/** What an editor shows for a field. */
function notesOn(schema: z.core.$ZodType): JsonSchema {
  const { description, unit = factsOf(innerSchema(schema, 0)).unit, default: usual } = factsOf(schema);
  if (!description) return {};
  const columns = [0, 1].map((column) => factsOf(schemaAt(schema, undefined, [0, column])).unit);
  const sentences = [
    description,
    unit && `Unit: ${UNITS[unit]}.`,
    ...columns.map((each, i) => each && `Column ${i + 1}: ${UNITS[each]}.`),
    unwrapped(schema)._zod.def === columnSchema.def && 'A column’s name, or its number from 1.',
    usual !== undefined && `By default, ${usual}.`,
  ];
  return { description: sentences.filter(Boolean).join(' ') };
}

/** The JSON Schema of a case file. It is of draft 7, which editors know best. */
export function caseJsonSchema(): JsonSchema {
  const ids = new Map<unknown, string>(Object.entries(definitions).map(([id, schema]) => [schema, id]));
  const metadata = Object.assign(z.registry<JsonSchema>(), {
    get: (schema: z.core.$ZodType) => ({ ...notesOn(schema), ...(ids.has(schema) && { id: ids.get(schema) }) }),
  });
  const schema = z.toJSONSchema(z.xor(Object.values(analyses).map((analysis) => analysis.schema)), {
    target: 'draft-07',
    io: 'input',
    metadata,
    unrepresentable: ({ zodSchema }) => structuredClone(spelledOut.get(zodSchema._zod.def)),
    override: ({ jsonSchema }) => {
      for (const [name, description] of Object.entries(TAGS)) {
        const tag = jsonSchema.properties?.[name];
        if (typeof tag === 'object') tag.description ??= description;
      }
      // No standard knows this format, and on a large picture its pattern overflows a validator's stack.
      if (jsonSchema.format !== 'base64') return;
      delete jsonSchema.format;
      delete jsonSchema.pattern;
    },
  });
  return {
    $schema: schema.$schema,
    title: 'Longeron case',
    description: 'One self-contained case, as `longeron run` computes it. Times are flight hours.',
    ...schema,
  };
}
