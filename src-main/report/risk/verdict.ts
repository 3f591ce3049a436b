import { decisionOf } from '../../../src-engine/risk/decision';
import type { RiskCurve } from '../../../src-engine/risk/result';
import { palettes } from '../../../src-shared/charts/palette';
import { failedShareLines } from '../../../src-shared/results/failed-share';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingTable } from '../../../src-shared/results/risk-tables';
import type { Wording } from '../../../src-shared/translation';
import { actionText, flownLines, levelText, reasonText, sharingTexts } from '../../../src-shared/results/verdict';
import { heading, type Block } from '../blocks';
import { wordedTable } from '../table';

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
      ...flownLines(result, wording),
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

export function verdictBlocks(result: RiskCurve, wording: Wording, later = false): Block[] {
  return [
    heading(2, wording.t('report.verdict.title')),
    verdictCallout(result, wording, later),
    wordedTable(crossingTable(result, wording)),
  ];
}
