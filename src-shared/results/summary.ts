import type { ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { Quantity, RiskCurve, RiskResult } from '../../src-engine/risk/result';
import { statusesOf } from '../project/case-labels';
import { caseTitle } from '../project/case-title';
import { groupSections } from '../project/control-points';
import type { StoredCase } from '../project/model';
import type { Wording } from '../translation';
import { styled, type Cell } from './cells';
import { boundOf } from './path';
import { nextInspection, rankPoints } from './ranking';
import { actionText, decisionOf, firstCrossing, ownLimits, worstText } from './verdict';
import { NOTHING, tableOf, type Column, type WordedTable } from './worded-table';

/** A case, as a summary lists it. */
export interface Listed {
  stored: StoredCase;
  /** With its datasets and criteria written in. */
  input: Draft;
  result: ResultOf | null;
  outdated?: unknown[];
  /** Its chapter is left out of the report. */
  omitted?: boolean;
}

export interface SummaryLine {
  title: string;
  /** All that a reader should know before trusting the row. */
  flags: string[];
  /** `null` where it could not be computed. A case that is no risk has none. */
  curve?: RiskCurve | null;
  point?: RiskResult;
  rank?: number | null;
  /** A section after the first. */
  later?: boolean;
}

export function summaryLine({ stored, input, result, outdated = [], omitted }: Listed, wording: Wording): SummaryLine {
  const { t } = wording;
  const count = result?.messages.filter(({ level }) => level !== 'info').length ?? 0;
  const flags = [
    ...(stored.draft.leftOut === true ? [t('aircraft.leftOut')] : []),
    ...(outdated.length > 0 ? [t('report.summary.stale')] : []),
    ...(result && 'plan' in result && result.plan?.times.length ? [t('plan.marks.footnote')] : []),
    ...statusesOf(input).map((status) => t(`report.summary.${status}`)),
    ...(stored.draft.criteria ? [t('report.summary.ownCriteria')] : []),
    ...(count > 0 ? [t('report.summary.warnings', { count })] : []),
    ...(omitted ? [t('document.omitted.chapter')] : []),
  ];
  return {
    title: caseTitle(stored, wording),
    flags,
    ...((!result || result.kind === 'risk' || result.kind === 'path') && { curve: result }),
    ...(result?.kind === 'risk' && { point: result }),
  };
}

/** A case's line, and under a whole path's that of its bound. */
export function summaryLines(entry: Listed, wording: Wording): SummaryLine[] {
  const line = summaryLine(entry, wording);
  if (entry.result?.kind !== 'path') return [line];
  return [line, { ...line, title: wording.t('aircraft.boundOf', { name: line.title }), curve: boundOf(entry.result) }];
}

/** The control points by rank, a line for each section. */
export function rankedLines(sections: Listed[], wording: Wording): SummaryLine[] {
  const lines = Object.fromEntries(sections.map((entry) => [entry.stored.id, summaryLine(entry, wording)]));
  return rankPoints(groupSections(sections.map(({ stored }) => stored)), (id) => lines[id].point ?? null).flatMap(
    ({ rank, sections: own }) => own.map(({ id }, place) => ({ ...lines[id], rank, later: place > 0 })),
  );
}

export const nameCell = ({ title, flags }: SummaryLine): Cell =>
  styled(title, { strong: true, note: flags.join('\n') });

export const notComputed = ({ t }: Wording): Cell => styled(t('report.incomplete.label'), { strong: true });

/** The criterion behind each verdict, as the range that holds the value. */
function criteriaMet({ verdict, criteria }: RiskCurve, { format }: Wording): Record<Quantity, string> {
  const range = (sign: string, limit: number): string => `(${sign}\u00a0${format.limit(limit)})`;
  const { level } = verdict.lambda;
  const { rating } = verdict.sfpof;
  const limit = ownLimits({ verdict, criteria })[rating === 'unacceptable' ? rating : 'acceptable'];
  return {
    lambda: level === 'E' ? range('<', criteria.levels.D) : range('≥', criteria.levels[level]),
    sfpof: range(rating === 'acceptable' ? '≤' : '>', limit),
    cumulative: range(verdict.cumulative.exceeded ? '>' : '≤', criteria.cumulative),
  };
}

type Judge = (curve: RiskCurve, line: SummaryLine) => Cell | undefined;

const judged = (title: string, cell: Judge): Column<SummaryLine> => [
  title,
  (line) => (line.curve ? cell(line.curve, line) : NOTHING),
];

const noted = (text: string, ...lines: (string | false | undefined)[]): Cell =>
  styled(text, { note: lines.filter(Boolean).join('\n') });

const cumulativeWords = ({ verdict }: RiskCurve, { t }: Wording): string =>
  t(verdict.cumulative.exceeded ? 'report.verdict.aboveLimit' : 'report.verdict.withinLimit');

/** A reader has each verdict in words, over its figures. */
function readerColumns(wording: Wording): Column<SummaryLine>[] {
  const { t, format } = wording;
  const action: Judge = (curve, { later }) =>
    styled(actionText(curve, wording, later), {
      strong: true,
      rating: decisionOf(curve).rating,
      note: worstText(curve, wording),
    });
  const inspection = ({ point, rank }: SummaryLine): Cell | undefined => {
    if (!point) return rank === undefined ? undefined : NOTHING;
    const next = nextInspection(point);
    if (!next) return t('aircraft.noInspection');
    return noted(t('aircraft.hours', { time: next.time }), t(`aircraft.origins.${next.origin}`));
  };
  return [
    [
      t('document.summary.rank'),
      ({ rank, later }) => (rank === undefined ? rank : later ? '' : String(rank ?? NOTHING)),
    ],
    [t('fields.controlPoint'), nameCell],
    judged(t('fields.serviceLife'), ({ serviceLife, flown }, { point, later }) =>
      noted(
        t('report.hours', { value: serviceLife }),
        flown ? t('tables.hoursFlown', { flown }) : undefined,
        point && t(`methods.${point.method}`),
        point && !later && point.locations > 1 && t('aircraft.locations', { count: point.locations }),
      ),
    ),
    [t('report.verdict.title'), (line) => (line.curve ? action(line.curve, line) : notComputed(wording))],
    judged(t('quantities.lambda'), (curve) => {
      const { level, value } = curve.verdict.lambda;
      const met = criteriaMet(curve, wording).lambda;
      return noted(t('verdict.shortLevel', { level }), t('report.summary.perHour', { value }), met);
    }),
    judged(t('symbols.sfpof'), (curve) => {
      const { rating, value } = curve.verdict.sfpof;
      return noted(t(`ratings.${rating}`), format.risk(value), criteriaMet(curve, wording).sfpof);
    }),
    judged(t('symbols.cumulative'), (curve) => {
      const met = criteriaMet(curve, wording).cumulative;
      return noted(cumulativeWords(curve, wording), format.risk(curve.verdict.cumulative.value), met);
    }),
    [t('aircraft.columns.nextInspection'), inspection],
  ];
}

/** A sheet has a column for each word and each figure. */
function sheetColumns(wording: Wording): Column<SummaryLine>[] {
  const { t, cell } = wording;
  const flagsOf = ({ flags, curve }: SummaryLine): string =>
    [...(curve === null ? [t('report.incomplete.label')] : []), ...flags]
      .map((flag) => flag.replace(/\.$/, ''))
      .join('; ');
  const origin = ({ point }: SummaryLine): Cell => {
    const due = point && nextInspection(point);
    if (!due) return point ? t('aircraft.noInspection') : NOTHING;
    return t(`aircraft.origins.${due.origin}`);
  };
  return [
    [t('workbook.columns.case'), nameCell],
    [t('aircraft.columns.rank'), ({ rank }) => cell.exact(rank)],
    [t('workbook.columns.flags'), flagsOf],
    judged(t('report.verdict.title'), (curve, { later }) => actionText(curve, wording, later)),
    judged(t('verdict.worstCriterion'), (curve) => worstText(curve, wording)),
    judged(t('shell.columns.serviceLife'), ({ serviceLife }) => cell.exact(serviceLife)),
    judged(t('shell.columns.peakLambda'), ({ verdict }) => cell.risk(verdict.lambda.value)),
    judged(t('report.columns.level'), ({ verdict }) => verdict.lambda.level),
    judged(t('shell.columns.peakSfpof'), ({ verdict }) => cell.risk(verdict.sfpof.value)),
    judged(t('shell.columns.rating'), ({ verdict }) => t(`ratings.${verdict.sfpof.rating}`)),
    judged(t('shell.columns.finalCumulative'), ({ verdict }) => cell.risk(verdict.cumulative.value)),
    judged(t('workbook.columns.cumulativeVerdict'), (curve) => cumulativeWords(curve, wording)),
    judged(t('shell.columns.firstLimit'), (curve) => {
      const first = firstCrossing(curve);
      return first ? t(`aircraft.limits.${first.quantity}`, { limit: first.limit }) : t('report.summary.noLimit');
    }),
    judged(t('report.crossings.time'), (curve) => cell.hours(firstCrossing(curve)?.time)),
    [t('aircraft.columns.nextInspection'), origin],
    [t('workbook.columns.dueAt'), ({ point }) => cell.hours(point && nextInspection(point)?.time)],
    [t('fields.method'), ({ point }) => (point ? t(`methods.${point.method}`) : NOTHING)],
    [t('aircraft.columns.locations'), ({ point }) => cell.exact(point?.locations)],
    judged(t('verdict.ownLimit'), (curve) => cell.limit(ownLimits(curve).acceptable)),
    [t('fields.criticalSize'), ({ point }) => cell.number(point?.criticalSize)],
    [t('workbook.columns.sizeUnit'), ({ point }) => point?.units.length ?? NOTHING],
    [t('workbook.columns.error'), ({ point }) => cell.risk(point?.numericalError)],
    [t('tables.judgedFrom'), ({ curve }) => (curve?.flown ? cell.exact(curve.flown) : undefined)],
  ];
}

/** The verdict on each line: of a section, a whole path or the aircraft. */
export function summaryTable(title: string, lines: SummaryLine[], wording: Wording): WordedTable {
  const table = tableOf(title, lines, [
    ...readerColumns(wording).map(([name, cell]): Column<SummaryLine> => [name, cell, 'reader']),
    ...sheetColumns(wording).map(([name, cell]): Column<SummaryLine> => [name, cell, 'sheet']),
  ]);
  return { ...table, notes: lines.some(({ curve }) => curve?.flown) ? [wording.t('tables.flownSummary')] : [] };
}
