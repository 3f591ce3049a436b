import type { EntryOf, FleetList, WorkEntry } from '../../src-engine/fleet/logs';
import type { Referent } from '../project/log-references';
import type { Wording } from '../translation';

export type Fate = 'added' | 'removed' | 'changed';

/** An entry of the fleet's record, with the names of all that it refers to. */
export interface NamedEntry {
  entry: EntryOf<FleetList>;
  names: Partial<Record<Referent, string>>;
}

/** What became of the fleet's record. */
export interface LogChanges {
  /** Empty where `entries` has them all. */
  counts: { list: FleetList; fate: Fate; total: number }[];
  /** Some of them, if there are many. `null` stands for an entry that does not exist. */
  entries: { before: NamedEntry | null; after: NamedEntry | null }[];
}

function workWords(
  entry: WorkEntry,
  names: NamedEntry['names'],
  { t, format }: Wording,
): (string | false | undefined)[] {
  const part = names.component ?? names.point;
  if (entry.work === 'replacement') {
    const { partHours } = entry;
    return [
      t('logRecord.entry.replacement', { part }),
      !!partHours && t('logRecord.entry.used', { hours: format.exact(partHours) }),
    ];
  }
  const assumed = entry.assumed && t('logRecord.entry.assumed');
  if (entry.work === 'modification') {
    return [
      t('logRecord.entry.modification', { part, to: entry.to }),
      t(`logRecord.entry.cracks.${entry.cracks}`),
      assumed,
    ];
  }
  const { findings, lengthUnit = '' } = entry;
  const cracks = (findings ?? []).map(({ size, location }) => {
    const crack = size
      ? t('logRecord.entry.sized', { size: format.exact(size), unit: lengthUnit })
      : t('logRecord.entry.crack');
    return location ? t('logRecord.entry.located', { crack, location }) : crack;
  });
  const outcome = cracks.length > 0 ? cracks : [t(findings ? 'logRecord.entry.clear' : 'logRecord.entry.noOutcome')];
  return [t('logRecord.entry.inspection', { part }), names.method, ...outcome, assumed];
}

/** "012, 2026-10-05, 2,980 h, inspection of Spar cap, clear". */
export function entryText({ entry, names }: NamedEntry, wording: Wording): string {
  const { t, format } = wording;
  const said = (key: 'hours' | 'severity' | 'equivalent' | 'perYear' | 'stress', value?: number): string | false =>
    value !== undefined && t(`logRecord.entry.${key}`, { value: format.exact(Number(value.toFixed(3))) });
  const joined = (...words: (string | false | undefined)[]): string => words.filter(Boolean).join(', ');
  if ('pointIds' in entry)
    return t('logRecord.entry.component', { name: entry.name, points: names.point ?? t('history.none') });
  if ('name' in entry) {
    return joined(
      t('logRecord.entry.usage', { name: entry.name }),
      said('severity', entry.severity),
      said('stress', entry.stressShare),
    );
  }
  const { date, source } = entry;
  const note =
    source.origin !== 'tail-numbers' && source.note && t('logRecord.entry.note', { note: source.note.slice(0, 80) });
  if ('tail' in entry) {
    const title = t('logRecord.entry.aircraft', { tail: entry.tail });
    const status = t(`logRecord.entry.status.${entry.status}`);
    return joined(
      title,
      date,
      status,
      said('perYear', entry.hoursPerYear),
      said('severity', entry.severity),
      names.usage,
      note,
    );
  }
  const rest =
    'work' in entry
      ? workWords(entry, names, wording)
      : [said('severity', entry.severity), said('equivalent', entry.equivalentHours), names.usage];
  return joined(names.aircraft, date, said('hours', entry.hours), ...rest, note);
}

/** The counts, where there are many, and then a line for each entry that is told. */
export function logChangeLines({ counts, entries }: LogChanges, wording: Wording): string[] {
  const { t } = wording;
  const lines = entries.map(({ before, after }) => {
    const [from, to] = [before, after].map((named) => named && entryText(named, wording));
    if (!from || !to) return t(to ? 'logRecord.fates.added' : 'logRecord.fates.removed', { entry: to ?? from });
    return from === to ? t('logRecord.fates.sourced', { entry: to }) : t('logRecord.fates.changed', { from, to });
  });
  const totals = counts.map(({ list, fate, total }) =>
    t(`logRecord.counts.${fate}`, { list: t(`logRecord.lists.${list}`), total }),
  );
  const more = counts.reduce((sum, { total }) => sum + total, -entries.length);
  return [...totals, ...lines, ...(more > 0 ? [t('logRecord.more', { total: more })] : [])];
}
