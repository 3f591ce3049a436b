import { Column } from '../../src-engine/fitting/columns';
import { isCalendarDate } from '../../src-engine/fleet/calendar';
import { defaultFleetSettings, fleetLists, fleetSettingsSchema } from '../../src-engine/fleet/logs';
import type { AircraftEntry, HoursEntry, WorkEntry } from '../../src-engine/fleet/logs';
import { MAX_AIRCRAFT, usageRanges, type FleetColumn } from '../../src-engine/fleet/schema';
import type { Draft } from '../../src-engine/input/draft';
import { columnSchema, type Cell } from '../../src-engine/input/records';
import { InputError, type Message } from '../../src-engine/messages/message';
import { identityOf } from '../../src-shared/fleet/checks';
import { configurationsOf, nameKey } from '../../src-shared/fleet/names';
import { caseName, controlPointsOf, isLeftOut } from '../../src-shared/project/control-points';
import { listOf } from '../../src-shared/project/drafts';
import { isLink, resolveCase } from '../../src-shared/project/links';
import { fleetChange, fleetOf, MAX_FLEET_ENTRIES } from '../../src-shared/project/model';
import type { Change, Project, StoredCase } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';
import { today } from '../../src-shared/today';
import { notice } from '../../src-shared/translation';
import { currentWording } from '../language';
import { sha256 } from '../sha256';
import { tableJson, type TableRows } from './packed-table';
import type { TableStore } from './table-store';

const DAY_MS = 86_400_000;
const MOST_ROWS_LISTED = 10;

export interface Conversion {
  changes: Change[];
  /** What was assumed, and what could not be taken. */
  messages: Message[];
}

/** A row of a table, as far as it can be read. */
interface Row {
  /** Its table and its place there. */
  key: string;
  tail: string;
  /** Absent if the table has no valid date. */
  date?: string;
  hours?: number;
  hoursPerYear?: number;
  severity?: number;
  source: AircraftEntry['source'];
  /** Notes that not all of the row has gone into the logs. */
  doubt(): void;
}

export const isTailNumbers = ({ draft }: StoredCase): boolean => draft.kind === 'tail-numbers';

/** The same each time, so that a file which is upgraded only in memory always reads alike. */
const idOf = (...parts: (string | number)[]): string => sha256(JSON.stringify(parts)).slice(0, 32);

/** Does `read`, and gives nothing where the input is at fault. */
function ifSound<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Nothing if not even the tail numbers can be told. `doubted` gathers the lines that are not taken whole. */
function rowsOf(caseId: string, input: Draft, tables: TableStore, doubted: Set<number>): Row[] | undefined {
  const { data, asOf } = input;
  if (!isTableReference(data) || data.rowCount > MAX_AIRCRAFT) return undefined;
  const table = ifSound(() => JSON.parse(tableJson(tables.bytesOf(data.table))) as TableRows);
  if (!table) return undefined;
  const records = { ...table, columns: data.columns.map(({ name }) => name) };
  const columnOf = (field: FleetColumn): Column | undefined => {
    const choice = columnSchema.safeParse(input[field]).data;
    return choice === undefined ? undefined : ifSound(() => new Column(records, choice, field));
  };
  const tails = columnOf('tail');
  if (!tails) return undefined;
  const { dataset, file, status, note } = data.source ?? {};
  const remark = [status && currentWording().t(`logRecord.status.${status}`), note].filter(Boolean).join(' ');
  const name = file?.name ?? dataset;

  return table.rows.flatMap((cells, i): Row[] => {
    if (cells.every((cell) => cell === null)) return [];
    const row = table.lines?.[i] ?? i + 1;
    const doubt = (): void => void doubted.add(row);
    const numberIn = (field: keyof typeof usageRanges): number | undefined => {
      const column = columnOf(field);
      const cell: Cell = column && column.index !== tails.index ? column.cell(i) : null;
      const [least, most] = usageRanges[field];
      if (typeof cell === 'number' && cell >= least && cell <= most) return cell;
      if (field !== 'severity' || 'severity' in input) doubt();
      return undefined;
    };
    const tail = String(tails.cell(i) ?? '').trim();
    const isNamed = fleetLists.aircraft.shape.tail.safeParse(tail).success;
    if (!isNamed || !isCalendarDate(asOf)) doubt();
    if (!isNamed) return [];
    const source: Row['source'] = {
      origin: 'tail-numbers',
      ...(name && { file: name.slice(0, 300) }),
      ...(row >= 1 && { row }),
      ...(remark && { note: remark.slice(0, 500) }),
    };
    const [hours, hoursPerYear, severity] = (['hoursFlown', 'hoursPerYear', 'severity'] as const).map(numberIn);
    return [
      {
        key: `${caseId} ${i}`,
        tail,
        date: isCalendarDate(asOf) ? asOf : undefined,
        hours,
        hoursPerYear,
        severity,
        source,
        doubt,
      },
    ];
  });
}

/** What a table takes as done on an aircraft: the listed work of each counted control point, before the hours flown. */
function assumedWork(
  project: Project,
  { id, aircraftId, date, hours: flown, source }: HoursEntry,
  from: number,
): WorkEntry[] {
  const entries = controlPointsOf(project).flatMap((point) => {
    if (isLeftOut(point)) return [];
    const passed = (field: string): [Draft, number][] =>
      listOf(point.sections[0].draft[field]).flatMap((event): [Draft, number][] =>
        typeof event.time === 'number' && event.time >= from && event.time < flown ? [[event, event.time]] : [],
      );
    const shared = { id, aircraftId, date, source, pointId: point.id, assumed: true } as const;
    const inspections = passed('inspections').map(([{ pod }, hours]): WorkEntry => {
      return {
        ...shared,
        hours,
        work: 'inspection',
        ...(isLink(pod) && { methodId: pod.datasetId }),
      };
    });
    const modifications = passed('modifications').flatMap(([{ to, cracks }, hours]): WorkEntry[] =>
      typeof to === 'string' &&
      to &&
      configurationsOf(point).includes(to) &&
      (cracks === 'removed' || cracks === 'kept')
        ? [{ ...shared, hours, work: 'modification', to, cracks }]
        : [],
    );
    return [...inspections, ...modifications];
  });
  const distinct = new Map(entries.map((entry) => [identityOf(entry), entry]));
  return [...distinct].map(([identity, entry]) => ({ ...entry, id: idOf(id, identity) }));
}

/** Whether an aircraft can have gone from the one reading to the other. */
function fits(a: Pick<HoursEntry, 'date' | 'hours'>, b: Pick<HoursEntry, 'date' | 'hours'>): boolean {
  const [from, to] = a.date < b.date ? [a, b] : [b, a];
  const days = (Date.parse(to.date) - Date.parse(from.date)) / DAY_MS;
  return days > 0 && to.hours >= from.hours && to.hours - from.hours <= 24 * (days + 1);
}

/** The oldest first. Of one day's rows, that with the most hours, and then the harshest, is met first and taken. */
const inOrder = (a: Row, b: Row): number =>
  (a.date ?? 'z').localeCompare(b.date ?? 'z') ||
  (b.hours ?? -1) - (a.hours ?? -1) ||
  (b.severity ?? 1) - (a.severity ?? 1) ||
  (b.hoursPerYear ?? 0) - (a.hoursPerYear ?? 0);

function changesOf(rows: Row[], project: Project): Change[] {
  const fleet = fleetOf(project);
  const aircraft = new Map(Object.values(fleet.aircraft).map((entry) => [nameKey(entry.tail), entry]));
  const logs = new Map<string, HoursEntry[]>([...aircraft.values()].map(({ id }) => [id, []]));
  for (const entry of Object.values(fleet.hours)) logs.get(entry.aircraftId)?.push(entry);
  // Nothing is assumed of an aircraft whose logs the analyst keeps.
  const kept = new Set(
    [...Object.values(fleet.hours), ...Object.values(fleet.work)].flatMap(({ aircraftId, source }) =>
      source.origin === 'tail-numbers' ? [] : [aircraftId],
    ),
  );
  const changes: Change[] = [];
  for (const row of rows.sort(inOrder)) {
    const { tail, date, hours, hoursPerYear, severity, source } = row;
    const known = aircraft.get(nameKey(tail));
    const id = known?.id ?? idOf(row.key, 'aircraft');
    const severe = severity !== undefined && { severity };
    if (!known || (known.source.origin === 'tail-numbers' && date !== undefined && date > known.date)) {
      const status = known?.status === 'retired' ? 'retired' : hoursPerYear === 0 ? 'stored' : 'flying';
      const rate = hoursPerYear !== undefined && { hoursPerYear };
      const entry: AircraftEntry = { id, date: date ?? today(), source, tail, status, ...rate, ...severe };
      aircraft.set(nameKey(tail), entry);
      changes.push(fleetChange('aircraft', id, entry));
    } else if (known.date === date && (known.hoursPerYear !== hoursPerYear || known.severity !== severity)) row.doubt();
    if (date === undefined || hours === undefined) continue;

    const log = logs.get(id) ?? [];
    if (log.some((entry) => entry.date === date && entry.hours === hours)) continue;
    if (!log.every((entry) => fits(entry, { date, hours }))) {
      row.doubt();
      continue;
    }
    const entry: HoursEntry = { id: idOf(row.key, 'hours'), date, source, aircraftId: id, hours, ...severe };
    const from = log.reduce((most, earlier) => Math.max(most, earlier.hours), 0);
    const work = kept.has(id) || changes.length > MAX_FLEET_ENTRIES / 2 ? [] : assumedWork(project, entry, from);
    changes.push(fleetChange('hours', entry.id, entry), ...work.map((each) => fleetChange('work', each.id, each)));
    logs.set(id, [...log, entry]);
  }
  return changes;
}

function forecastLength(cases: StoredCase[], { settings }: Project): Change[] {
  const asked = cases.flatMap(({ draft }) => fleetSettingsSchema.shape.years.safeParse(draft.years).data ?? []);
  const years = Math.max(...asked);
  if (asked.length === 0 || years === defaultFleetSettings.years || settings.fleet?.years !== undefined) return [];
  return [{ type: 'settings', value: { ...settings, fleet: { ...settings.fleet, years } } }];
}

/**
 * The entries that some of a project's tables of tail numbers stand for. A table may be unfinished or at fault: what
 * cannot be taken is told of, and the table itself is left as it is.
 */
export function conversionOf(cases: StoredCase[], project: Project, tables: TableStore): Conversion {
  const read = cases.map((stored) => {
    const doubted = new Set<number>();
    const name = caseName(stored) || currentWording().t('titles.untitled');
    return { name, doubted, rows: rowsOf(stored.id, resolveCase(stored.draft, project), tables, doubted) };
  });
  const changes = changesOf(
    read.flatMap(({ rows = [] }) => rows),
    project,
  );
  const idsIn = (list: string): string[] =>
    changes.flatMap((change) => (change.type === 'fleet' && change.list === list ? [change.id] : []));
  const [aircraft, assumed] = [new Set(idsIn('aircraft')).size, idsIn('work').length];
  const faults = read.flatMap(({ name, rows, doubted }) => {
    if (!rows) return [notice('warning', 'table-not-converted', { name })];
    const lines = [...doubted].sort((a, b) => a - b);
    const listed = lines.slice(0, MOST_ROWS_LISTED).join(', ') + (lines.length > MOST_ROWS_LISTED ? ', …' : '');
    return lines.length > 0 ? [notice('warning', 'table-partly-converted', { name, rows: listed })] : [];
  });
  return {
    changes: changes.length > 0 ? [...changes, ...forecastLength(cases, project)] : [],
    messages: [
      ...(aircraft > 0 ? [notice('info', 'table-converted', { total: aircraft })] : []),
      ...(assumed > 0 ? [notice('warning', 'table-work-assumed', { total: assumed })] : []),
      ...faults,
    ],
  };
}
