import type { RiskResult } from '../../src-engine/risk/result';
import type { Chart, ChartContext } from './chart';
import { palettes } from './palette';
import { plotChart } from './plot';
import { crossingMarkers, curveOf, inspectionRules, planFootnote, riskAxis, timeAxis } from './risk-frame';

/** F(t) with its limit. */
export function cumulativeChart(result: RiskResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const limit = result.criteria.cumulative;
  const colour = palettes[context.theme].ratings.unacceptable;
  return plotChart(
    {
      title: t('charts.titles.cumulative'),
      x: timeAxis([result], context),
      y: riskAxis([result], 'cumulative', [limit], context),
      series: [{ name: t('quantities.cumulative'), points: curveOf(result, 'cumulative'), style: 'solid' }],
      rules: [
        { axis: 'y', value: limit, label: t('charts.marks.limit', { limit }), colour },
        ...inspectionRules(result, context),
      ],
      footnote: planFootnote(result, context),
      markers: crossingMarkers(result, 'cumulative', context),
    },
    context,
  );
}
