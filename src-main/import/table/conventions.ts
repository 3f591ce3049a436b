import { ambiguousReading, type DecimalMark } from '../../../src-shared/importing/number-text';
import type { ReadOptions } from '../../../src-shared/importing/tables';
import { readDate, type DateOrder } from '../../../src-shared/importing/time-text';
import type { ColumnReader, Doubt } from './column-reader';
import type { Remarks } from './remarks';

/** What the columns prove between them. */
export interface Evidence {
  marks: Set<DecimalMark>;
  orders: Set<DateOrder>;
  groupsWithPoints: boolean;
}

export const soleOf = <T>(proven: Set<T>): T | undefined => (proven.size === 1 ? [...proven][0] : undefined);

export function evidenceOf(columns: ColumnReader[]): Evidence {
  const numeric = columns.filter(({ type }) => type === 'number');
  return {
    marks: new Set(numeric.flatMap(({ marks }) => [...marks])),
    orders: new Set(columns.flatMap(({ orders }) => [...orders])),
    groupsWithPoints: numeric.some(({ groupsWithPoints }) => groupsWithPoints),
  };
}

function readingsOf({ text }: Doubt): { point: string; comma: string } {
  const reading = ambiguousReading(text);
  const [decimal, thousands] = [String(reading?.asDecimal), String(reading?.asThousands)];
  return text.includes('.') ? { point: decimal, comma: thousands } : { point: thousands, comma: decimal };
}

/** A column's decimal mark: as given, or as its own cells prove, or else as the other columns do. */
export function markFor(
  reader: ColumnReader,
  column: string,
  file: Evidence,
  options: ReadOptions,
  remarks: Remarks,
): DecimalMark {
  const given = options.decimal && (options.decimal === 'point' ? '.' : ',');
  if (reader.type !== 'number') return given ?? '.';
  if (reader.marks.size > 1) remarks.note('warning', 'read-mixed-marks', { column });
  if (given) return given;

  const proven = reader.marks.size > 0 ? reader.marks : file.marks;
  const mark = soleOf(proven);
  const { '.': point, ',': comma } = reader.doubts;
  const ask = (doubt: Doubt): Error => remarks.ambiguity('decimal', { ...doubt }, readingsOf(doubt));
  // Among values such as 1.233, one typed as 1,234 is not likely to be a thousand times larger.
  if (comma && (!mark || (point && mark === '.'))) throw ask(comma);
  if (point && proven.has(',') && !file.groupsWithPoints) throw ask(point);

  const grouped = mark === ',' ? point : comma;
  const guessed = grouped ?? (!mark && options.delimiter === 'semicolon' ? point : undefined);
  if (guessed) {
    const value = Number(readingsOf(guessed)[mark === ',' ? 'comma' : 'point']);
    remarks.note('warning', 'read-thousands', { column, ...guessed, value });
  }
  return mark ?? '.';
}

/** Whether a column's dates have the day or the month first, by the same rule. */
export function orderFor(reader: ColumnReader, file: Evidence, options: ReadOptions, remarks: Remarks): DateOrder {
  const order = options.dates ?? soleOf(reader.orders.size > 0 ? reader.orders : file.orders);
  const doubt = reader.doubts.date;
  if (order || !doubt || reader.type !== 'date') return order ?? 'day-first';
  const example = (way: DateOrder): string => readDate(doubt.text, way) ?? doubt.text;
  const examples = { 'day-first': example('day-first'), 'month-first': example('month-first') };
  throw remarks.ambiguity('dates', { ...doubt }, examples);
}
