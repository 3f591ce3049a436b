import type { Cell } from '../../../src-engine/input/records';
import {
  ambiguousReading,
  decimalMarkOf,
  readNumber,
  type DecimalMark,
} from '../../../src-shared/importing/number-text';
import type { ColumnInfo } from '../../../src-shared/importing/tables';
import { readDate, readDuration, type DateOrder } from '../../../src-shared/importing/time-text';
import { isMissing, splitUnit, startsAsNumber } from './cell-text';
import type { RawCell } from './raw-rows';

/** A cell that reads in two ways. */
export interface Doubt {
  text: string;
  line: number;
}

const PLAIN = /^-?\d{1,20}(?:[.,]\d{1,20})?(?:[eE][-+]?\d\d?)?$/;
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const YEAR_LAST = /^\d\d?[-/]\d\d?[-/]\d{4}/;

const valueOf = (text: string): number => Number(text.includes(',') ? text.replace(',', '.') : text) + 0;

/**
 * Reads one column in two passes. `read` takes what is plain and gathers what the cells prove; `settle` then takes
 * the rest, once the whole file has been seen.
 */
export class ColumnReader {
  readonly marks = new Set<DecimalMark>();
  readonly orders = new Set<DateOrder>();
  /** The first cell such as `1.234`, such as `1,234`, and such as `01/02/2024`. */
  readonly doubts: Partial<Record<DecimalMark | 'date', Doubt>> = {};
  /** Whether some cell, such as `1.234,5`, proves that points separate thousands. */
  groupsWithPoints = false;
  firstDuration?: string;
  private readonly counts = { number: 0, duration: 0, date: 0, text: 0 };
  private readonly units = new Set<string>();
  private withUnit = 0;
  private hasPaddedNames = false;

  /** In a column that `holdsNames`, such as tail numbers, `012` is not the number 12. */
  constructor(private readonly holdsNames = false) {}

  read(cell: RawCell, line: number): Cell {
    if (typeof cell === 'number') {
      this.counts.number++;
      return cell;
    }
    if (this.holdsNames && /^0\d+$/.test(cell)) {
      this.hasPaddedNames = true;
      this.counts.text++;
      return cell;
    }
    if (PLAIN.test(cell)) return this.readPlain(cell, line);
    if (isMissing(cell)) return null;
    if (!startsAsNumber(cell)) this.counts.text++;
    else if (readDuration(cell) !== undefined) {
      this.counts.duration++;
      this.firstDuration ??= cell;
    } else if (!this.takesDate(cell, line)) return this.readSpelt(cell, line);
    return cell;
  }

  /** That of most cells. Numbers among as many words still make a column of numbers. */
  get type(): ColumnInfo['type'] {
    const { counts } = this;
    const types = ['number', 'duration', 'date', 'text'] as const;
    return this.isEmpty || this.hasPaddedNames
      ? 'text'
      : types.reduce((best, type) => (counts[type] > counts[best] ? type : best));
  }

  get isEmpty(): boolean {
    return Object.values(this.counts).every((count) => count === 0);
  }

  /** The unit that every number is written with, as in `12 mm`. */
  get unit(): string | undefined {
    return this.units.size === 1 && this.withUnit === this.counts.number ? [...this.units][0] : undefined;
  }

  /** What turns a cell from `read` into the table's; it answers `undefined` for one that is unlike the rest. */
  settler(mark: DecimalMark, order: DateOrder, namedUnit?: string): (cell: string | number) => Cell | undefined {
    const { type, unit } = this;
    const number = (text: string): number | undefined => {
      if (MAYBE_THOUSANDS.test(text)) return valueOf(text.includes(mark) ? text : text.replace(/[.,]/, ''));
      const reading = readNumber(text, mark);
      if (reading.kind === 'ambiguous') return reading.asThousands;
      return reading.kind === 'number' ? reading.value : undefined;
    };
    return (cell) => {
      // A bare number among durations may be hours or minutes.
      if (typeof cell === 'number') return type === 'number' || type === 'text' || cell === 0 ? cell : undefined;
      if (type === 'number') return number(unit ? (splitUnit(cell)?.amount ?? cell) : cell);
      if (type === 'text') return cell;
      return type === 'date' ? readDate(cell, order) : readDuration(cell, namedUnit);
    };
  }

  private readPlain(text: string, line: number): Cell {
    this.counts.number++;
    const mark = text.includes('.') ? '.' : text.includes(',') ? ',' : undefined;
    if (mark && MAYBE_THOUSANDS.test(text)) {
      this.doubts[mark] ??= { text, line };
      return text;
    }
    if (mark) this.marks.add(mark);
    return valueOf(text);
  }

  private readSpelt(cell: string, line: number): Cell {
    const parts = splitUnit(cell);
    const text = parts?.amount ?? cell;
    const reading = readNumber(text);
    this.counts[reading.kind === 'text' ? 'text' : 'number']++;
    if (reading.kind === 'text') return cell;
    if (parts) {
      this.units.add(parts.unit);
      this.withUnit++;
    }
    const mark = decimalMarkOf([text]);
    if (mark) this.marks.add(mark);
    if (mark === ',' && text.includes('.')) this.groupsWithPoints = true;
    if (!mark && ambiguousReading(text)) this.doubts[text.includes('.') ? '.' : ','] ??= { text, line };
    else if (reading.kind === 'number' && !parts) return reading.value;
    return cell;
  }

  private takesDate(text: string, line: number): boolean {
    const dayFirst = readDate(text, 'day-first');
    const monthFirst = YEAR_LAST.test(text) ? readDate(text, 'month-first') : dayFirst;
    if (!dayFirst && !monthFirst) return false;
    if (!dayFirst || !monthFirst) this.orders.add(dayFirst ? 'day-first' : 'month-first');
    else if (dayFirst !== monthFirst) this.doubts.date ??= { text, line };
    this.counts.date++;
    return true;
  }
}
