import type { FleetList } from '../../src-engine/fleet/logs';
import type { Message } from '../../src-engine/messages/message';
import {
  applyChanges,
  fleetChange,
  fleetOf,
  type Change,
  type Edit,
  type FleetChange,
  type Project,
} from '../project/model';
import { notice } from '../translation';
import { checkEntries, identityOf } from './checks';
import type { ColumnMatch } from './columns';
import { corrected, correctedBy } from './corrections';
import { readSource } from './entry-rows';
import { rowsOf, sizeUnitOfTable, type LogTable } from './log-file';
import type { ColumnChoices, LogColumn } from './log-settings';
import { likeness, nameKey } from './names';
import { columnOf } from './queries';
import { joined, readRow, saysTheSame, type Entry } from './row-entries';
import { namesIn, type Cells } from './row-reader';

export interface MatchedTable {
  table: LogTable;
  match: ColumnMatch;
}

export interface LoadOptions {
  today: string;
  newId: () => string;
  /** The date of the rows that have none. */
  asOf?: string;
  /** Of the sizes whose header names none. */
  sizeUnit?: string;
  /** Hours of an aircraft that the fleet lacks add it, as they always do to an empty fleet. */
  addsAircraft?: boolean;
}

/** A message with the place that it is about. */
export type Placed = Message & { file?: string; line?: number; column?: LogColumn };

/** An entry that is added, or corrected. */
export interface Step {
  list: FleetList;
  before?: Entry;
  after: Entry;
}

/** What loading some tables would do. */
export interface Load {
  steps: Step[];
  /** How many entries are in the record already, as the tables have them. */
  unchanged: number;
  refusals: Placed[];
  warnings: Placed[];
}

interface Row extends MatchedTable {
  cells: Cells;
  line: number;
}

interface Arrival {
  entry: Entry;
  row: Row;
}

const placeOf = ({ table, line }: Row): { file: string; line: number } => ({ file: table.name, line });
const hasHours = ({ match }: Row): boolean => match.roles.includes('hoursFlown');
const changeOf = ({ list, after }: Step): FleetChange => fleetChange(list, after.id, after);

/** Whether the table has hours or work, and no column for their date. */
export const lacksDate = ({ match: { roles } }: MatchedTable): boolean =>
  roles.includes('hoursFlown') && !roles.includes('date');

/** Takes rows into a copy of the project, list by list, so that each may name what the ones before have added. */
class Loader {
  readonly said: Placed[] = [];
  readonly taken = new Map<string, Step & { row: Row }>();

  project: Project;

  constructor(
    private readonly original: Project,
    private readonly options: LoadOptions,
  ) {
    this.project = original;
  }

  tell(row: Row, message: Message, column?: LogColumn): void {
    this.said.push({ ...message, ...placeOf(row), column });
  }

  read(list: FleetList, rows: Row[]): Arrival[] {
    const { today, newId, sizeUnit } = this.options;
    const names = namesIn(this.project);
    return rows.flatMap((row) => {
      const { table, match, cells, line } = row;
      const source = readSource(String(cells.source ?? '')) ?? {
        origin: 'file',
        file: table.name.slice(-300),
        row: line,
      };
      const mark = table.readAs.decimal && (table.readAs.decimal === 'comma' ? ',' : '.');
      const context = { names, today, mark, sizeUnit: sizeUnitOfTable(table, match) ?? sizeUnit } as const;
      const { entry, remarks } = readRow(list, cells, { id: newId(), source }, context);
      for (const remark of remarks) this.tell(row, remark, remark.column);
      return entry ? [{ entry, row }] : [];
    });
  }

  /** One arrival for each identity. Only rows of one table join, so that a file given twice is read once. */
  private distinct(arrivals: Arrival[], joins: boolean): Arrival[] {
    const found = new Map<string, Arrival>();
    for (const arrival of arrivals) {
      const { entry, row } = arrival;
      const key = identityOf(entry);
      const first = found.get(key);
      const whole = first && joins ? joined(first.entry, entry) : undefined;
      if (!first) found.set(key, arrival);
      else if (whole) found.set(key, { ...first, entry: whole });
      else if (saysTheSame(first.entry, entry))
        this.tell(row, notice('warning', 'log-row-repeated', placeOf(first.row)));
      else this.tell(row, notice('error', 'log-rows-differ', placeOf(first.row)));
    }
    return [...found.values()];
  }

  take(list: FleetList, all: Arrival[]): void {
    const tables = [...new Set(all.map(({ row }) => row.table))];
    const byTable = tables.flatMap((table) =>
      this.distinct(
        all.filter(({ row }) => row.table === table),
        true,
      ),
    );
    const arrivals = this.distinct(byTable, false);
    const olds = correctedBy(
      arrivals.map(({ entry }) => entry),
      list,
      this.project,
    );
    const stored: Record<string, Entry | undefined> = fleetOf(this.original)[list];
    const steps = arrivals.map(({ entry, row }, i) => {
      const old = olds[i];
      const after = old ? corrected(old, entry, row.cells) : entry;
      const step = { list, before: stored[after.id], after, row };
      this.taken.set(after.id, step);
      return step;
    });
    this.project = applyChanges(this.project, steps.map(changeOf));
  }

  /** A tail number that a spreadsheet may have made of a known one is no new aircraft, unless its table has both. */
  takeAircraft(rows: Row[]): void {
    const { tails, alike } = namesIn(this.project);
    const listed = new Set(rows.map(({ cells }) => nameKey(String(cells.tail))));
    const arrivals = this.read('aircraft', rows).filter(({ entry, row }) => {
      if (!('tail' in entry) || tails.has(nameKey(entry.tail))) return true;
      const [text, other] = [entry.tail, alike.get(likeness(entry.tail))?.tail];
      const isDoubtful = other !== undefined && !listed.has(nameKey(other));
      if (isDoubtful) this.tell(row, notice('error', 'log-tail-doubtful', { text, other }), 'tail');
      else if (hasHours(row) && (tails.size > 0 || row.cells.hoursPerYear === undefined)) {
        this.tell(row, notice('warning', 'log-aircraft-added', { text }), 'tail');
      }
      return !isDoubtful;
    });
    this.take('aircraft', arrivals);
  }

  /** Of a table that has hours, only an aircraft's latest row speaks for it, and none if the log has later hours. */
  latestRows(rows: Row[]): Row[] {
    const { aircraft, hours } = fleetOf(this.project);
    const dates = new Map<string, string>();
    for (const { aircraftId, date } of Object.values(hours)) {
      const key = aircraftId in aircraft ? nameKey(aircraft[aircraftId].tail) : '';
      if (date > (dates.get(key) ?? '')) dates.set(key, date);
    }
    const latest = new Map<string, Row>();
    for (const row of rows) {
      const [key, date] = [nameKey(String(row.cells.tail)), String(row.cells.date ?? '')];
      if (date !== '' && date < (dates.get(key) ?? '')) continue;
      dates.set(key, date);
      latest.set(key, row);
    }
    return [...latest.values()];
  }
}

/** An aircraft's entry is dated by its last change, so a later date alone is none. */
function isChange({ before, after }: Step): boolean {
  return !before || !saysTheSame(before, 'tail' in before ? { ...after, date: before.date } : after);
}

/** What loading the tables would change, in whatever order they are given. Rows that are `leftOut` are not read. */
export function loadOf(project: Project, tables: MatchedTable[], options: LoadOptions, leftOut: Placed[] = []): Load {
  const loader = new Loader(project, options);
  const passed = new Set(leftOut.map(({ file, line }) => `${line} ${file}`));
  const all = tables.flatMap(({ table, match }) => {
    const { rows, messages } = rowsOf(table, match);
    loader.said.push(...messages.map((message) => ({ ...message, file: table.name })));
    const dated = (cells: Cells): Cells => (options.asOf && !cells.date ? { ...cells, date: options.asOf } : cells);
    return rows.flatMap(({ cells, line }): Row[] =>
      passed.has(`${line} ${table.name}`) ? [] : [{ table, match, cells: dated(cells), line }],
    );
  });
  const of = (list: FleetList): Row[] => all.filter(({ match }) => match.list === list);
  const flown = [...of('aircraft').filter(hasHours), ...of('hours')].filter((row) => {
    const isBlank = row.cells.hoursFlown === '' && row.cells.tail !== '';
    if (isBlank) loader.tell(row, notice('warning', 'log-row-no-hours', { text: String(row.cells.tail) }));
    return !isBlank;
  });

  for (const list of ['usages', 'components'] as const) loader.take(list, loader.read(list, of(list)));
  loader.takeAircraft(of('aircraft').filter((row) => !hasHours(row)));
  loader.takeAircraft(loader.latestRows(of('aircraft').filter(hasHours)));
  const { tails } = namesIn(loader.project);
  if (options.addsAircraft || (tails.size === 0 && of('aircraft').length === 0)) {
    const unknown = of('hours').filter(({ cells }) => !tails.has(nameKey(String(cells.tail))));
    loader.takeAircraft(loader.latestRows(unknown).map((row) => ({ ...row, cells: { tail: row.cells.tail } })));
  }
  // Rows that name a refused aircraft, usage or component would only repeat its fault.
  if (!loader.said.some(({ level }) => level === 'error')) {
    loader.take('hours', loader.read('hours', flown));
    loader.take('work', loader.read('work', of('work')));
  }

  const steps = [...loader.taken.values()].filter(isChange);
  const { refusals, warnings } = checkEntries(project, steps.map(changeOf), options.today);
  const checked = [...refusals, ...warnings].map(({ list, id, field, ...message }): Placed => {
    const row = field && loader.taken.get(id)?.row;
    return row ? { ...message, ...placeOf(row), column: columnOf(list, field) } : message;
  });
  const order = (a: Placed, b: Placed): number =>
    (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0);
  const once = new Map(
    [...loader.said, ...checked].map((each) => [`${each.line} ${each.file} ${each.column} ${each.text}`, each]),
  );
  const said = [...once.values()].sort(order);
  return {
    steps: steps.map(({ list, before, after }) => ({ list, before, after })),
    unchanged: loader.taken.size - steps.length,
    refusals: said.filter(({ level }) => level === 'error'),
    warnings: said.filter(({ level }) => level !== 'error'),
  };
}

/** The load without the rows that are refused, which it tells of as its `leftOut`. */
export function loadOfTheRest(
  project: Project,
  tables: MatchedTable[],
  options: LoadOptions,
): Load & { leftOut: Placed[] } {
  const leftOut: Placed[] = [];
  for (;;) {
    const load = loadOf(project, tables, options, leftOut);
    const rows = load.refusals.filter(({ line }) => line !== undefined);
    if (rows.length === 0) return { ...load, leftOut };
    for (const row of rows) leftOut.push(row);
  }
}

/** The one edit that makes a load and remembers the choice of columns; none if nothing would change. */
export function editOf(
  { steps }: Load,
  columns: ColumnChoices,
  { settings }: Project,
  subject: string,
): Edit | undefined {
  const isKnown =
    JSON.stringify(Object.entries(columns).sort()) ===
    JSON.stringify(Object.entries(settings.logs?.columns ?? {}).sort());
  const remembered: Change[] = isKnown
    ? []
    : [{ type: 'settings', value: { ...settings, logs: { ...settings.logs, columns } } }];
  const changes = [...remembered, ...steps.map(changeOf)];
  const action = steps.some(({ before }) => !before) ? 'add' : 'change';
  return changes.length > 0 ? { label: { action, subject: subject.slice(0, 500) }, changes } : undefined;
}
