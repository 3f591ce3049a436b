import { readNumber } from '../../../src-shared/importing/number-text';
import { readDate, readDuration } from '../../../src-shared/importing/time-text';
import type { RawCell } from './raw-rows';

const MISSING = /^(?:|n\/?a|n\.a\.|#n\/[ad]|nan|null|b\/d|b\.d\.|brak|[-–—.]|--)$/i;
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
