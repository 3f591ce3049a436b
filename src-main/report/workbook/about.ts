import { totalBasis, totalCautions } from '../../../src-shared/results/aircraft';
import { reportParts } from '../../../src-shared/project/report-settings';
import type { Wording } from '../../../src-shared/translation';
import { cellText } from '../blocks';
import { identityOf } from '../cover';
import type { ReportInput } from '../input';
import { fleetNotes } from './fleet';
import { sheetOf, type Sheet, type TitledCase } from './sheet';

const NOTES = ['precision', 'floor', 'empty', 'inspections', 'defaults', 'overflow'] as const;

/** What the report's cover says, what is left out, and how to read the other sheets. */
export function aboutSheet(input: ReportInput, cases: TitledCase[], wording: Wording): Sheet {
  const { t } = wording;
  const { settings, aircraft, selfTest } = input;
  const { cover, marking } = identityOf(input, wording);
  const under = (name: string, texts: string[]): string[][] => texts.filter(Boolean).map((text) => [name, text]);
  const omitted = [
    ...reportParts
      .filter((part) => settings.report?.omittedParts?.includes(part))
      .map((part) => t(`document.parts.${part}`)),
    ...cases.filter((entry) => entry.omitted).map(({ title }) => title),
  ];
  const rows = [
    ...under(t('workbook.about.marking'), [marking]),
    ...under(t('document.selfTest.failed'), selfTest?.passed === false ? [t('document.selfTest.distrust')] : []),
    [t('workbook.about.title'), cover.title],
    [t('workbook.about.aircraft'), cover.aircraft],
    ...under(t('workbook.about.organisation'), [cover.organisation]),
    ...[...cover.facts, ...cover.signing.rows].flatMap(([name, cell]) => under(name, [cellText(cell)])),
    ...under(t('fields.description'), [settings.description]),
    ...under(t('document.omitted.title'), omitted.length > 0 ? omitted : [t('document.omitted.nothing')]),
    ...under(
      t('workbook.sheets.total'),
      aircraft ? [...totalCautions(aircraft, wording), ...totalBasis(aircraft, wording)] : [],
    ),
    ...under(t('fleetReport.title'), input.fleet ? fleetNotes(input.fleet, wording) : []),
    ...under(t('workbook.about.reading'), [
      t('report.summary.key'),
      ...(cases.some(({ result }) => result && 'flown' in result)
        ? [t('tables.flownSummary'), t('tables.pastAsKnown')]
        : []),
      ...NOTES.map((name) => t(`workbook.notes.${name}`)),
    ]),
  ];
  return sheetOf('about', rows, [
    [t('workbook.columns.item'), ([name]) => name],
    [t('workbook.columns.value'), ([, text]) => text],
  ]);
}
