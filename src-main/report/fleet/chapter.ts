import type { FleetForecast, FleetState } from '../../../src-engine/fleet/state';
import { forecastChart, growthSpeedChart } from '../../../src-shared/charts/fleet';
import { findingsStatements, findingsTable, mayFlyTable } from '../../../src-shared/results/fleet/findings';
import { forecastStatement, forecastTable } from '../../../src-shared/results/fleet/forecast';
import { rosterTable, workDoneTable, yearlyHoursTable } from '../../../src-shared/results/fleet/record';
import { hoursLeftTable, statusTable } from '../../../src-shared/results/fleet/status';
import { tableOf } from '../../../src-shared/results/worded-table';
import type { Wording } from '../../../src-shared/translation';
import { heading, optional, paragraphs, type Block, type Chapter } from '../blocks';
import { sideFigure, wideFigure } from '../figures';
import type { ReportFleet } from '../input';
import { messageTable } from '../messages';
import { folded, wordedTable } from '../table';
import { dueBlocks } from './due';
import { limitScope, methodBlocks, settingFacts } from './method';
import { fleetCallout, fleetMessages } from './standing';

/** So many control points fit across the page by their names, and so many by their numbers. */
const [MOST_NAMED, MOST_NUMBERED] = [6, 12];
const MOST_YEARS = 12;
/** Of more aircraft than this, “may fly until” is set in three runs side by side. */
const MOST_IN_FULL = 24;

function pointsTable({ controlPoints }: FleetState, { t, cell }: Wording): Block {
  return wordedTable(
    tableOf(t('fleetReport.points'), controlPoints, [
      [t('document.summary.rank'), (_, i) => cell.exact(i + 1)],
      [t('fleetState.columns.controlPoint'), ({ name }) => name],
      [t('fields.method'), ({ learning }) => (learning ? learning.method : t('fleetState.standings.unknown'))],
      [t('fleetReport.locationLimit'), ({ learning }) => cell.limit(learning?.limit)],
    ]),
  );
}

function boardBlocks(state: FleetState, wording: Wording): Block[] {
  const { length } = state.controlPoints;
  const named = length <= MOST_NAMED;
  const columns = state.controlPoints.map(({ name }, i): [string, number] => [named ? name : String(i + 1), i]);
  const parts = Math.ceil(length / MOST_NUMBERED);
  const size = Math.ceil(length / parts);
  return Array.from({ length: parts }, (_, part) => {
    const table = hoursLeftTable(state, columns.slice(part * size, (part + 1) * size), wording);
    const key = named ? [] : [wording.t('fleetReport.numbered')];
    return wordedTable({ ...table, notes: [...key, ...(table.notes ?? [])] });
  });
}

/** A table of all the control points, and the details of each that learns or has a crack. */
function findingsBlocks(state: FleetState, wording: Wording): Block[] {
  if (state.controlPoints.length === 0) return [];
  const brief = state.aircraft.length > MOST_IN_FULL;
  const details = state.controlPoints.flatMap(({ name, learning }, place): Block[] => {
    if (!learning) return [];
    const statements = paragraphs(findingsStatements(learning, wording).join(' '));
    if (learning.growthUncertainty === 0)
      return learning.findings.observed > 0 ? [heading(3, name), ...statements] : [];
    const chart = sideFigure((context) => growthSpeedChart(learning, context), wording);
    const table = mayFlyTable(state, place, wording, { brief });
    return [
      heading(3, name),
      { type: 'beside', left: statements, right: [chart] },
      optional('resultTables', table.rows.length > 0 ? [wordedTable(brief ? folded(table, 3) : table)] : []),
    ];
  });
  return [wordedTable(findingsTable(state, wording)), ...details];
}

function forecastBlocks(forecast: FleetForecast | null, wording: Wording): Block[] {
  if (!forecast?.years.length) return [];
  return [
    ...paragraphs(forecastStatement(forecast, wording)),
    wideFigure((context) => forecastChart(forecast, context), wording.t('fleetState.charts.forecast'), wording),
    wordedTable(forecastTable(forecast, wording)),
  ];
}

export function fleetChapter(fleet: ReportFleet, wording: Wording): Chapter {
  const { t } = wording;
  const { state, forecast } = fleet;
  const blocks: Block[] = [
    fleetCallout(state, [], wording),
    heading(2, t('fleetReport.sections.status')),
    wordedTable(statusTable(state, wording, { dated: true })),
    ...boardBlocks(state, wording),
    heading(2, t('fleetState.titles.dueList')),
    ...dueBlocks(fleet, wording),
    heading(2, t('fleetReport.sections.findings')),
    ...findingsBlocks(state, wording),
    heading(2, t('fleetReport.sections.forecast')),
    ...forecastBlocks(forecast, wording),
    heading(2, t('fleetReport.sections.method')),
    ...methodBlocks(fleet, wording),
    heading(2, t('fleetReport.sections.settings')),
    { type: 'facts', rows: settingFacts(fleet, wording) },
    ...limitScope(fleet, wording).flatMap(paragraphs),
    ...(state.controlPoints.length > 0 ? [pointsTable(state, wording)] : []),
    heading(2, t('report.messages.title')),
    messageTable(fleetMessages(fleet), wording),
  ];
  return { title: t('fleetReport.title'), listsSections: true, blocks };
}

export function logsAppendix({ project }: ReportFleet, wording: Wording): Chapter {
  const tables = [
    rosterTable(project, wording),
    yearlyHoursTable(project, MOST_YEARS, wording),
    workDoneTable(project, null, wording),
  ];
  const blocks = tables.filter(({ rows }) => rows.length > 0).map(wordedTable);
  return { title: wording.t('fleetReport.logs'), label: 'appendix', blocks };
}
