import { listNames, type EntryOf, type FleetList } from '../../src-engine/fleet/logs';
import type { Fate, LogChanges, NamedEntry } from '../../src-shared/issuing/log-changes';
import { referencesOf, type Referent } from '../../src-shared/project/log-references';
import type { FleetChange } from '../../src-shared/project/model';

/** So many entries are told one by one. Of more, a few are. */
const MOST_TOLD = 10;
const FEW = 3;

export type EntryPair = [before: FleetChange, after: FleetChange];

const fateOf = ([before, after]: EntryPair): Fate => (after.value ? (before.value ? 'changed' : 'added') : 'removed');

/** What is told first: cracks, then entries that were corrected or removed, and then work. */
function weightOf([before, after]: EntryPair): number {
  const cracked = [before.value, after.value].some((entry) => entry && 'findings' in entry && entry.findings?.length);
  return 4 * Number(cracked) + 2 * Number(before.value !== null) + Number(after.list === 'work');
}

/** `null` if no entry has changed. */
export function logChangesOf(all: EntryPair[], nameOf: (referent: Referent, id: string) => string): LogChanges | null {
  const pairs = all.filter(([before, after]) => before.value ?? after.value);
  if (pairs.length === 0) return null;
  const named = (entry: EntryOf<FleetList> | null): NamedEntry | null => {
    if (!entry) return null;
    const names: NamedEntry['names'] = {};
    for (const [referent, id] of referencesOf(entry)) {
      names[referent] = [names[referent] ?? [], nameOf(referent, id)].flat().join('; ');
    }
    return { entry, names };
  };
  const many = pairs.length > MOST_TOLD;
  const counts = (many ? listNames : []).flatMap((list) =>
    (['added', 'changed', 'removed'] as const).flatMap((fate) => {
      const total = pairs.filter((pair) => pair[1].list === list && fateOf(pair) === fate).length;
      return total > 0 ? [{ list, fate, total }] : [];
    }),
  );
  const told = many ? pairs.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, FEW) : pairs;
  return {
    counts,
    entries: told.map(([before, after]) => ({ before: named(before.value), after: named(after.value) })),
  };
}
