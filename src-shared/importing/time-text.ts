import type { ReadOptions } from './tables';

export type DateOrder = NonNullable<ReadOptions['dates']>;

const DURATION = /^(\d{1,6}|\d{1,3}[\s,.]\d{3}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
const DATE =
  /^(\d{4}|\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d?)(?:[T ]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-][\d:]+)?))?$/;

/** The hours in `0:43`, `1 234:30` or `1:02:30`. The first is minutes and seconds only where its column's `unit` says so. */
export function readDuration(text: string, unit = ''): number | undefined {
  const parts = DURATION.exec(text);
  if (!parts) return undefined;
  const isShort = !parts[3] && /^(?:mm?|min):(?:ss?|se[ck])$/i.test(unit);
  const [hours, minutes, seconds = '0'] = isShort ? ['0', parts[1], parts[2]] : parts.slice(1);
  return (Number(hours.replace(/\D/, '')) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'))) / 3600;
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
