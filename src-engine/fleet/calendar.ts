const DAY_MS = 86_400_000;
export const DAYS_A_YEAR = 365.25;

/** Further off than this, a date says nothing. */
const MAX_YEARS_AHEAD = 200;

export const DATE_PATTERN = /^(19|20|21)\d\d-\d\d-\d\d$/;

const spell = (moment: Date): string => moment.toISOString().slice(0, 10);

/** Whether it is a day of the calendar from 1900 to 2199, written as 2026-01-31. */
export function isCalendarDate(value: unknown): value is string {
  if (typeof value !== 'string' || !DATE_PATTERN.test(value)) return false;
  const moment = new Date(value);
  return !Number.isNaN(moment.getTime()) && spell(moment) === value;
}

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** A part of a day is rounded down. */
export const daysAfter = (date: string, days: number): string =>
  spell(new Date(Date.parse(date) + Math.floor(days) * DAY_MS));

/** The day on which `hours` more will have been flown at an even rate, rounded down; `null` if it does not come. */
export function dateAfter(date: string, hours: number, hoursPerYear: number): string | null {
  if (hoursPerYear === 0 || Math.abs(hours) > MAX_YEARS_AHEAD * hoursPerYear) return null;
  return daysAfter(date, (hours / hoursPerYear) * DAYS_A_YEAR);
}

export function anniversary(date: string, years: number): string {
  const moment = new Date(date);
  moment.setUTCFullYear(moment.getUTCFullYear() + years);
  return spell(moment);
}
