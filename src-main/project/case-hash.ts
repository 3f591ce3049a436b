import { createHash } from 'node:crypto';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { labelFields } from '../../src-engine/input/fields';
import { ENGINE_VERSION } from '../../src-engine/version';
import { mapTables, substanceOfTable } from '../../src-shared/project/table-reference';

function sortedFields(value: Json): Json {
  if (Array.isArray(value)) return value.map(sortedFields);
  if (!isDraft(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, sortedFields(value[name])]));
}

/** Names the result of a self-contained case. It covers the engine's version and every field but the labels. */
export function caseHash(input: Draft, engineVersion: string = ENGINE_VERSION): string {
  const fields = Object.entries(mapTables(input, substanceOfTable));
  const computed = Object.fromEntries(fields.filter(([name]) => !Object.hasOwn(labelFields, name)));
  return createHash('sha256')
    .update(JSON.stringify([engineVersion, sortedFields(computed)]))
    .digest('hex');
}
