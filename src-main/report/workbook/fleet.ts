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
      [t('tails.columns.rank'), ({ rank }) => rank],
      worded('tail'),
      [t('tails.columns.hoursFlown'), ({ hoursFlown }) => hoursFlown, 'hours'],
      [t('tails.columns.hoursPerYear'), ({ hoursPerYear }) => hoursPerYear],
      [t('tails.columns.severity'), ({ severity }) => severity],
      [t('tails.columns.dueHours'), ({ due }) => due.hours, 'hours'],
      ...(['dueDate', 'reason', 'duePoint'] as const).map(worded),
      [t('tails.columns.lambda'), ({ lambda }) => lambda, 'risk'],
      worded('level'),
      [t('tails.columns.sfpof'), ({ sfpof }) => sfpof, 'risk'],
      [t('tails.columns.cumulative'), ({ cumulative }) => cumulative, 'risk'],
      worded('governing'),
      [t('workbook.columns.asOf'), ({ of }) => of.asOf],
    ]),
    caseSheet('forecast', fleets, ({ years }) => years, wording, [
      [t('tails.columns.year'), ({ year }) => year],
      [t('tails.columns.until'), ({ until }) => until],
      [t('tails.columns.flying'), ({ flying }) => flying],
      [t('tails.columns.hours'), ({ hours }) => hours, 'hours'],
      [t('tails.columns.findings'), ({ findings }) => findings],
      [t('tails.columns.failures'), ({ failures }) => failures, 'risk'],
    ]),
  ];
}
