import { STALE_DAYS, type DueItem, type FleetState, type Visit } from '../../../src-engine/fleet/state';
import type { Wording } from '../../translation';
import { NOTHING, styled, type Cell } from '../cells';
import { tableOf, type WordedTable } from '../worded-table';
import { daysFrom, hoursLeftCell, itemRating, reasonText, taskText, workText } from './words';

/** The state with only some of its items, and the visits that hold them. */
export function withItems(state: FleetState, keep: (item: DueItem, visit?: Visit) => boolean): FleetState {
  const visitOf = new Map(state.visits.flatMap((visit) => visit.items.map((place) => [place, visit] as const)));
  const kept = [...state.items.keys()].filter((place) => keep(state.items[place], visitOf.get(place)));
  const moved = new Map(kept.map((place, i) => [place, i]));
  return {
    ...state,
    items: kept.map((place) => state.items[place]),
    visits: state.visits
      .map((visit) => ({ ...visit, items: visit.items.flatMap((place) => moved.get(place) ?? []) }))
      .filter(({ items }) => items.length > 0),
  };
}

/** What is overdue, and what falls due or has its visit within so many days. */
export function withinHorizon(state: FleetState, days: number): FleetState {
  const near = (date: string | null = null): boolean => date !== null && daysFrom(state.asOf, date) <= days;
  return withItems(state, (item, visit) => item.overdue || visit?.overdue || near(item.date) || near(visit?.date));
}

/** The state with only one aircraft and its items. Its counts are still the whole fleet's. */
export function onlyAircraft(state: FleetState, id: string): FleetState {
  const aircraft = state.aircraft.filter((each) => each.id === id);
  return { ...withItems(state, ({ aircraftId }) => aircraftId === id), aircraft };
}

const FLAGS = ['overdue', 'datePassed', 'staleHours', 'assumed'] as const;
export type Flag = (typeof FLAGS)[number];

/** Gives the flags of any of the state's items. */
export function flagsIn({ aircraft }: FleetState): (item: DueItem) => Flag[] {
  const assuming = new Set(aircraft.filter(({ assumed }) => assumed > 0).map(({ id }) => id));
  return (item) => FLAGS.filter((flag) => (flag === 'assumed' ? assuming.has(item.aircraftId) : item[flag]));
}

export function flagsCell(flags: Flag[], { t }: Wording): Cell | undefined {
  if (flags.length === 0) return undefined;
  const overdue = flags.includes('overdue');
  const text = flags.map((flag) => t(`fleetState.flags.${flag}`)).join(', ');
  return styled(text, { strong: overdue, rating: overdue ? 'unacceptable' : 'marginal' });
}

/** What each of the flags in a table means. */
export function flagNotes(flags: Flag[], { t }: Wording): string[] {
  return FLAGS.filter((flag) => flags.includes(flag)).map((flag) =>
    t(`fleetState.flagNotes.${flag}`, { days: STALE_DAYS }),
  );
}

const hasGrid = ({ items }: FleetState): boolean => items.some(({ hours, visitHours }) => visitHours !== hours);

/** A row for each of the state's items, in their order. */
export function dueListTable(state: FleetState, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const flagsOf = flagsIn(state);
  const gridded = hasGrid(state);
  const visitDates = new Map(state.visits.flatMap(({ items, date }) => items.map((place) => [place, date] as const)));
  const table = tableOf(t('fleetState.titles.dueList'), state.items, [
    [t('fleetState.columns.tail'), ({ tail }) => styled(tail, { strong: true })],
    [t('fleetState.columns.controlPoint'), ({ controlPoint }) => styled(controlPoint, {})],
    [t('fleetState.columns.work'), (item) => workText(item, wording)],
    [t('fleetState.columns.method'), ({ method }) => method ?? NOTHING],
    [t('fleetState.columns.reason'), (item) => reasonText(item, wording)],
    [t('fleetState.columns.dueHours'), ({ hours }) => cell.hours(hours)],
    [
      t('fleetState.columns.hoursLeft'),
      (item) => styled(hoursLeftCell(item.hoursLeft, wording), { rating: itemRating(item, state.asOf) }),
    ],
    [t('fleetState.columns.date'), ({ date }) => date ?? NOTHING],
    [t('fleetState.columns.visitHours'), ({ visitHours }) => (gridded ? cell.hours(visitHours) : undefined)],
    [t('fleetState.columns.visitDate'), (_, i) => (gridded ? (visitDates.get(i) ?? NOTHING) : undefined), 'sheet'],
    [t('fleetState.columns.flags'), (item) => flagsCell(flagsOf(item), wording)],
  ]);
  const later = state.items.some(({ next }) => !next) ? [t('fleetState.notes.later')] : [];
  return {
    ...table,
    notes: [t('fleetState.notes.due'), ...later, ...flagNotes(state.items.flatMap(flagsOf), wording)],
  };
}

/** A row for each of the state's visits, in their order, with its work beneath. */
export function visitsTable(state: FleetState, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const flagsOf = flagsIn(state);
  const flown = new Map(state.aircraft.map(({ id, hours }) => [id, hours ?? 0]));
  const itemsOf = ({ items }: Visit): DueItem[] => items.map((place) => state.items[place]);
  const lines = (visit: Visit): string[] =>
    itemsOf(visit).map((item) => `${item.controlPoint}: ${taskText(item, wording)}`);
  const flags = (visit: Visit): Flag[] => [...new Set(itemsOf(visit).flatMap(flagsOf))];
  const table = tableOf(t('fleetState.titles.visits'), state.visits, [
    [t('fleetState.columns.tail'), ({ tail }) => styled(tail, { strong: true })],
    [t('fleetState.columns.visitHours'), ({ hours }) => cell.hours(hours)],
    [
      t('fleetState.columns.hoursLeft'),
      ({ hours, aircraftId }) => hoursLeftCell(hours - (flown.get(aircraftId) ?? 0), wording),
    ],
    [t('fleetState.columns.date'), ({ date }) => date ?? NOTHING],
    [t('fleetState.columns.items'), ({ items }) => cell.exact(items.length)],
    [t('fleetState.columns.work'), (visit) => lines(visit).join('; ')],
    [t('fleetState.columns.flags'), (visit) => flagsCell(flags(visit), wording)],
  ]);
  return { ...table, notes: [t('fleetState.notes.visits')] };
}
