import type { AircraftOutlook, FleetOutlook, FleetYear } from '../../../src-engine/fleet/result';
import type { fleet } from '../../locales/en/fleet';
import type { Wording } from '../../translation';

/** A column of the fleet's tables, the same in the window, the report and the terminal. */
export interface TextColumn<Row> {
  title: string;
  numeric?: true;
  cell: (row: Row) => string;
}

type ColumnName = keyof typeof fleet.columns;
type YearColumnName = keyof FleetYear;
export type AircraftColumnName = Exclude<ColumnName, YearColumnName>;

export const isOverdue = ({ due }: AircraftOutlook): boolean => due.reason.startsWith('past-');

function dateText(aircraft: AircraftOutlook, { t }: Wording): string {
  if (isOverdue(aircraft)) return t('fleet.dates.past');
  return aircraft.due.date ?? t(aircraft.hoursPerYear === 0 ? 'fleet.dates.idle' : 'fleet.dates.far');
}

export function aircraftColumn(name: AircraftColumnName, wording: Wording): TextColumn<AircraftOutlook> {
  const { t, format } = wording;
  const columns: Record<AircraftColumnName, Omit<TextColumn<AircraftOutlook>, 'title'>> = {
    rank: { numeric: true, cell: ({ rank }) => format.exact(rank) },
    tail: { cell: ({ tail }) => tail },
    hoursFlown: { numeric: true, cell: ({ hoursFlown }) => format.hours(hoursFlown) },
    hoursPerYear: { numeric: true, cell: ({ hoursPerYear }) => format.number(hoursPerYear) },
    severity: { numeric: true, cell: ({ severity }) => format.number(severity) },
    dueHours: { numeric: true, cell: ({ due }) => format.hours(due.hours) },
    dueDate: { cell: (aircraft) => dateText(aircraft, wording) },
    reason: { cell: ({ due }) => t(`fleet.reasons.${due.reason}`, { limit: due.limit }) },
    duePoint: { cell: ({ due }) => due.controlPoint },
    lambda: { numeric: true, cell: ({ lambda }) => format.risk(lambda) },
    level: { cell: ({ level }) => level },
    sfpof: { numeric: true, cell: ({ sfpof }) => format.risk(sfpof) },
    cumulative: { numeric: true, cell: ({ cumulative }) => format.risk(cumulative) },
    governing: { cell: ({ governing }) => governing },
  };
  return { title: t(`fleet.columns.${name}`), ...columns[name] };
}

/** A page and a terminal are too narrow for all the columns, so they show two tables. */
export const aircraftTables = {
  due: ['rank', 'tail', 'hoursFlown', 'hoursPerYear', 'dueHours', 'dueDate', 'reason', 'duePoint'],
  risk: ['rank', 'tail', 'severity', 'lambda', 'level', 'sfpof', 'cumulative', 'governing'],
} satisfies Record<string, AircraftColumnName[]>;

export function yearColumns({ t, format }: Wording): TextColumn<FleetYear>[] {
  const expected = (value: number): string => (value > 0 ? format.risk(value) : format.exact(0));
  return [
    { title: t('fleet.columns.year'), numeric: true, cell: ({ year }) => format.exact(year) },
    { title: t('fleet.columns.until'), cell: ({ until }) => until },
    { title: t('fleet.columns.flying'), numeric: true, cell: ({ flying }) => format.exact(flying) },
    { title: t('fleet.columns.hours'), numeric: true, cell: ({ hours }) => format.hours(hours) },
    { title: t('fleet.columns.findings'), numeric: true, cell: ({ findings }) => expected(findings) },
    { title: t('fleet.columns.failures'), numeric: true, cell: ({ failures }) => expected(failures) },
  ];
}

export function fleetTitle({ aircraft, asOf }: FleetOutlook, { t }: Wording): string {
  return t('fleet.count', { count: aircraft.length, date: asOf });
}

/** What must be done now, and what is next. */
export function fleetStatements({ aircraft, serviceLife }: FleetOutlook, { t }: Wording): string[] {
  const [pastLimit, pastLife] = ['past-limit', 'past-life'].map(
    (reason) => aircraft.filter(({ due }) => due.reason === reason).length,
  );
  const next = aircraft.find(({ due }) => due.date !== null && due.reason !== 'service-life');
  return [
    ...(pastLimit > 0 ? [t('fleet.pastLimit', { count: pastLimit })] : []),
    ...(pastLife > 0 ? [t('fleet.pastLife', { count: pastLife, hours: serviceLife.hours })] : []),
    next
      ? t('fleet.next', { tail: next.tail, hours: next.due.hours, date: next.due.date, point: next.due.controlPoint })
      : t('fleet.nothingNext'),
  ];
}

export function fleetAssumptions({ controlPoints, serviceLife }: FleetOutlook, { t }: Wording): string[] {
  return [
    t('fleet.assumptions.points', { points: controlPoints.join('; ') }),
    ...(['severity', 'past', 'due', 'forecast'] as const).map((name) => t(`fleet.assumptions.${name}`)),
    t('fleet.assumptions.life', serviceLife),
  ];
}
