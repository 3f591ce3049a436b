import type { Draft } from '../../../src-engine/input/draft';
import type { Judgement, RiskCurve, RiskResult } from '../../../src-engine/risk/result';
import { failedShareLines } from '../../../src-shared/results/failed-share';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingTable, eventTables, seriesTable } from '../../../src-shared/results/risk-tables';
import {
  actionText,
  crossingText,
  firstCrossing,
  flownLines,
  levelText,
  reasonText,
  sharingTexts,
  worstText,
  type Judged,
} from '../../../src-shared/results/verdict';
import { planLines } from './plan';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { wordedTableText, type Column } from './table';

const { t, format } = wording;

export function verdictLines(result: RiskCurve, headline = actionText(result, wording)): string[] {
  const {
    verdict: { lambda, sfpof, cumulative },
    criteria,
  } = result;
  return [
    headline,
    reasonText(result, wording),
    ...flownLines(result, wording),
    t('cli.result.lambda', { finding: t('verdict.lambda', { ...lambda }), level: levelText(lambda.level, wording) }),
    t('cli.result.sfpof', { finding: t('verdict.sfpof', { ...sfpof }), rating: t(`ratings.${sfpof.rating}`) }),
    ...sharingTexts(result, wording),
    t('cli.result.cumulative', {
      finding: t('verdict.cumulative', { ...cumulative }),
      level: levelText(cumulative.level, wording),
    }),
    ...(cumulative.exceeded ? [t('verdict.aboveLimit', { limit: criteria.cumulative })] : []),
  ];
}

/** A whole result for reading. The verdict comes after the long table, where a terminal leaves it in view. */
export function riskText(title: string, input: Draft, result: RiskResult): string {
  const basis = t('cli.result.basis', {
    method: t(`methods.${result.method}`),
    life: result.serviceLife,
    size: result.criticalSize,
    unit: result.units.length,
    error: format.number(result.numericalError, 1),
  });
  const assumption = planAssumption(result, wording);
  const paragraphs = [
    [title, basis],
    ...[seriesTable(result, result.series, wording), ...eventTables(result, wording)].map((table) => [
      wordedTableText(table),
    ]),
    planLines(result),
    [wordedTableText(crossingTable(result, wording))],
    [
      ...(assumption ? [assumption] : []),
      ...verdictLines(result),
      ...failedShareLines(result, wording),
      ...unmeasuredLines(input),
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export const judgementColumns: Column[] = (
  ['serviceLife', 'peakLambda', 'finalCumulative', 'peakSfpof', 'firstLimit'] as const
).map((name) => ({ title: t(`cli.columns.${name}`), align: name === 'serviceLife' ? 'right' : 'left' }));

export const verdictColumn: Column = { title: t('report.verdict.title'), align: 'left' };

export const verdictCell = (judged: Judged, later = false): string =>
  `${actionText(judged, wording, later)} (${worstText(judged, wording)})`;

/** The cells under `judgementColumns`. */
export function judgementCells(judgement: Judgement): string[] {
  const { lambda, cumulative, sfpof } = judgement.verdict;
  const first = firstCrossing(judgement);
  return [
    format.exact(judgement.serviceLife),
    t('cli.graded', { value: lambda.value, grade: lambda.level }),
    t('cli.graded', { value: cumulative.value, grade: cumulative.level }),
    t('cli.graded', { value: sfpof.value, grade: t(`ratings.${sfpof.rating}`) }),
    first ? crossingText(first, wording) : t('verdict.notReached'),
  ];
}
