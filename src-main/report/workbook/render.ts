import { caseTitle } from '../../../src-shared/project/case-title';
import type { ReportPart } from '../../../src-shared/project/report-settings';
import { boundOf } from '../../../src-shared/results/path';
import { modificationTables } from '../../../src-shared/results/latest-modifications';
import { contributorTable } from '../../../src-shared/results/aircraft';
import { figureTable } from '../../../src-shared/results/fit';
import {
  configurationTable,
  crossingTable,
  inspectionTable,
  repairTable,
  seriesTable,
} from '../../../src-shared/results/risk-tables';
import { selfTestTable } from '../../../src-shared/results/self-test';
import { wordingFor } from '../../../src-shared/translation';
import { fleetMessages } from '../fleet/standing';
import type { ReportInput } from '../input';
import { isOfOmittedPart } from '../omissions';
import { aboutSheet } from './about';
import { damageToleranceSheets } from './damage-tolerance';
import { fleetSheets } from './fleet';
import { inputSheets } from './inputs';
import { logSheets } from './logs';
import { messageSheet, messagesOf } from './messages';
import { remarkSheet } from './remarks';
import { planSheets } from './risk';
import { computedOf, resultSheet, tableSheet, type Sheet } from './sheet';
import { studySheets } from './studies';
import { summarySheet } from './summary';
import { checkSheets, crackSizeSheets, sensitivitySheet } from './supplements';
import { writeSheets } from './xlsx';

/** The report's tables as an .xlsx file, without what the analyst has left out of the report. */
export function renderWorkbook(input: ReportInput): Uint8Array {
  const wording = wordingFor(input.language);
  const { aircraft, fleet, selfTest } = input;
  const { omittedParts = [], omittedCases = [] } = input.settings.report ?? {};
  const part = (name: ReportPart, sheets: () => Sheet | Sheet[]): Sheet[] =>
    omittedParts.includes(name) ? [] : [sheets()].flat();

  const cases = input.cases.map((entry) => ({
    ...entry,
    title: caseTitle(entry.stored, wording),
    omitted: omittedCases.includes(entry.stored.id),
  }));
  const kept = cases.filter((entry) => !entry.omitted && !isOfOmittedPart(entry, omittedParts));
  const points = computedOf(kept, 'risk');
  const title = wording.t('workbook.sheets.total');
  const total = aircraft?.total ? [{ title, result: { ...aircraft.total, series: aircraft.total.curve } }] : [];
  const curves = [
    ...total,
    ...computedOf(kept, 'risk', 'path').flatMap(({ title: name, result }) => [
      { title: name, result },
      ...(result.kind === 'path' ? [{ title: wording.t('aircraft.boundOf', { name }), result: boundOf(result) }] : []),
    ]),
  ];
  const given = kept.filter((entry) => entry.input.kind !== 'path');
  const messages = kept.map((entry) => ({ title: entry.title, messages: messagesOf(entry) }));
  const ofFleet = { title: wording.t('fleetReport.title'), messages: fleet ? fleetMessages(fleet) : [] };

  const sheets = [
    aboutSheet(input, cases, wording),
    summarySheet(cases, kept, aircraft, wording),
    ...part('fleet', () => (fleet ? fleetSheets(fleet, wording) : [])),
    ...(aircraft ? [tableSheet('total', [contributorTable(aircraft, wording, Infinity)])] : []),
    resultSheet('crossings', curves, ({ result }) => crossingTable(result, wording), wording),
    ...part('resultTables', () => [
      resultSheet('series', curves, ({ result }) => seriesTable(result, result.series, wording), wording),
      resultSheet('inspections', points, ({ result }) => inspectionTable(result, wording), wording),
      resultSheet('repairs', points, ({ result }) => repairTable(result, wording), wording),
      resultSheet('configurations', points, ({ result }) => configurationTable(result, wording), wording),
    ]),
    ...part('plans', () => [
      ...planSheets(points, wording),
      resultSheet(
        'latestModifications',
        points,
        ({ result: { latestModifications: own } }) => (own ? modificationTables(own, wording) : []),
        wording,
      ),
      ...damageToleranceSheets(points, wording),
    ]),
    ...part('inputs', () => inputSheets(given, !omittedParts.includes('pointTables'), wording)),
    ...part('sensitivity', () => sensitivitySheet(points, wording)),
    ...part('check', () => checkSheets(points, wording)),
    ...part('crackSizes', () => crackSizeSheets(points, wording)),
    resultSheet('fits', computedOf(kept, 'fit'), ({ result }) => figureTable(result, wording), wording),
    ...part('logs', () => (fleet ? logSheets(fleet.project, wording) : [])),
    ...studySheets(kept, wording),
    messageSheet([ofFleet, { title, messages: aircraft?.messages ?? [] }, ...messages], wording),
    remarkSheet(kept, wording),
    ...part('selfTest', () => (selfTest ? tableSheet('selfTest', [selfTestTable(selfTest, wording)]) : [])),
  ];
  return writeSheets(sheets, wording);
}
