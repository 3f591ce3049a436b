import { readNumber } from '../../../src-shared/importing/number-text';
import type { ReadOptions } from '../../../src-shared/importing/tables';
import type { RawCell } from './raw-rows';

export type DateOrder = NonNullable<ReadOptions['dates']>;

const MISSING = /^(?:|n\/?a|n\.a\.|#n\/[ad]|nan|null|b\/d|b\.d\.|brak|[-–—.]|--)$/i;
const DURATION = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
const DATE =
  /^(\d{4}|\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d?)(?:[T ]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-][\d:]+)?))?$/;
const UNIT =
  'mm|cm|m|[µμu]m|in|inch(?:es)?|mils?|[kMG]?Pa|[kp]si|k?N|lbf?|g|h|hrs?|hours?|godz\\.?|fh|min|minutes|s|sec|seconds|cycles?|cykle|flights?|loty|blocks?|m?V|dB|%';
const UNIT_CELL = new RegExp(`^(?:[[(].*[\\])]|-|(?:${UNIT})(?:/\\w+)?|(?:MPa|ksi|√|sqrt).{1,12})$`, 'i');
const NUMBER_AND_UNIT = new RegExp(`^(.{0,40}\\d)\\s?(${UNIT})$`);

export const isMissing = (cell: RawCell): boolean => typeof cell === 'string' && MISSING.test(cell);

/** One of Excel's error values, such as `#DIV/0!`. */
export const isError = (cell: RawCell): boolean => typeof cell === 'string' && /^#[\p{Lu}/0]+[!?]$/u.test(cell);

/** Whether it begins as a number does. A mistyped value mostly does, and a name seldom. */
export const startsAsNumber = (cell: RawCell): boolean =>
  typeof cell === 'number' || /^[<>~]?[-+−–]?[.,]?\d/.test(cell);

export const isUnit = (cell: RawCell): boolean => typeof cell === 'string' && UNIT_CELL.test(cell);

/** `12 mm` as its two parts. */
export function splitUnit(text: string): { amount: string; unit: string } | undefined {
  const parts = NUMBER_AND_UNIT.exec(text);
  return parts && readNumber(parts[1]).kind !== 'text' ? { amount: parts[1], unit: parts[2] } : undefined;
}

/** The hours in `0:43` or `1:02:30`. The first is minutes and seconds only where its column's `unit` says so. */
export function readDuration(text: string, unit = ''): number | undefined {
  const parts = DURATION.exec(text);
  if (!parts) return undefined;
  const isShort = !parts[3] && /^(?:mm?|min):(?:ss?|se[ck])$/i.test(unit);
  const [hours, minutes, seconds = '0'] = isShort ? ['0', parts[1], parts[2]] : parts.slice(1);
  return (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'))) / 3600;
}

function isoDate(year: string, month: string, day: string): string | undefined {
  const [y, m, d] = [Number(year), Number(month), Number(day)];
  if (m < 1 || m > 12 || d < 1 || (d > 28 && new Date(Date.UTC(y, m - 1, d)).getUTCDate() !== d)) return undefined;
  return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** A date as ISO text. `order` bears only on a year that comes last; with dots, the day is always first. */
export function readDate(text: string, order: DateOrder): string | undefined {
  const parts = DATE.exec(text);
  if (!parts) return undefined;
  const [, first, mark, second, third, hour = '', rest] = parts;
  if ((first.length === 4) === (third.length === 4)) return undefined;
  const [day, month] = order === 'day-first' || mark === '.' ? [first, second] : [second, first];
  const date = first.length === 4 ? isoDate(first, second, third) : isoDate(third, month, day);
  return date && hour ? `${date}T${hour.padStart(2, '0')}${rest}` : date;
}

/** Whether it is a number, a duration or a date, in any way of reading it. */
export function isValue(cell: RawCell): boolean {
  if (typeof cell === 'number') return true;
  if (!startsAsNumber(cell)) return false;
  if (readNumber(cell).kind !== 'text') return true;
  return (
    (readDuration(cell) ?? readDate(cell, 'day-first') ?? readDate(cell, 'month-first') ?? splitUnit(cell)) !==
    undefined
  );
}
