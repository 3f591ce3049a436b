import type { RiskResult } from '../../src-engine/risk/result';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';
import {
  crossingMarkers,
  cumulativeRule,
  curveOf,
  inspectionRules,
  planFootnote,
  riskAxis,
  timeAxis,
} from './risk-frame';

/** F(t) with its limit. */
export function cumulativeChart(result: RiskResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const limit = result.criteria.cumulative;
  return plotChart(
    {
      title: t('charts.titles.cumulative'),
      x: timeAxis([result], context),
      y: riskAxis([result], 'cumulative', [limit], context),
      series: [{ name: t('quantities.cumulative'), points: curveOf(result, 'cumulative'), style: 'solid' }],
      rules: [cumulativeRule(result.criteria, context), ...inspectionRules(result, context)],
      footnote: planFootnote(result, context),
      markers: crossingMarkers(result, 'cumulative', context),
    },
    context,
  );
}
