/** A moment on the analyst's own calendar and clock, as 2026-01-31 14:02. */
export function localTime(moment: string | Date): string {
  const date = new Date(moment);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16).replace('T', ' ');
}

/** Today on the analyst's own calendar, as 2026-01-31. */
export function today(): string {
  return localTime(new Date()).slice(0, 10);
}
