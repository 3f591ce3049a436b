import { decisionOf } from '../../../src-engine/risk/decision';
import type { RiskCurve } from '../../../src-engine/risk/result';
import { palettes } from '../../../src-shared/charts/palette';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingTable } from '../../../src-shared/results/risk-tables';
import { readingLines } from '../../../src-shared/results/verdict-statement';
import type { Wording } from '../../../src-shared/translation';
import { actionText, reasonText } from '../../../src-shared/results/verdict';
import { heading, type Block } from '../blocks';
import { wordedTable } from '../table';

/** The action and its reason, and beneath them what each quantity's peak means. */
export function verdictCallout(
  result: RiskCurve,
  wording: Wording,
  later = false,
): Extract<Block, { type: 'callout' }> {
  const assumption = planAssumption(result, wording);
  return {
    type: 'callout',
    title: actionText(result, wording, later),
    colour: palettes.print.ratings[decisionOf(result).rating],
    lines: [
      { text: reasonText(result, wording), strong: true },
      ...(assumption ? [{ text: assumption, strong: true }] : []),
      ...readingLines(result, wording),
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
