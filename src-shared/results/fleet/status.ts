import type { AircraftState, FleetState, PointOnTail } from '../../../src-engine/fleet/state';
import type { Wording } from '../../translation';
import { NOTHING, styled, type Cell } from '../cells';
import { tableOf, type Column, type WordedTable } from '../worded-table';
import { flagNotes, flagsCell, type Flag } from './due-list';
import { hoursLeftCell, itemRating, nextWorkText, reasonText, standingRatings, taskText } from './words';

export const aircraftFlags = ({ staleHours, assumed, standing }: AircraftState): Flag[] =>
  standing === 'retired'
    ? []
    : [...(staleHours ? ['staleHours' as const] : []), ...(assumed ? ['assumed' as const] : [])];

const tailColumn = ({ t }: Wording): Column<AircraftState> => [
  t('fleetState.columns.tail'),
  ({ tail }) => styled(tail, { strong: true }),
];

/** A row for each aircraft, with its next work. `dated` gives each day its year, for paper. */
export function statusTable(state: FleetState, wording: Wording, { dated = false } = {}): WordedTable {
  const { t, cell } = wording;
  const allFly = state.aircraft.every(({ status }) => status === 'flying');
  const next = (aircraft: AircraftState): Cell => {
    const { standing } = aircraft;
    const rating = standing === 'clear' ? undefined : standingRatings[standing];
    return styled(nextWorkText(aircraft, dated ? null : state.asOf, wording), {
      rating,
      strong: standing === 'overdue',
    });
  };
  const table = tableOf(t('fleetState.titles.status'), state.aircraft, [
    tailColumn(wording),
    [t('fleetState.columns.status'), ({ status }) => t(`fleetState.statuses.${status}`), allFly ? 'sheet' : undefined],
    [t('fleetState.columns.standing'), ({ standing }) => t(`fleetState.standings.${standing}`), 'sheet'],
    [t('fleetState.columns.hours'), ({ hours }) => cell.hours(hours)],
    [t('fleetState.columns.hoursDate'), ({ hoursDate }) => hoursDate ?? NOTHING],
    [t('fleetState.columns.equivalentHours'), ({ equivalentHours }) => cell.hours(equivalentHours)],
    [t('fleetState.columns.hoursPerYear'), ({ hoursPerYear }) => cell.number(hoursPerYear), 'sheet'],
    [t('fleetState.columns.nextWork'), next],
    [t('fleetState.columns.controlPoint'), ({ next: item }) => item?.controlPoint ?? NOTHING],
    [t('fleetState.columns.dueHours'), ({ next: item }) => cell.hours(item?.hours), 'sheet'],
    [t('fleetState.columns.date'), ({ next: item }) => item?.date ?? NOTHING, 'sheet'],
    [t('fleetState.columns.flags'), (aircraft) => flagsCell(aircraftFlags(aircraft), wording)],
  ]);
  return { ...table, notes: flagNotes(state.aircraft.flatMap(aircraftFlags), wording) };
}

/** The hours left to the next work, for each aircraft in service. Each column is a title and a place in `controlPoints`. */
export function hoursLeftTable(
  state: FleetState,
  points: [title: string, place: number][],
  wording: Wording,
): WordedTable {
  const left = (point: PointOnTail | null): Cell => {
    if (!point) return NOTHING;
    const rating = itemRating(point.next, state.asOf);
    return styled(hoursLeftCell(point.next.hoursLeft, wording), { rating, strong: rating !== undefined });
  };
  const table = tableOf(
    wording.t('fleetState.titles.hoursLeft'),
    state.aircraft.filter(({ standing }) => standing !== 'retired'),
    [
      tailColumn(wording),
      ...points.map(([title, place]): Column<AircraftState> => [title, (of) => left(of.points[place])]),
    ],
  );
  return { ...table, notes: [wording.t('fleetState.notes.hoursLeft')] };
}

/** An hour up to which an aircraft may fly, or words where the risk stays within its limit. */
export const limitCell = (hours: number | null, { t, cell }: Wording): Cell =>
  hours === null ? t('fleetState.wholeLife') : cell.hours(hours);

/** One aircraft's risk and next work, with a row for each control point. */
export function aircraftPointsTable(state: FleetState, aircraft: AircraftState, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const known =
    (cellOf: (point: PointOnTail, place: number) => Cell | undefined) =>
    (_: unknown, place: number): Cell | undefined => {
      const point = aircraft.points[place];
      return point ? cellOf(point, place) : undefined;
    };
  const replaced = aircraft.points.some((point) => point && point.offset !== 0);
  const table = tableOf(t('fleetState.titles.points'), state.controlPoints, [
    [t('fleetState.columns.controlPoint'), ({ name }) => styled(name, {})],
    [
      t('fleetState.columns.partHours'),
      known(({ offset }) => (replaced ? cell.hours((aircraft.hours ?? 0) - offset) : undefined)),
    ],
    [t('fleetState.columns.equivalentHours'), known(({ equivalentHours }) => cell.hours(equivalentHours))],
    [t('fleetState.columns.sfpof'), known(({ sfpof }) => cell.risk(sfpof))],
    [
      t('fleetState.columns.limit'),
      known((_, place) => cell.limit(state.controlPoints[place].learning?.limit)),
      'sheet',
    ],
    [t('fleetState.columns.mayFly'), known(({ limitHours }) => limitCell(limitHours, wording))],
    [
      t('fleetState.columns.nextWork'),
      (_, place) => {
        const next = aircraft.points[place]?.next;
        if (!next) return t('fleetState.standings.unknown');
        const task = taskText(next, wording);
        const text = next.overdue ? t('fleetState.overdueTask', { task }) : task;
        return styled(text, { strong: next.overdue, rating: next.overdue ? 'unacceptable' : undefined });
      },
    ],
    [t('fleetState.columns.reason'), known(({ next }) => reasonText(next, wording))],
    [t('fleetState.columns.dueHours'), known(({ next }) => cell.hours(next.hours))],
    [
      t('fleetState.columns.hoursLeft'),
      known(({ next }) => styled(hoursLeftCell(next.hoursLeft, wording), { rating: itemRating(next, state.asOf) })),
    ],
    [t('fleetState.columns.date'), known(({ next }) => next.date ?? NOTHING)],
  ]);
  return { ...table, notes: [t('fleetState.notes.points'), t('fleetState.notes.mayFly')] };
}
