import type { AircraftOutlook } from '../../../src-engine/fleet/result';
import { aircraftColumn, type AircraftColumnName } from '../../../src-shared/results/fleet';
import type { Wording } from '../../../src-shared/translation';
import { caseSheet, type Column, type Sheet, type TitledCase } from './sheet';

/** Each aircraft's outlook, and the forecast by year. */
export function fleetSheets(cases: TitledCase[], wording: Wording): Sheet[] {
  const { t } = wording;
  const fleets = cases.flatMap(({ title, fleet }) => (fleet?.ok ? [{ title, ...fleet.value }] : []));
  const worded = (name: AircraftColumnName): Column<AircraftOutlook> => {
    const { title, cell } = aircraftColumn(name, wording);
    return [title, cell];
  };
  return [
    caseSheet('fleet', fleets, ({ aircraft }) => aircraft, wording, [
      [t('fleet.columns.rank'), ({ rank }) => rank],
      worded('tail'),
      [t('fleet.columns.hoursFlown'), ({ hoursFlown }) => hoursFlown, 'hours'],
      [t('fleet.columns.hoursPerYear'), ({ hoursPerYear }) => hoursPerYear],
      [t('fleet.columns.severity'), ({ severity }) => severity],
      [t('fleet.columns.dueHours'), ({ due }) => due.hours, 'hours'],
      ...(['dueDate', 'reason', 'duePoint'] as const).map(worded),
      [t('fleet.columns.lambda'), ({ lambda }) => lambda, 'risk'],
      worded('level'),
      [t('fleet.columns.sfpof'), ({ sfpof }) => sfpof, 'risk'],
      [t('fleet.columns.cumulative'), ({ cumulative }) => cumulative, 'risk'],
      worded('governing'),
      [t('workbook.columns.asOf'), ({ of }) => of.asOf],
    ]),
    caseSheet('forecast', fleets, ({ years }) => years, wording, [
      [t('fleet.columns.year'), ({ year }) => year],
      [t('fleet.columns.until'), ({ until }) => until],
      [t('fleet.columns.flying'), ({ flying }) => flying],
      [t('fleet.columns.hours'), ({ hours }) => hours, 'hours'],
      [t('fleet.columns.findings'), ({ findings }) => findings],
      [t('fleet.columns.failures'), ({ failures }) => failures, 'risk'],
    ]),
  ];
}
