import { riskAnalysis } from '../../../src-engine/risk/analysis';
import type { RiskCurve, RiskResult } from '../../../src-engine/risk/result';
import { totalCautions, type AircraftRisk } from '../../../src-shared/results/aircraft';
import { groupSections } from '../../../src-shared/project/control-points';
import { boundOf } from '../../../src-shared/results/path';
import { nextInspection, rankPoints } from '../../../src-shared/results/ranking';
import type { Wording } from '../../../src-shared/translation';
import { actionText, firstCrossing, ownLimits, worstText } from '../../../src-shared/results/verdict';
import { nameCell } from '../name-cell';
import { computedOf, sheetOf, type Column, type Sheet, type TitledCase } from './sheet';

interface Line {
  title: string;
  /** All that a reader should know before trusting the row. */
  flags: string[];
  rank?: number | null;
  curve?: RiskCurve | null;
  point?: RiskResult;
  /** A section after the first. */
  later?: boolean;
}

/** That a case is not computed, or is stale, illustrative, synthetic and so on. */
function flagsOf(entry: TitledCase, wording: Wording): string[] {
  const cell = nameCell(entry, wording);
  const notes = typeof cell === 'string' ? [] : (cell.note?.split('\n') ?? []);
  const failed = !entry.result || entry.fleet?.ok === false;
  return failed ? [wording.t('report.incomplete.label'), ...notes] : notes;
}

function pointLines(cases: TitledCase[], wording: Wording): Line[] {
  const points = cases.filter(({ input }) => input.kind === 'risk');
  const byId = Object.fromEntries(points.map((entry) => [entry.stored.id, entry]));
  const results = new Map(computedOf(points, 'risk').map(({ stored, result }) => [stored.id, result]));
  const ranked = rankPoints(groupSections(points.map(({ stored }) => stored)), (id) => {
    const result = results.get(id);
    return result ? riskAnalysis.summarise(result) : null;
  });
  return ranked.flatMap(({ rank, sections }) =>
    sections.map(({ id }, place) => {
      const point = results.get(id);
      return { title: byId[id].title, flags: flagsOf(byId[id], wording), rank, curve: point, point, later: place > 0 };
    }),
  );
}

function totalLine(aircraft: AircraftRisk, wording: Wording): Line {
  const { t } = wording;
  const flags = [
    ...totalCautions(aircraft, wording),
    ...aircraft.inputStatuses.map((each) => t(`report.summary.${each}`)),
  ];
  return { title: t('workbook.sheets.total'), flags, curve: aircraft.total };
}

function columns(wording: Wording): Column<Line>[] {
  const { t } = wording;
  const first = ({ curve }: Line): ReturnType<typeof firstCrossing> => (curve ? firstCrossing(curve) : undefined);
  const next = ({ point }: Line): ReturnType<typeof nextInspection> => (point ? nextInspection(point) : null);
  const limitName = (line: Line): string | undefined => {
    const reached = first(line);
    if (reached) return t(`aircraft.limits.${reached.quantity}`, { limit: reached.limit });
    return line.curve ? t('report.summary.noLimit') : undefined;
  };
  const origin = (line: Line): string | undefined => {
    const due = next(line);
    return due ? t(`aircraft.origins.${due.origin}`) : line.point && t('aircraft.noInspection');
  };
  return [
    [t('workbook.columns.case'), ({ title }) => title],
    [t('aircraft.columns.rank'), ({ rank }) => rank],
    [t('workbook.columns.flags'), ({ flags }) => flags.map((flag) => flag.replace(/\.$/, '')).join('; ')],
    [t('report.verdict.title'), ({ curve, later }) => curve && actionText(curve, wording, later)],
    [t('verdict.worstCriterion'), ({ curve }) => curve && worstText(curve, wording)],
    [t('shell.columns.serviceLife'), ({ curve }) => curve?.serviceLife],
    [t('shell.columns.peakLambda'), ({ curve }) => curve?.verdict.lambda.value, 'risk'],
    [t('report.columns.level'), ({ curve }) => curve?.verdict.lambda.level],
    [t('shell.columns.peakSfpof'), ({ curve }) => curve?.verdict.sfpof.value, 'risk'],
    [t('shell.columns.rating'), ({ curve }) => curve && t(`ratings.${curve.verdict.sfpof.rating}`)],
    [t('shell.columns.finalCumulative'), ({ curve }) => curve?.verdict.cumulative.value, 'risk'],
    [
      t('workbook.columns.cumulativeVerdict'),
      ({ curve }) => curve && t(`report.verdict.${curve.verdict.cumulative.exceeded ? 'aboveLimit' : 'withinLimit'}`),
    ],
    [t('shell.columns.firstLimit'), limitName],
    [t('report.crossings.time'), (line) => first(line)?.time, 'hours'],
    [t('aircraft.columns.nextInspection'), origin],
    [t('workbook.columns.dueAt'), (line) => next(line)?.time, 'hours'],
    [t('fields.method'), ({ point }) => point && t(`methods.${point.method}`)],
    [t('aircraft.columns.locations'), ({ point }) => point?.locations],
    [t('verdict.ownLimit'), ({ curve }) => curve && ownLimits(curve).acceptable, 'risk'],
    [t('fields.criticalSize'), ({ point }) => point?.criticalSize],
    [t('workbook.columns.sizeUnit'), ({ point }) => point?.units.length],
    [t('workbook.columns.error'), ({ point }) => point?.numericalError, 'risk'],
  ];
}

/** The total, every control point by rank whatever is left out of the rest, and then the other cases that are kept. */
export function summarySheet(
  cases: TitledCase[],
  kept: TitledCase[],
  aircraft: AircraftRisk | null | undefined,
  wording: Wording,
): Sheet {
  const others = kept
    .filter(({ input }) => input.kind !== 'risk')
    .flatMap((entry): Line[] => {
      const { title, result } = entry;
      const flags = flagsOf(entry, wording);
      if (result?.kind !== 'path') return [{ title, flags }];
      return [
        { title, flags, curve: result },
        { title: wording.t('aircraft.boundOf', { name: title }), flags, curve: boundOf(result) },
      ];
    });
  const points = pointLines(cases, wording);
  const total = aircraft && points.length > 0 ? [totalLine(aircraft, wording)] : [];
  return sheetOf('summary', [...total, ...points, ...others], columns(wording));
}
