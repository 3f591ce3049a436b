import { isDraft, type Json } from '../../src-engine/input/draft';
import type { Wording } from '../translation';

/** The lists whose entries are known by a field of their own, and not by their row. */
export const entryKeys = { inspections: 'time', modifications: 'time', usage: 'from', configurations: 'name' };
export type NamedList = keyof typeof entryKeys;

export const isNamedList = (field: unknown): field is NamedList => Object.keys(entryKeys).includes(String(field));

export interface Entry {
  list: NamedList;
  /** Its time or its name, if it has one yet. */
  key: number | string | null;
}

export function entryOf(list: NamedList, value: Json | undefined): Entry {
  const key = isDraft(value) ? value[entryKeys[list]] : null;
  return { list, key: typeof key === 'number' || typeof key === 'string' ? key : null };
}

/** "Inspection at 3,300 h". */
export function entryTitle({ list, key }: Entry, { t, format }: Wording): string {
  return t(`entries.${list}`, { key: typeof key === 'number' ? format.exact(key) : (key ?? '…') });
}

/** An inspection's findings as one value: the crack's size, or a code under `outcomes`. */
export function findingOf(findings: Json[]): Json {
  if (findings.length === 0) return 'clear';
  return (isDraft(findings[0]) ? findings[0].size : null) ?? 'found';
}
