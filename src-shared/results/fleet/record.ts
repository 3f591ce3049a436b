import type { AircraftEntry, HoursEntry, WorkEntry } from '../../../src-engine/fleet/logs';
import { choiceText } from '../../fields/choices';
import { tailOrder } from '../../fleet/names';
import { controlPointsOf, countedPoints, isLeftOut } from '../../project/control-points';
import { fleetOf, type Project } from '../../project/model';
import type { Wording } from '../../translation';
import { NOTHING, styled, type Cell } from '../cells';
import { tableOf, type WordedTable } from '../worded-table';

const byTail = (project: Project): AircraftEntry[] =>
  Object.values(fleetOf(project).aircraft).sort((a, b) => tailOrder.compare(a.tail, b.tail));

const nameIn = (list: Record<string, { name: string }>, id: string): string =>
  Object.hasOwn(list, id) ? list[id].name : NOTHING;

const inTime = (a: HoursEntry | WorkEntry, b: HoursEntry | WorkEntry): number =>
  a.date.localeCompare(b.date) || a.hours - b.hours;

function grouped<Entry>(entries: Entry[], keyOf: (entry: Entry) => string): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

const hoursByAircraft = (project: Project): Map<string, HoursEntry[]> =>
  grouped(Object.values(fleetOf(project).hours).sort(inTime), ({ aircraftId }) => aircraftId);

/** How an aircraft flies, or flew in one period; nothing where the entry does not say. */
export function usageText(
  { usageId, severity, equivalentHours }: Pick<HoursEntry, 'usageId' | 'severity' | 'equivalentHours'>,
  project: Project,
  { t }: Wording,
): string | undefined {
  if (usageId !== undefined) return nameIn(fleetOf(project).usages, usageId);
  if (equivalentHours !== undefined) return t('fleetReport.record.equivalent', { equivalentHours });
  return severity === undefined ? undefined : t('life.timeline.severity', { severity });
}

export function rosterTable(project: Project, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const hours = hoursByAircraft(project);
  return tableOf(t('fleetReport.record.roster'), byTail(project), [
    [t('fleetState.columns.tail'), ({ tail }) => styled(tail, { strong: true })],
    [t('fleetState.columns.status'), ({ status }) => t(`fleetState.statuses.${status}`)],
    [t('fleetState.columns.hoursPerYear'), ({ hoursPerYear }) => cell.exact(hoursPerYear)],
    [t('fleetReport.record.usageAhead'), (entry) => usageText(entry, project, wording)],
    [t('fleetReport.record.entries'), ({ id }) => cell.exact(hours.get(id)?.length ?? 0)],
    [t('fleetReport.record.first'), ({ id }) => hours.get(id)?.at(0)?.date ?? NOTHING],
    [t('fleetReport.record.last'), ({ id }) => hours.get(id)?.at(-1)?.date ?? NOTHING],
  ]);
}

/** The hours log in short: each aircraft's last entry in each of the latest `most` years that have any. */
export function yearlyHoursTable(project: Project, most: number, { t, cell }: Wording): WordedTable {
  const hours = hoursByAircraft(project);
  const years = [...new Set([...hours.values()].flat().map(({ date }) => date.slice(0, 4)))].sort().slice(-most);
  const lastIn = (year: string, id: string): Cell =>
    cell.hours((hours.get(id) ?? []).filter(({ date }) => date.startsWith(year)).at(-1)?.hours);
  return {
    title: t('fleetReport.record.yearly'),
    columns: [t('fleetState.columns.tail'), ...years],
    rows: byTail(project)
      .filter(({ id }) => hours.has(id))
      .map(({ id, tail }) => [styled(tail, { strong: true }), ...years.map((year) => lastIn(year, id))]),
    notes: [t('fleetReport.record.yearlyNote')],
  };
}

/** Every entry of one aircraft's hours. */
export function tailHoursTable(project: Project, aircraftId: string, wording: Wording): WordedTable {
  const { t, cell } = wording;
  return tableOf(t('fleetReport.record.hours'), hoursByAircraft(project).get(aircraftId) ?? [], [
    [t('fleetState.columns.date'), ({ date }) => date],
    [t('fleetState.columns.hours'), ({ hours }) => cell.hours(hours)],
    [t('fields.usage'), (entry) => usageText(entry, project, wording)],
  ]);
}

function outcomeOf(entry: WorkEntry, { t }: Wording): string {
  if (entry.work === 'replacement')
    return entry.partHours ? t('fleetReport.record.used', { hours: entry.partHours }) : t('life.newPart');
  if (entry.assumed) return t('fleetReport.record.assumed');
  if (entry.work === 'modification') return t(`report.life.cracks.${entry.cracks}`);
  const { findings, lengthUnit: unit } = entry;
  if (!findings) return t('report.life.noOutcome');
  const cracks = findings.map(({ size, location }) => {
    const crack = size === undefined ? t('life.timeline.crack') : t('fleetReport.record.crack', { size, unit });
    return location === undefined ? crack : t('fleetReport.record.located', { crack, location });
  });
  return cracks.join('; ') || t('life.timeline.clear');
}

const hasCrack = (entry: WorkEntry): boolean => entry.work === 'inspection' && (entry.findings?.length ?? 0) > 0;

/** The work log of the fleet, or of one aircraft. Like work on one day shares a row. */
export function workDoneTable(project: Project, aircraftId: string | null, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const { aircraft, work, components } = fleetOf(project);
  const points = controlPointsOf(project);
  const methodOf = (entry: WorkEntry): string | undefined => {
    if (entry.work === 'modification') return choiceText('to', entry.to, wording);
    if (entry.work === 'replacement') return undefined;
    return entry.methodId === undefined ? t('fleetReport.record.programmes') : nameIn(project.datasets, entry.methodId);
  };
  const where = (entries: WorkEntry[]): string => {
    const ids = new Set(entries.map(({ pointId }) => pointId));
    const own = points.filter(({ id }) => ids.has(id));
    if (own.length > 3 && own.length === countedPoints(project) && !own.some(isLeftOut))
      return t('fleetReport.record.allPoints', { number: own.length });
    const parts = entries.flatMap((entry) =>
      entry.work === 'replacement' && entry.componentId !== undefined ? nameIn(components, entry.componentId) : [],
    );
    return [...parts, ...own.map(({ name }) => name)].join('; ') || t('fleetReport.record.pointGone');
  };
  const tailOf = (entry: WorkEntry): string => aircraft[entry.aircraftId].tail;
  const entries = Object.values(work)
    .filter((entry) => aircraftId === null || entry.aircraftId === aircraftId)
    .sort((a, b) => tailOrder.compare(tailOf(a), tailOf(b)) || inTime(a, b));
  const rows = grouped(entries, (each) =>
    JSON.stringify([
      each.aircraftId,
      each.date,
      each.hours,
      each.work,
      methodOf(each),
      outcomeOf(each, wording),
      each.source.note,
    ]),
  );
  return tableOf(
    t('fleetReport.record.work'),
    [...rows.values()],
    [
      [t('fleetState.columns.tail'), ([entry]) => (aircraftId ? undefined : styled(tailOf(entry), { strong: true }))],
      [t('fleetState.columns.date'), ([{ date }]) => date],
      [t('fleetState.columns.hours'), ([{ hours }]) => cell.hours(hours)],
      [t('fleetState.columns.work'), ([entry]) => t(`fleetState.work.${entry.work}`)],
      [t('fleetState.columns.controlPoint'), where],
      [t('fleetState.columns.method'), ([entry]) => methodOf(entry)],
      [t('life.outcome.title'), ([entry]) => styled(outcomeOf(entry, wording), { strong: hasCrack(entry) })],
      [t('fleetReport.record.note'), ([{ source }]) => source.note || undefined],
    ],
  );
}
