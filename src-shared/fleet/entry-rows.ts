import type { FleetList, WorkEntry } from '../../src-engine/fleet/logs';
import type { Units } from '../../src-engine/input/units';
import { languages } from '../format';
import { controlPointsOf } from '../project/control-points';
import { fleetOf, type Project } from '../project/model';
import { wordingFor, type Wording } from '../translation';
import { columnsOf } from './columns';
import type { LogColumn } from './log-settings';
import { tailOrder } from './names';
import type { Entry, EntrySource } from './row-entries';
import type { Cells } from './row-reader';

export function sourceText({ origin, file, row }: EntrySource, { t }: Wording): string {
  if (origin !== 'file') return t(`logs.sources.${origin}`);
  return row ? t('logs.sources.row', { file, row }) : (file ?? '');
}

/** The source that `sourceText` wrote, in any language. */
export function readSource(text: string): EntrySource | undefined {
  const [, file, row] = /^(.{0,300}), \p{L}+ ([1-9]\d{0,8})$/u.exec(text) ?? [];
  const sources: EntrySource[] = [
    { origin: 'typed' },
    { origin: 'tail-numbers' },
    { origin: 'file', file, row: Number(row) },
  ];
  return text
    ? sources.find((source) => languages.some((each) => sourceText(source, wordingFor(each)) === text))
    : undefined;
}

/** The unit of the work log's column of sizes: that of the first control point. */
export function sizeUnitIn(project: Project): Units['length'] {
  const units = controlPointsOf(project).at(0)?.sections[0].draft.units;
  const length = typeof units === 'object' && units && 'length' in units ? units.length : undefined;
  return length === 'in' || length === 'm' ? length : 'mm';
}

export function columnTitle(column: LogColumn, project: Project, { t }: Wording): string {
  return column === 'size' ? `${t('logs.columns.size')} (${sizeUnitIn(project)})` : t(`logs.columns.${column}`);
}

/** Gives an entry as the rows that read back to it: one for each crack, or for each control point of a component. */
export function rowWriter(project: Project, wording: Wording): (entry: Entry) => Cells[] {
  const { t, format } = wording;
  const { aircraft, components, usages } = fleetOf(project);
  const named = [
    ...controlPointsOf(project),
    ...[components, usages, project.datasets].flatMap((each) => Object.values<{ id: string; name: string }>(each)),
  ];
  const names = new Map([
    ...named.map(({ id, name }) => [id, name] as const),
    ...Object.values(aircraft).map(({ id, tail }) => [id, tail] as const),
  ]);
  const nameOf = (id?: string): string | undefined => id && (names.get(id) ?? t('logs.deleted'));
  const unit = sizeUnitIn(project);

  const particulars = (entry: WorkEntry): Cells[] => {
    if (entry.work === 'replacement') {
      const { componentId, pointId, partHours } = entry;
      return [
        {
          point: nameOf(componentId ?? pointId),
          result: t(partHours ? 'logs.words.used' : 'logs.words.new'),
          partHours,
        },
      ];
    }
    const point = nameOf(entry.pointId);
    if (entry.work === 'modification') {
      const result = [t(`logs.words.${entry.cracks}`), ...(entry.assumed ? [t('logs.words.assumed')] : [])].join(', ');
      return [{ point, method: entry.to, result }];
    }
    const { findings, assumed, lengthUnit = unit } = entry;
    const result = t(
      `logs.words.${assumed ? 'assumed' : !findings ? 'unknown' : findings.length > 0 ? 'crack' : 'clear'}`,
    );
    return (findings?.length ? findings : [{}]).map(({ size, location }) => ({
      point,
      method: nameOf(entry.methodId),
      result,
      size: size && lengthUnit !== unit ? `${format.editable(size)} ${lengthUnit}` : size,
      location,
    }));
  };

  return (entry) => {
    if ('pointIds' in entry) {
      return (entry.pointIds.length > 0 ? entry.pointIds : [undefined]).map((id) => ({
        component: entry.name,
        point: nameOf(id),
      }));
    }
    if ('name' in entry) return [{ usage: entry.name, severity: entry.severity, stressShare: entry.stressShare }];
    const dated = { date: entry.date, note: entry.source.note, source: sourceText(entry.source, wording) };
    if ('work' in entry) {
      const done = {
        ...dated,
        tail: nameOf(entry.aircraftId),
        hoursFlown: entry.hours,
        work: t(`logs.words.${entry.work}`),
      };
      return particulars(entry).map((cells) => ({ ...done, ...cells }));
    }
    const flown = { ...dated, severity: entry.severity, usage: nameOf(entry.usageId) };
    return 'tail' in entry
      ? [{ ...flown, tail: entry.tail, status: t(`logs.words.${entry.status}`), hoursPerYear: entry.hoursPerYear }]
      : [{ ...flown, tail: nameOf(entry.aircraftId), hoursFlown: entry.hours, equivalentHours: entry.equivalentHours }];
  };
}

/** By tail number or name, and then by date and hours. */
export function entriesInOrder(project: Project, list: FleetList): Entry[] {
  const fleet = fleetOf(project);
  const tails = Object.values(fleet.aircraft).sort((a, b) => tailOrder.compare(a.tail, b.tail));
  const places = new Map(tails.map(({ id }, i) => [id, i]));
  if (list === 'aircraft') return tails;
  if (list === 'components' || list === 'usages') {
    return Object.values<Extract<Entry, { name: string }>>(fleet[list]).sort((a, b) =>
      tailOrder.compare(a.name, b.name),
    );
  }
  const place = ({ aircraftId }: { aircraftId: string }): number => places.get(aircraftId) ?? places.size;
  return Object.values<Extract<Entry, { hours: number }>>(fleet[list]).sort(
    (a, b) => place(a) - place(b) || (a.date === b.date ? a.hours - b.hours : a.date < b.date ? -1 : 1),
  );
}

/** A whole list, as it is exported. */
export function logTable(
  project: Project,
  list: FleetList,
  wording: Wording,
): { columns: string[]; rows: (string | number | null)[][] } {
  const columns: LogColumn[] = columnsOf[list];
  const rows = entriesInOrder(project, list).flatMap(rowWriter(project, wording));
  return {
    columns: columns.map((column) => columnTitle(column, project, wording)),
    rows: rows.map((cells) => columns.map((column) => cells[column] ?? null)),
  };
}
