import type { Expected, FleetForecast } from '../../../src-engine/fleet/state';
import type { Wording } from '../../translation';
import type { Cell } from '../cells';
import { tableOf, type WordedTable } from '../worded-table';

type Year = FleetForecast['years'][number];

const total = (years: Year[], of: (year: Year) => number): number => years.reduce((sum, year) => sum + of(year), 0);

const failuresCell = (expected: number, { cell }: Wording): Cell =>
  expected > 0 ? cell.risk(expected) : cell.exact(0);

export function forecastTable({ years }: FleetForecast, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const table = tableOf(t('fleetState.titles.forecast'), years, [
    [t('fleetState.columns.year'), ({ year }) => cell.exact(year)],
    [t('fleetState.columns.until'), ({ until }) => until],
    [t('fleetState.columns.flying'), ({ flying }) => cell.exact(flying)],
    [t('fleetState.columns.hoursFlown'), ({ hours }) => cell.hours(hours)],
    [t('fleetState.columns.inspections'), ({ withWork }) => cell.number(withWork.inspections, 3)],
    [t('fleetState.columns.findings'), ({ withWork }) => cell.number(withWork.findings, 3)],
    [t('fleetState.columns.failuresWith'), ({ withWork }) => failuresCell(withWork.failures, wording)],
    [t('fleetState.columns.failuresWithout'), ({ withoutWork }) => failuresCell(withoutWork.failures, wording)],
  ]);
  return { ...table, notes: [t('fleetState.notes.forecast')] };
}

/** The forecast's years added up. */
export function forecastStatement({ years, asOf }: FleetForecast, wording: Wording): string {
  const { t, format } = wording;
  const withWork = (name: keyof Expected): number => total(years, (year) => year.withWork[name]);
  const failures = (expected: number): string => (expected > 0 ? format.risk(expected) : format.exact(0));
  return t('fleetState.forecast.total', {
    until: years.at(-1)?.until ?? asOf,
    inspections: format.exact(Math.round(withWork('inspections'))),
    findings: format.number(withWork('findings'), 3),
    failures: failures(withWork('failures')),
    without: failures(total(years, ({ withoutWork }) => withoutWork.failures)),
  });
}
