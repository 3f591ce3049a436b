import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import type { FieldPath } from '../../src-engine/messages/message';
import type { BriefValue, FieldChange, RecordChange } from '../../src-shared/issuing/changes';
import type { StoredCase } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';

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

function* changedFields(from: Json | undefined, to: Json | undefined, path: FieldPath): Generator<FieldChange> {
  const [before, after] = [legible(from), legible(to)];
  if (before === after) return;
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    for (const [i, entry] of before.entries()) yield* changedFields(entry, after[i], [...path, i]);
  } else if ((isDraft(before) || before === null) && (isDraft(after) || after === null)) {
    const names = Object.keys({ ...before, ...after });
    if (names.length === 0 && !(before && after)) yield { path, before: before !== null, after: after !== null };
    for (const name of names) yield* changedFields(before?.[name], after?.[name], [...path, name]);
  } else yield { path, before: brief(before), after: brief(after) };
}

/** `null` stands for a record that does not exist. */
export function recordChange(
  subject: RecordChange['subject'],
  before: Draft | null,
  after: Draft | null,
): RecordChange {
  if (!before || !after) return { subject, fate: after ? 'added' : 'removed', fields: [], moreFields: 0 };
  const fields = [...changedFields(before, after, [])];
  const moreFields = Math.max(0, fields.length - MOST_FIELDS);
  return { subject, fate: 'changed', fields: fields.slice(0, MOST_FIELDS), moreFields };
}

export function caseSubject({ id, position, draft }: StoredCase): RecordChange['subject'] {
  const { name = null, controlPoint = null, section = null } = draft;
  return { type: 'case', stored: { id, position, draft: { name, controlPoint, section } } };
}
