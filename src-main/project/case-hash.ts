import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { ENGINE_VERSION } from '../../src-engine/version';
import { withoutLabels } from '../../src-shared/project/drafts';
import { mapTables, substanceOfTable } from '../../src-shared/project/table-reference';
import { sha256 } from '../sha256';

function sortedFields(value: Json): Json {
  if (Array.isArray(value)) return value.map(sortedFields);
  if (!isDraft(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, sortedFields(value[name])]));
}

/** Names the result of a self-contained case. It covers the engine's version and every field but the labels. */
export function caseHash(input: Draft, engineVersion: string = ENGINE_VERSION): string {
  const computed = withoutLabels(mapTables(input, substanceOfTable));
  return sha256(JSON.stringify([engineVersion, sortedFields(computed)]));
}
