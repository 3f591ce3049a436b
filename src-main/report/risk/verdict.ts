import { levelOf } from '../../../src-engine/risk/criteria';
import { decisionOf } from '../../../src-engine/risk/decision';
import type { Quantity, RiskCurve } from '../../../src-engine/risk/result';
import { palettes } from '../../../src-shared/charts/palette';
import { failedShareLines } from '../../../src-shared/results/failed-share';
import { planAssumption } from '../../../src-shared/results/plan';
import type { Wording } from '../../../src-shared/translation';
import { actionText, levelText, ownLimits, reasonText, sharingTexts } from '../../../src-shared/results/verdict';
import { heading, type Block } from '../blocks';

const QUANTITY_NAMES = {
  lambda: 'report.lambdaPerHour',
  sfpof: 'fields.sfpof',
  cumulative: 'quantities.cumulative',
} as const;

/** The verdict on the far side of a limit. */
function meaningOf(result: RiskCurve, quantity: Quantity, limit: number, wording: Wording): string {
  if (quantity === 'lambda') return levelText(levelOf(limit, result.criteria), wording);
  if (quantity === 'cumulative') return wording.t('report.criteria.inspect');
  return wording.t(limit < ownLimits(result).unacceptable ? 'ratings.marginal' : 'ratings.unacceptable');
}

/** The action and its reason, and beneath them what each quantity's peak means. */
export function verdictCallout(
  result: RiskCurve,
  wording: Wording,
  later = false,
): Extract<Block, { type: 'callout' }> {
  const { t } = wording;
  const { lambda, sfpof, cumulative } = result.verdict;
  const assumption = planAssumption(result, wording);
  const advice = t('verdict.aboveLimit', { limit: result.criteria.cumulative });
  return {
    type: 'callout',
    title: actionText(result, wording, later),
    colour: palettes.print.ratings[decisionOf(result).rating],
    lines: [
      { text: reasonText(result, wording), strong: true },
      ...(assumption ? [{ text: assumption, strong: true }] : []),
      t('verdict.levelled', { finding: t('verdict.lambda', { ...lambda }), level: levelText(lambda.level, wording) }),
      t('report.verdict.sfpof', { ...sfpof, rating: t(`ratings.${sfpof.rating}`) }),
      ...sharingTexts(result, wording),
      t('report.verdict.cumulative', { ...cumulative, level: levelText(cumulative.level, wording) }),
      ...failedShareLines(result, wording),
      ...(cumulative.exceeded ? [advice] : []),
    ],
  };
}

/** When each limit is reached. */
export function crossingTable(result: RiskCurve, wording: Wording): Block {
  const { t, format } = wording;
  return {
    type: 'table',
    caption: t('report.crossings.caption'),
    columns: [
      { title: t('report.quantity'), width: 5 },
      { title: t('report.crossings.limit') },
      { title: t('report.crossings.beyond'), width: 3.2 },
      { title: t('report.crossings.time'), width: 1.8, numeric: true },
    ],
    rows: result.crossings.map(({ quantity, limit, time }) => [
      t(QUANTITY_NAMES[quantity]),
      format.limit(limit),
      meaningOf(result, quantity, limit, wording),
      time === null ? t('verdict.notReached') : { text: format.hours(time), strong: true },
    ]),
  };
}

export function verdictBlocks(result: RiskCurve, wording: Wording, later = false): Block[] {
  return [
    heading(2, wording.t('report.verdict.title')),
    verdictCallout(result, wording, later),
    crossingTable(result, wording),
  ];
}
