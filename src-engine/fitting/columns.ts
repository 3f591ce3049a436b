import type { Cell, ColumnChoice, Records } from '../input/records';
import { message, refuse, type Message, type MessageValues } from '../messages/message';
import type { MessageCode } from '../messages/texts';

const folded = (text: string): string => text.normalize('NFC').trim().toLowerCase();

const FLAGS: Record<string, number | undefined> = {
  ...Object.fromEntries(['yes', 'true', 'hit', 'tak', 'prawda'].map((word) => [word, 1])),
  ...Object.fromEntries(['no', 'false', 'miss', 'nie', 'fałsz'].map((word) => [word, 0])),
};

/** One column of a fit's records. Whatever it refuses names the row, the column, and the field that chose it. */
export class Column {
  readonly name: string;
  readonly index: number;

  constructor(
    readonly records: Records,
    choice: ColumnChoice,
    private readonly field: string,
  ) {
    const { columns } = records;
    const text = String(choice);
    const byName = typeof choice === 'number' ? [] : [columns.indexOf(text), columns.map(folded).indexOf(folded(text))];
    this.index = byName.find((index) => index >= 0) ?? (/^\d+$/.test(text) ? Number(text) - 1 : -1);
    if (this.index < 0 || this.index >= columns.length) {
      const listed = columns.slice(0, 20).join(', ') + (columns.length > 20 ? ', …' : '');
      refuse('no-such-column', { column: text, columns: listed }, [field]);
    }
    this.name = columns[this.index];
  }

  cell(row: number): Cell {
    return this.records.rows[row][this.index];
  }

  has(row: number): boolean {
    return this.cell(row) !== null;
  }

  refuseAt(row: number, code: MessageCode, values: MessageValues = {}): never {
    const cell = this.cell(row) ?? '';
    const found = typeof cell === 'string' ? cell.slice(0, 40) : cell;
    refuse(code, { row: this.records.lines?.[row] ?? row + 1, column: this.name, found, ...values }, [this.field]);
  }

  number(row: number): number {
    const cell = this.cell(row);
    if (typeof cell !== 'number') this.refuseAt(row, 'cell-not-a-number');
    return Math.abs(cell) <= 1e15 ? cell : this.refuseAt(row, 'cell-too-large');
  }

  positive(row: number): number {
    return this.number(row) > 0 ? this.number(row) : this.refuseAt(row, 'cell-not-positive');
  }

  nonNegative(row: number): number {
    return this.number(row) >= 0 ? this.number(row) : this.refuseAt(row, 'cell-negative');
  }

  flag(row: number): boolean {
    const cell = this.cell(row);
    const value = typeof cell === 'string' ? FLAGS[folded(cell)] : cell;
    return value === 0 || value === 1 ? value === 1 : this.refuseAt(row, 'cell-not-a-flag');
  }
}

/** The rows that a fit uses, and the note on the others. */
export interface Selection {
  rows: number[];
  leftOut: number;
  messages: Message[];
}

export function rowsWhere(
  records: Records,
  usable: (row: number) => boolean,
  least: number,
  field = 'data',
): Selection {
  const rows: number[] = [];
  for (let row = 0; row < records.rows.length; row++) if (usable(row)) rows.push(row);
  if (rows.length < least) refuse('too-few-rows', { limit: least, rows: rows.length }, [field]);
  const leftOut = records.rows.length - rows.length;
  return {
    rows,
    leftOut,
    messages: leftOut > 0 ? [message('warning', 'rows-left-out', { rows: leftOut }, [field])] : [],
  };
}

/** The rows that have a value in each of the columns. There must be `least` of them. */
export function completeRows(columns: [Column, ...(Column | undefined)[]], least: number, field?: string): Selection {
  return rowsWhere(columns[0].records, (row) => columns.every((column) => column?.has(row) ?? true), least, field);
}

export function optionalColumn(records: Records, choice: ColumnChoice | undefined, field: string): Column | undefined {
  return choice === undefined ? undefined : new Column(records, choice, field);
}
