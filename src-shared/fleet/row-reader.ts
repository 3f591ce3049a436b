import type { AircraftEntry, Component, NamedUsage } from '../../src-engine/fleet/logs';
import type { Message, MessageLevel, MessageValues } from '../../src-engine/messages/message';
import { wordsOf } from '../importing/column-headers';
import { ambiguousReading, type DecimalMark } from '../importing/number-text';
import { controlPointsOf, type ControlPoint } from '../project/control-points';
import { fleetOf, type Dataset, type Project } from '../project/model';
import { notice } from '../translation';
import { readDays, readWord, type Word } from './cell-values';
import type { LogColumn } from './log-settings';
import { likeness, methodsOf, nameKey } from './names';
import type { LogCode } from './queries';

/** A row of a file or of a grid. A blank cell is empty text, and a column that is not there is absent. */
export type Cells = Partial<Record<LogColumn, string | number>>;

/** What is said of a cell. */
export type Remark = Message & { column: LogColumn };

const MAX_LISTED = 12;
const MAX_QUOTED = 60;
const NOTHING = /^(?:|[-–—.]|--|n\/a|n\/d|nd\.?|nie dotyczy)$/i;

/** Things by name. One that is spelt without its accents or hyphens is found too, unless another is spelt just so. */
export class Named<Thing extends { name: string }> {
  private readonly byName = new Map<string, Thing[]>();

  constructor(readonly all: Thing[]) {
    for (const thing of all) {
      for (const key of [nameKey(thing.name), `~${wordsOf(thing.name)}`]) {
        this.byName.set(key, [...(this.byName.get(key) ?? []), thing]);
      }
    }
  }

  called(name: string): Thing[] {
    return this.byName.get(nameKey(name)) ?? this.byName.get(`~${wordsOf(name) || name}`) ?? [];
  }

  toString(): string {
    const names = this.all.slice(0, MAX_LISTED).map(({ name }) => name);
    return [...names, ...(this.all.length > MAX_LISTED ? ['…'] : [])].join(', ') || '—';
  }
}

/** All that a row may name. */
export interface Names {
  tails: Map<string, AircraftEntry>;
  /** By `likeness`. */
  alike: Map<string, AircraftEntry>;
  points: Named<ControlPoint>;
  components: Named<Component>;
  methods: Named<Dataset>;
  usages: Named<NamedUsage>;
}

export function namesIn(project: Project): Names {
  const { aircraft, components, usages } = fleetOf(project);
  const by = (key: (tail: string) => string): Map<string, AircraftEntry> =>
    new Map(Object.values(aircraft).map((entry) => [key(entry.tail), entry]));
  return {
    tails: by(nameKey),
    alike: by(likeness),
    points: new Named(controlPointsOf(project)),
    components: new Named(Object.values(components)),
    methods: new Named(methodsOf(project)),
    usages: new Named(Object.values(usages)),
  };
}

export interface RowContext {
  names: Names;
  today: string;
  /** Of the sizes that have none of their own. */
  sizeUnit?: string;
  mark?: DecimalMark;
  /** The analyst is typing the row, so what a file may leave out is yet to come. */
  isTyped?: boolean;
}

/** Reads the cells of one row, and gathers what is wrong with them. */
export class RowReader {
  readonly remarks: Remark[] = [];

  constructor(
    private readonly cells: Cells,
    readonly context: RowContext,
  ) {}

  get failed(): boolean {
    return this.remarks.some(({ level }) => level === 'error');
  }

  text(column: LogColumn): string {
    return String(this.cells[column] ?? '').trim();
  }

  has(column: LogColumn): boolean {
    return !NOTHING.test(this.text(column));
  }

  /** The first of the columns that is filled in, or else the last. */
  either(first: LogColumn, last: LogColumn): LogColumn {
    return this.has(first) ? first : last;
  }

  say(level: MessageLevel, column: LogColumn, code: LogCode, values?: MessageValues): void {
    this.remarks.push({ ...notice(level, code, { text: this.text(column).slice(0, MAX_QUOTED), ...values }), column });
  }

  refuse(column: LogColumn, code: LogCode, values?: MessageValues): void {
    this.say('error', column, code, values);
  }

  needs(column: LogColumn): boolean {
    if (!this.has(column)) this.refuse(column, 'log-cell-empty');
    return this.has(column);
  }

  value<T>(
    column: LogColumn,
    read: (cell: string | number, mark?: DecimalMark) => T | undefined,
    code: LogCode = 'log-not-a-number',
  ): T | undefined {
    if (!this.has(column)) return undefined;
    const [cell, text] = [this.cells[column], this.text(column)];
    const value = read(typeof cell === 'number' ? cell : text, this.context.mark);
    if (value !== undefined) return value;
    const doubt = ambiguousReading(text);
    this.refuse(column, doubt ? 'log-number-ambiguous' : code, doubt);
    return undefined;
  }

  word<Among extends Word>(column: LogColumn, among: readonly Among[], code: LogCode): Among | undefined {
    return this.value(column, (cell) => readWord(cell, among), code);
  }

  date(): string | undefined {
    if (!this.needs('date')) return undefined;
    const days = readDays(this.text('date'));
    if (days.length === 0) this.refuse('date', 'log-not-a-date');
    if (days.length > 1) this.refuse('date', 'log-date-ambiguous', { one: days[0], other: days[1] });
    return days.at(0);
  }

  aircraft(): AircraftEntry | undefined {
    if (!this.needs('tail')) return undefined;
    const { tails, alike } = this.context.names;
    const [known, other] = [tails.get(nameKey(this.text('tail'))), alike.get(likeness(this.text('tail')))];
    if (!known) this.refuse('tail', other ? 'log-tail-doubtful' : 'log-tail-unknown', { other: other?.tail ?? '' });
    return known;
  }

  named<Thing extends { name: string }>(
    column: LogColumn,
    things: Named<Thing>,
    code: LogCode,
    values?: MessageValues,
  ): Thing | undefined {
    if (!this.has(column)) return undefined;
    const found = things.called(this.text(column));
    if (found.length > 1) this.refuse(column, 'log-name-shared');
    if (found.length === 0) this.refuse(column, code, { known: String(things), ...values });
    return found.at(0);
  }
}
