import { defaultFleetSettings, type FleetList } from '../../src-engine/fleet/logs';
import { fleetOf, type Project } from '../project/model';
import { identityOf } from './checks';
import type { LogColumn } from './log-settings';
import { saved, type Entry } from './row-entries';
import type { Cells } from './row-reader';

type Inspection = Extract<Entry, { work: 'inspection' }>;
const isInspection = (entry: Entry): entry is Inspection => 'work' in entry && entry.work === 'inspection';

/**
 * The entry that each arrival corrects, if any: the one with its identity; or else the inspection of that day by
 * another method; or else the assumed work that it turns out to be.
 */
export function correctedBy(arrivals: Entry[], list: FleetList, project: Project): (Entry | undefined)[] {
  const free = new Map(Object.values<Entry>(fleetOf(project)[list]).map((entry) => [identityOf(entry), entry]));
  const take = (entry: Entry | undefined): Entry | undefined =>
    entry && free.delete(identityOf(entry)) ? entry : undefined;
  const exact = arrivals.map((arrival) => take(free.get(identityOf(arrival))));
  const tolerance = project.settings.fleet?.tolerance ?? defaultFleetSettings.tolerance;
  const place = (entry: Entry): string => ('work' in entry ? `${entry.aircraftId} ${entry.pointId} ${entry.work}` : '');
  const near = new Map<string, Entry[]>();
  if (list === 'work')
    for (const entry of free.values()) near.set(place(entry), [...(near.get(place(entry)) ?? []), entry]);

  return arrivals.map((arrival, i) => {
    if (exact[i] || !('work' in arrival)) return exact[i];
    const isSame = (old: Entry): boolean => {
      if (!('work' in old) || !free.has(identityOf(old))) return false;
      if (old.source.origin === 'tail-numbers') return Math.abs(old.hours - arrival.hours) <= tolerance;
      // A clear result by one method does not undo a crack that another found.
      const keepsCracks =
        isInspection(old) && isInspection(arrival) && (!old.findings?.length || !!arrival.findings?.length);
      return old.date === arrival.date && keepsCracks;
    };
    return take(near.get(place(arrival))?.find(isSame));
  });
}

/** The arrival in the old entry's place, with what its table had no column for. */
export function corrected(old: Entry, arrival: Entry, cells: Cells): Entry {
  const lacks = (...columns: LogColumn[]): boolean => columns.every((column) => cells[column] === undefined);
  const kept = [
    ...('tail' in old ? ['tail'] : []),
    ...(cells.status ? [] : ['status']),
    ...(lacks('hoursPerYear') ? ['hoursPerYear'] : []),
    ...(lacks('stressShare') ? ['stressShare'] : []),
    ...(lacks('severity', 'usage') && ('tail' in old || lacks('equivalentHours'))
      ? ['severity', 'usageId', 'equivalentHours']
      : []),
  ];
  const source = 'source' in old &&
    'source' in arrival &&
    lacks('note') && { source: { ...arrival.source, note: old.source.note } };
  return saved({
    ...arrival,
    ...Object.fromEntries(Object.entries(old).filter(([field]) => kept.includes(field))),
    ...source,
    id: old.id,
  });
}
