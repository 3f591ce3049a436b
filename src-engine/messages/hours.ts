/** A computed time as it is shown: rounded down, so that a deadline is never later than it is. */
export function shownHours(hours: number): number {
  return hours < 100 ? Math.floor(hours * 10 + 1e-9) / 10 : Math.floor(hours + 1e-9);
}
