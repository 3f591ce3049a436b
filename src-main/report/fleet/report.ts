import type { FleetOutlook } from '../../../src-engine/fleet/result';
import { fleetForecastChart } from '../../../src-shared/charts/fleet-forecast';
import { palettes } from '../../../src-shared/charts/palette';
import { fileText } from '../../../src-shared/results/fit';
import { caseTitle } from '../../../src-shared/project/case-title';
import { isTableReference } from '../../../src-shared/project/table-reference';
import {
  aircraftColumn,
  aircraftTables,
  fleetAssumptions,
  fleetStatements,
  fleetTitle,
  isOverdue,
  yearColumns,
  type AircraftColumnName,
  type TextColumn,
} from '../../../src-shared/results/fleet';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, paragraphs, type Block } from '../blocks';
import { wideFigure } from '../figures';
import type { ReportCase } from '../input';
import type { KindReport } from '../kind-report';

const widths: Partial<Record<AircraftColumnName, number>> = {
  rank: 0.5,
  dueDate: 1.2,
  reason: 1.7,
  duePoint: 1.8,
  governing: 1.8,
};

function table<Row>(caption: string, columns: (TextColumn<Row> & { width?: number })[], rows: Row[]): Block {
  return {
    type: 'table',
    caption,
    dense: true,
    columns: columns.map(({ title, numeric = false, width = 1 }) => ({ title, numeric, width })),
    rows: rows.map((row) => columns.map(({ cell }) => cell(row))),
  };
}

/** What is due, with every warning that it rests on; or why nothing can be said. */
function standing({ fleet, problems }: Omit<ReportCase, 'result'>, wording: Wording): Block[] {
  const { ratings, muted } = palettes.print;
  if (!fleet?.ok) {
    const lines = (fleet?.problems ?? problems).map(wording.say);
    return [{ type: 'callout', title: wording.t('report.incomplete.label'), lines, colour: muted }];
  }
  const outlook = fleet.value;
  const warnings = outlook.messages.filter(({ level }) => level !== 'info').map(wording.say);
  const notes = outlook.messages.filter(({ level }) => level === 'info').map(wording.say);
  return [
    {
      type: 'callout',
      title: fleetTitle(outlook, wording),
      lines: [...fleetStatements(outlook, wording), ...warnings],
      colour: outlook.aircraft.some(isOverdue) ? ratings.unacceptable : muted,
    },
    ...notes.map(note),
  ];
}

function details(outlook: FleetOutlook, wording: Wording): Block[] {
  const { t } = wording;
  const aircraftTable = (which: keyof typeof aircraftTables): Block => {
    const columns = aircraftTables[which].map((name) => ({ ...aircraftColumn(name, wording), width: widths[name] }));
    return table(t(`fleet.captions.${which}`), columns, outlook.aircraft);
  };
  return [
    heading(2, t('fleet.tabs.aircraft')),
    aircraftTable('due'),
    aircraftTable('risk'),
    heading(2, t('fleet.tabs.forecast')),
    wideFigure((context) => fleetForecastChart(outlook, context), t('fleet.captions.forecast'), wording),
    table(t('fleet.captions.forecast'), yearColumns(wording), outlook.years),
    heading(2, t('fleet.tabs.assumptions')),
    ...fleetAssumptions(outlook, wording).flatMap(paragraphs),
  ];
}

function origin({ input: { data } }: ReportCase, wording: Wording): Block[] {
  const { file, note: remark } = (isTableReference(data) && data.source) || {};
  const texts = [file && fileText(file, wording), remark].flatMap(paragraphs);
  return texts.length > 0 ? [heading(2, wording.t('fleet.origin')), ...texts] : [];
}

export const fleetReport: KindReport<'tail-numbers'> = {
  summary: (cases, wording) =>
    cases.flatMap((entry) => [
      heading(3, wording.t('fleet.named', { name: caseTitle(entry.stored, wording) })),
      ...standing(entry, wording),
    ]),
  criteria: () => [],
  chapter: (entry, _roster, wording) => [
    ...standing(entry, wording),
    ...(entry.fleet?.ok ? details(entry.fleet.value, wording) : []),
    ...origin(entry, wording),
  ],
  method: (_results, { t }) => [heading(2, t('document.method.fleetTitle')), ...paragraphs(t('document.method.fleet'))],
};
