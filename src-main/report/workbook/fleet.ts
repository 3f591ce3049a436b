import { dueListTable, flagNotes, flagsIn, visitsTable } from '../../../src-shared/results/fleet/due-list';
import { findingsCaveat, findingsTable, learns, mayFlyTable } from '../../../src-shared/results/fleet/findings';
import { forecastTable } from '../../../src-shared/results/fleet/forecast';
import { aircraftFlags, aircraftPointsTable, statusTable } from '../../../src-shared/results/fleet/status';
import { fleetHeadline } from '../../../src-shared/results/fleet/words';
import type { Wording } from '../../../src-shared/translation';
import { dueLead, listed } from '../fleet/due';
import { fleetAssumptions, limitScope } from '../fleet/method';
import type { ReportFleet } from '../input';
import { resultSheet, tableSheet, type Sheet } from './sheet';

/** What a reader of the fleet's sheets must know, as a sheet has no room for a table's notes. */
export function fleetNotes(fleet: ReportFleet, wording: Wording): string[] {
  const { t } = wording;
  const { state } = fleet;
  const flags = [...state.items.flatMap(flagsIn(state)), ...state.aircraft.flatMap(aircraftFlags)];
  return [
    fleetHeadline(state, wording, { dated: true }),
    t('fleetReport.asOf', { date: state.asOf }),
    dueLead(fleet, wording),
    ...flagNotes(flags, wording),
    ...(['due', 'later', 'mayFly', 'beforeAfter', 'speed'] as const).map((name) => t(`fleetState.notes.${name}`)),
    findingsCaveat(wording),
    ...limitScope(fleet, wording),
    ...fleetAssumptions(fleet, wording),
  ];
}

function dueSheets(fleet: ReportFleet, wording: Wording): Sheet[] {
  const due = listed(fleet);
  return [tableSheet('dueList', [dueListTable(due, wording)]), tableSheet('visits', [visitsTable(due, wording)])];
}

export function fleetSheets(fleet: ReportFleet, wording: Wording): Sheet[] {
  const { t } = wording;
  const { state, forecast } = fleet;
  const tails = state.aircraft.filter(({ points }) => points.some(Boolean)).map((of) => ({ title: of.tail, of }));
  const learning = state.controlPoints.flatMap((point, place) =>
    learns(point.learning) ? { title: point.name, place } : [],
  );
  return [
    ...dueSheets(fleet, wording),
    tableSheet('fleet', [statusTable(state, wording, { dated: true })]),
    resultSheet(
      'tailPoints',
      tails,
      ({ of }) => aircraftPointsTable(state, of, wording),
      wording,
      t('fleetState.columns.tail'),
    ),
    tableSheet('fleetFindings', [findingsTable(state, wording)]),
    resultSheet(
      'mayFly',
      learning,
      ({ place }) => mayFlyTable(state, place, wording),
      wording,
      t('fleetState.columns.controlPoint'),
    ),
    ...(forecast ? [tableSheet('forecast', [forecastTable(forecast, wording)])] : []),
  ];
}
