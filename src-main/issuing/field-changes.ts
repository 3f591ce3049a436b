import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { isDraft, valueAt, type Draft, type Json } from '../../src-engine/input/draft';
import { factsOf, innerSchema } from '../../src-engine/input/field';
import type { FieldPath } from '../../src-engine/messages/message';
import { caseSchemaOf } from '../../src-engine/schema';
import { entryKeys, entryOf, findingOf, isNamedList, type NamedList } from '../../src-shared/fields/entries';
import type { BriefValue, FieldChange, RecordChange } from '../../src-shared/issuing/changes';
import { listOf, unitsIn } from '../../src-shared/project/drafts';
import type { StoredCase } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';
import { entryPairs } from './entry-pairs';

const MOST_FIELDS = 20;
const LONGEST_TEXT = 200;
const HASH_SHOWN = 8;

function brief(value: Json): BriefValue {
  if (Array.isArray(value)) return { rows: value.length };
  if (isDraft(value)) return { own: true };
  return typeof value === 'string' && value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value;
}

/** Whatever is named by a hash (records, a picture, a file, a fit's result) as its name and the start of that hash. */
function legible(value: Json | undefined): Json {
  if (isTableReference(value)) {
    const { table, rowCount, columns, source = null } = value;
    return {
      rowCount,
      content: table.slice(0, HASH_SHOWN),
      column: columns.map(({ name }) => name).join('; '),
      source,
    };
  }
  if (!isDraft(value)) return value ?? null;
  const { name, hash = value.basis, cut } = value;
  if (typeof name !== 'string' || typeof hash !== 'string') return value;
  const named = `${name} (${hash.slice(0, HASH_SHOWN)})`;
  return 'basis' in value ? { name: named, tied: !cut } : named;
}

type Schema = z.core.$ZodType | undefined;

/** An entry that was added is followed by its plain values. */
function* changedEntries(list: NamedList, from: Json, to: Json, schema: Schema): Generator<FieldChange> {
  const key = entryKeys[list];
  for (const [before, after] of entryPairs(listOf(from), listOf(to), key)) {
    const entry = entryOf(list, before ?? after);
    if (!before || !after) yield { entry, path: [], before: before !== null, after: after !== null };
    if (!after) continue;
    for (const change of changedFields(before ?? {}, after, [], schema && innerSchema(schema, 0))) {
      if (before || (change.path.length === 1 && change.path[0] !== key)) yield { ...change, entry };
    }
  }
}

function* changedFields(
  from: Json | undefined,
  to: Json | undefined,
  path: FieldPath,
  schema: Schema,
): Generator<FieldChange> {
  const field = path.at(-1);
  const isOutcome = field === 'findings';
  const [before, after] = [from, to].map((value) =>
    isOutcome && Array.isArray(value) ? findingOf(value) : legible(value),
  );
  if (before === after) return;
  const within = (step: string | number): Generator<FieldChange> =>
    changedFields(
      valueAt(before, [step]),
      valueAt(after, [step]),
      [...path, step],
      schema && innerSchema(schema, step, after ?? before),
    );
  const [rows, laterRows] = [before, after].map((value) => (Array.isArray(value) ? value.length : 0));
  if (isNamedList(field) && [before, after].some(Array.isArray)) yield* changedEntries(field, before, after, schema);
  else if (rows + laterRows > 0 && (rows === laterRows || field === 'repairs')) {
    for (let row = 0; row < Math.max(rows, laterRows); row++) yield* within(row);
  } else if ((isDraft(before) || before === null) && (isDraft(after) || after === null)) {
    const names = Object.keys({ ...before, ...after });
    if (names.length === 0 && !(before && after)) yield { path, before: before !== null, after: after !== null };
    for (const name of names) yield* within(name);
  } else if (!isDeepStrictEqual(before, after)) {
    const unit = isOutcome ? 'length' : factsOf(schema).unit;
    yield { path, before: brief(before), after: brief(after), ...(unit && { unit }) };
  }
}

/** `null` stands for a record that does not exist. A case has its own schema. */
export function recordChange(
  subject: RecordChange['subject'],
  before: Draft | null,
  after: Draft | null,
  schema: Schema = caseSchemaOf(after ?? {}),
): RecordChange {
  if (!before || !after) return { subject, fate: after ? 'added' : 'removed', fields: [], moreFields: 0 };
  const units: FieldChange['units'] = [unitsIn(before) ?? null, unitsIn(after) ?? null];
  // Unfinished rows of the logs, and the choice of their columns, are no input.
  const isInput = ({ path }: FieldChange): boolean => subject.type !== 'settings' || path[0] !== 'logs';
  const fields = [...changedFields(before, after, [], schema)]
    .filter(isInput)
    .map((change) => (change.unit ? { ...change, units } : change));
  const moreFields = Math.max(0, fields.length - MOST_FIELDS);
  return { subject, fate: 'changed', fields: fields.slice(0, MOST_FIELDS), moreFields };
}

export function caseSubject({ id, position, draft }: StoredCase): RecordChange['subject'] {
  const { name = null, controlPoint = null, section = null } = draft;
  return { type: 'case', stored: { id, position, draft: { name, controlPoint, section } } };
}
