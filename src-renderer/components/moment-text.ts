import type { Wording } from '../../src-shared/translation';

/** "14:02" for a moment of today, and with its date for any other. */
export function momentText(iso: string, { language }: Wording): string {
  const moment = new Date(iso);
  const today = moment.toDateString() === new Date().toDateString();
  return moment.toLocaleString(language, {
    timeStyle: 'short',
    hourCycle: 'h23',
    dateStyle: today ? undefined : 'medium',
  });
}
