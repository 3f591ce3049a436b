import type { Draft } from '../../../src-engine/input/draft';
import type { Judgement, RiskCurve, RiskResult } from '../../../src-engine/risk/result';
import { failedShareLines } from '../../../src-shared/results/failed-share';
import { isPlanned, planAssumption } from '../../../src-shared/results/plan';
import {
  actionText,
  crossingText,
  firstCrossing,
  levelText,
  reachedCrossings,
  reasonText,
  sharingTexts,
  worstText,
  type Judged,
} from '../../../src-shared/results/verdict';
import { planLines } from './plan';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { textTable, type Column } from './table';

const { t, format } = wording;
const quantities = ['lambda1', 'lambda2', 'lambda', 'sfpof', 'cumulative'] as const;

export function verdictLines(result: RiskCurve, headline = actionText(result, wording)): string[] {
  const {
    verdict: { lambda, sfpof, cumulative },
    criteria,
  } = result;
  return [
    headline,
    reasonText(result, wording),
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

export function crossingLines(judgement: Judgement): string[] {
  const reached = reachedCrossings(judgement);
  if (reached.length === 0) return [t('cli.result.noCrossing')];
  return reached.map((crossing) => crossingText(crossing, wording));
}

function seriesTable({ series }: RiskResult): string {
  return textTable(
    (['time', ...quantities] as const).map((name) => ({ title: t(`shell.columns.${name}`), align: 'right' })),
    series.map((point) => [format.number(point.time, 7), ...quantities.map((name) => format.risk(point[name]))]),
  );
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
    [seriesTable(result)],
    result.inspections.map(({ time, found, sfpofAfter }, i) => {
      const line = t('cli.result.inspection', { time, found, sfpof: sfpofAfter });
      return isPlanned(result, i) ? t('plan.plannedLine', { line }) : line;
    }),
    planLines(result),
    crossingLines(result),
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
