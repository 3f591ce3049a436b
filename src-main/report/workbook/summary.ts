import { totalCautions, type AircraftRisk } from '../../../src-shared/results/aircraft';
import { rankedLines, summaryLines, summaryTable, type SummaryLine } from '../../../src-shared/results/summary';
import type { Wording } from '../../../src-shared/translation';
import { tableSheet, type Sheet, type TitledCase } from './sheet';

function totalLine(aircraft: AircraftRisk, wording: Wording): SummaryLine {
  const { t } = wording;
  const flags = [
    ...totalCautions(aircraft, wording),
    ...aircraft.inputStatuses.map((each) => t(`report.summary.${each}`)),
  ];
  return { title: t('workbook.sheets.total'), flags, curve: aircraft.total };
}

/** The total, every control point by rank whatever is left out of the rest, and then the other cases that are kept. */
export function summarySheet(
  cases: TitledCase[],
  kept: TitledCase[],
  aircraft: AircraftRisk | null | undefined,
  wording: Wording,
): Sheet {
  const others = kept.filter(({ input }) => input.kind !== 'risk').flatMap((entry) => summaryLines(entry, wording));
  const points = rankedLines(
    cases.filter(({ input }) => input.kind === 'risk'),
    wording,
  );
  const total = aircraft && points.length > 0 ? [totalLine(aircraft, wording)] : [];
  return tableSheet('summary', [
    summaryTable(wording.t('report.summary.title'), [...total, ...points, ...others], wording),
  ]);
}
