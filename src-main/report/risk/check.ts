import type { CheckResult } from '../../../src-engine/risk/check/schema';
import type { RiskResult } from '../../../src-engine/risk/result';
import { checkChart, checkRatioChart } from '../../../src-shared/charts/check';
import { palettes } from '../../../src-shared/charts/palette';
import { agreementRatings, checkFacts, checkFinding, checkNotes } from '../../../src-shared/results/check';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, type Block } from '../blocks';
import { wideFigure } from '../figures';

export function checkBlocks(check: CheckResult, wording: Wording, { result }: { result: RiskResult }): Block[] {
  const { t } = wording;
  return [
    heading(2, t('check.title')),
    {
      type: 'callout',
      title: t(`check.verdicts.${check.verdict}`),
      lines: [checkFinding(check, wording)],
      colour: palettes.print.ratings[agreementRatings[check.verdict]],
    },
    { type: 'facts', rows: checkFacts(check, wording) },
    wideFigure((context) => checkChart(check, result, context), t('check.charts.curves'), wording),
    ...(check.judged
      ? [wideFigure((context) => checkRatioChart(check, result, context), t('check.charts.ratio'), wording)]
      : []),
    note(checkNotes(check, wording).join(' ')),
  ];
}
