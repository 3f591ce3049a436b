import { SOON_DAYS, type AircraftState, type DueItem, type FleetState } from '../../../src-engine/fleet/state';
import type { Rating } from '../../../src-engine/risk/criteria';
import type { Wording } from '../../translation';
import { spelt, type RichCell } from '../cells';

const DAY_MS = 86_400_000;
/** Further from today than this, a day needs its year. */
const NEAR_DAYS = 150;
const LOCALES = { en: 'en-GB', pl: 'pl' };

export const daysFrom = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** "14 Feb" near `today`; with its year where it is far, or where there is no today, as on paper. */
export function dayText(date: string, today: string | null, { language }: Wording): string {
  const near = today !== null && Math.abs(daysFrom(today, date)) <= NEAR_DAYS;
  const options = { day: 'numeric', month: 'short', year: near ? undefined : 'numeric', timeZone: 'UTC' } as const;
  return new Date(date).toLocaleDateString(LOCALES[language], options);
}

/** "28 aircraft, hours as of 30 Nov". The retired are not counted. */
export function fleetSize(state: FleetState, wording: Wording, { dated = false } = {}): string {
  const { t } = wording;
  const size = t('fleetState.size', {
    count: Object.values(state.counts).reduce((a, b) => a + b) - state.counts.retired,
  });
  if (state.hoursAsOf === null) return t('fleetState.noHours', { size });
  return t('fleetState.hoursAsOf', { size, date: dayText(state.hoursAsOf, dated ? null : state.asOf, wording) });
}

/** "2 overdue · 5 due in 90 days". It says that nothing is due only if that is known of every aircraft. */
export function fleetCounts({ counts }: FleetState, { t }: Wording): string {
  const parts = (['overdue', 'due-soon', 'unknown'] as const)
    .filter((standing) => counts[standing] > 0)
    .map((standing) => t(`fleetState.counts.${standing}`, { number: counts[standing], days: SOON_DAYS }));
  return parts.length > 0 ? parts.join(' · ') : t('fleetState.counts.clear', { days: SOON_DAYS });
}

export function fleetHeadline(state: FleetState, wording: Wording, options?: { dated: boolean }): string {
  return `${fleetSize(state, wording, options)}: ${fleetCounts(state, wording)}`;
}

/** The colour that goes with a standing's words. */
export const standingRatings: Record<AircraftState['standing'], Rating | undefined> = {
  overdue: 'unacceptable',
  'due-soon': 'marginal',
  unknown: 'marginal',
  clear: 'acceptable',
  retired: undefined,
};

export function fleetRating({ counts }: FleetState): Rating {
  if (counts.overdue > 0) return 'unacceptable';
  return counts['due-soon'] + counts.unknown > 0 ? 'marginal' : 'acceptable';
}

/** An item's colour: none unless it is overdue or due soon. */
export function itemRating({ overdue, datePassed, date }: DueItem, asOf: string): Rating | undefined {
  if (overdue) return 'unacceptable';
  return datePassed || (date !== null && daysFrom(asOf, date) <= SOON_DAYS) ? 'marginal' : undefined;
}

/** In whole hours, rounded down: −118 where it is overdue. */
export const hoursLeftText = (hours: number, { format }: Wording): string => format.exact(Math.floor(hours + 1e-9));

export const hoursLeftCell = (hours: number, wording: Wording): RichCell =>
  spelt(hours, hoursLeftText(hours, wording), 'hours');

/** "Inspection", "Modification" or "Replacement". */
export const workText = ({ work }: Pick<DueItem, 'work'>, { t }: Wording): string => t(`fleetState.work.${work}`);

export const reasonText = ({ reason }: Pick<DueItem, 'reason'>, { t }: Wording): string =>
  t(`fleetState.reasons.${reason}`);

/** The work at its shortest: an inspection's method, or what a modification makes. */
export function taskText({ work, method }: Pick<DueItem, 'work' | 'method'>, { t }: Wording): string {
  if (method === null || work === 'replacement') return t(`fleetState.tasks.${work}`);
  return work === 'inspection' ? method : t('fleetState.tasks.modificationTo', { method });
}

/** "14 Feb, in 55 h: eddy current". */
export function itemText(item: DueItem, today: string | null, wording: Wording): string {
  const { t } = wording;
  const task = taskText(item, wording);
  if (item.overdue)
    return t('fleetState.item.overdue', { hours: hoursLeftText(Math.ceil(-item.hoursLeft), wording), task });
  const hours = hoursLeftText(item.hoursLeft, wording);
  if (item.date === null) return t('fleetState.item.undated', { hours, task });
  const date = dayText(item.date, today, wording);
  return t(item.datePassed ? 'fleetState.item.passed' : 'fleetState.item.dated', { date, hours, task });
}

/** "OVERDUE at 3 points", or its next item. */
export function nextWorkText(aircraft: AircraftState, today: string | null, wording: Wording): string {
  const { t } = wording;
  const { standing, overdueAt, next, hours } = aircraft;
  if (standing === 'retired') return t('fleetState.standings.retired');
  if (overdueAt > 0) return t('fleetState.overdueAt', { count: overdueAt });
  if (next === null) return t(hours === null ? 'fleetState.next.noHours' : 'fleetState.next.noResult');
  const text = itemText(next, today, wording);
  return standing === 'unknown' ? t('fleetState.next.partial', { text }) : text;
}
