import type { RiskResult } from '../../src-engine/risk/result';
import type { Chart, ChartContext } from './chart';
import type { Rule } from './marks';
import { palettes } from './palette';
import { plotChart, type Plot } from './plot';
import { crossingMarkers, curveOf, inspectionRules, levelMarks, riskAxis, timeAxis } from './risk-frame';

export interface RateOptions {
  quantity?: 'lambda' | 'sfpof';
  /** A time to point out, such as that of a message. */
  markedTime?: number;
}

type Content = Pick<Plot, 'y' | 'series' | 'bands'> & { rules: Rule[] };

function lambdaContent(result: RiskResult, context: ChartContext): Content {
  const name = (part: 'lambda' | 'lambda1' | 'lambda2'): string =>
    context.wording.t(context.size === 'full' ? `quantities.${part}` : `symbols.${part}`);
  return {
    y: riskAxis([result], 'lambda', [result.criteria.levels.D], context),
    series: [
      { name: name('lambda'), points: curveOf(result, 'lambda'), style: 'solid' },
      { name: name('lambda1'), points: curveOf(result, 'lambda1'), style: 'dashed', tone: 'secondary' },
      { name: name('lambda2'), points: curveOf(result, 'lambda2'), style: 'dotted', tone: 'secondary' },
    ],
    ...levelMarks(result.criteria, context),
  };
}

function sfpofContent(result: RiskResult, context: ChartContext): Content {
  const { t } = context.wording;
  const { sfpof } = result.criteria;
  return {
    y: riskAxis([result], 'sfpof', [sfpof.acceptable, sfpof.unacceptable], context),
    series: [{ name: t('symbols.sfpof'), points: curveOf(result, 'sfpof'), style: 'solid' }],
    rules: (['acceptable', 'unacceptable'] as const).map((rating) => ({
      axis: 'y',
      value: sfpof[rating],
      label: t(`charts.marks.${rating}`, { limit: sfpof[rating] }),
      colour: palettes[context.theme].ratings[rating],
    })),
  };
}

/** λ(t) with its two parts and the levels, or the single-flight probability with its two limits. */
export function rateChart(result: RiskResult, context: ChartContext, options: RateOptions = {}): Chart {
  const { quantity = 'lambda', markedTime } = options;
  const { t } = context.wording;
  const content = quantity === 'lambda' ? lambdaContent(result, context) : sfpofContent(result, context);
  const rules = [...content.rules, ...inspectionRules(result, context)];
  if (markedTime !== undefined) {
    const label = t('charts.marks.time', { time: markedTime });
    rules.push({
      axis: 'x',
      value: markedTime,
      label,
      labelAt: 'end',
      colour: palettes[context.theme].text,
      solid: true,
    });
  }
  const markers = crossingMarkers(result, quantity, context);
  const title = t(`charts.titles.${quantity}`);
  return plotChart({ ...content, title, x: timeAxis([result], context), rules, markers }, context);
}
