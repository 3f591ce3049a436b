import { isDraft, type Draft } from '../../src-engine/input/draft';
import { ENGINE_VERSION } from '../../src-engine/version';
import { withoutLabels } from '../../src-shared/project/drafts';
import { mapTables, substanceOfTable } from '../../src-shared/project/table-reference';
import { sha256 } from '../sha256';

function sortedFields(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sortedFields);
  if (!isDraft(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, sortedFields(value[name])]));
}

/** Names what follows from `input`, which is JSON. It covers the engine's version, and not the order of fields. */
export function keyOf(input: unknown, engineVersion: string = ENGINE_VERSION): string {
  return sha256(JSON.stringify([engineVersion, sortedFields(input)]));
}

/** The key of a self-contained case's result. It covers every field but the labels. */
export function caseHash(input: Draft, engineVersion?: string): string {
  return keyOf(withoutLabels(mapTables(input, substanceOfTable)), engineVersion);
}
