import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { sourceSchema, type Source } from '../../src-engine/input/fields';
import type { FieldPath } from '../../src-engine/messages/message';

export type InputStatus = NonNullable<Source['status']>;

/** An input whose values were not measured. */
export interface FlaggedInput {
  path: FieldPath;
  status: InputStatus;
}

/** Whether one input, finished or not, is marked illustrative or synthetic. */
export function statusOf(input: unknown): InputStatus | undefined {
  if (!isDraft(input) || !isDraft(input.source)) return undefined;
  return sourceSchema.shape.status.safeParse(input.source.status).data;
}

function flaggedWithin(value: Json, path: FieldPath): FlaggedInput[] {
  if (Array.isArray(value)) return value.flatMap((entry, i) => flaggedWithin(entry, [...path, i]));
  if (!isDraft(value)) return [];
  const status = statusOf(value);
  if (status) return [{ path, status }];
  return Object.entries(value).flatMap(([field, entry]) => flaggedWithin(entry, [...path, field]));
}

/** The illustrative and synthetic inputs, at any depth, of a case whose datasets are written in. */
export function flaggedInputs(resolvedDraft: Draft): FlaggedInput[] {
  const numbers = Object.entries(isDraft(resolvedDraft.sources) ? resolvedDraft.sources : {});
  return [
    ...numbers.flatMap(([field, source]) => flaggedWithin({ source }, [field])),
    ...flaggedWithin(resolvedDraft, []),
  ];
}

/** The source of values that have been changed by hand: its file, if it names one, no longer vouches for them. */
export function editedSource(source: Draft): Draft {
  return isDraft(source.file) ? { ...source, file: { ...source.file, edited: true } } : source;
}
