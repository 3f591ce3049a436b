import { FLOOR, type RiskPoint, type RiskResult } from '../../src-engine/risk/result';
import type { Timeline } from '../project/timeline';
import { ownLimits } from '../results/verdict';
import type { Chart, ChartContext } from './chart';
import type { Rule } from './marks';
import { palettes } from './palette';
import { plotChart, type Plot } from './plot';
import { crossingMarkers, curveOf, inspectionRules, levelMarks, planFootnote, riskAxis, timeAxis } from './risk-frame';
import type { Series } from './series';
import { timelineStrip } from './timeline';

export interface RateOptions {
  quantity?: 'lambda' | 'sfpof';
  /** A time to point out, such as that of a message. */
  markedTime?: number;
  /** The result with a mark moved, to be drawn over this one. */
  preview?: RiskResult;
  /** The life, to be drawn under the risk. */
  timeline?: Timeline;
}

type Content = Pick<Plot, 'y' | 'series' | 'bands'> & { rules: Rule[] };

/** The axis covers all the `results`; the curves are the first one's. */
function lambdaContent(results: RiskResult[], context: ChartContext): Content {
  const [result] = results;
  const name = (part: 'lambda' | 'lambda1' | 'lambda2'): string =>
    context.wording.t(context.size === 'full' ? `quantities.${part}` : `symbols.${part}`);
  return {
    y: riskAxis(results, 'lambda', [result.criteria.levels.D], context),
    series: [
      { name: name('lambda'), points: curveOf(result, 'lambda'), style: 'solid' },
      { name: name('lambda1'), points: curveOf(result, 'lambda1'), style: 'dashed', tone: 'secondary' },
      { name: name('lambda2'), points: curveOf(result, 'lambda2'), style: 'dotted', tone: 'secondary' },
    ],
    ...levelMarks(result.criteria, context),
  };
}

function sfpofContent(results: RiskResult[], context: ChartContext): Content {
  const [result] = results;
  const { t } = context.wording;
  const sfpof = ownLimits(result);
  return {
    y: riskAxis(results, 'sfpof', [sfpof.acceptable, sfpof.unacceptable], context),
    series: [{ name: t('symbols.sfpof'), points: curveOf(result, 'sfpof'), style: 'solid' }],
    rules: (['acceptable', 'unacceptable'] as const).map((rating) => ({
      axis: 'y',
      value: sfpof[rating],
      label: t(`charts.marks.${rating}`, { limit: sfpof[rating] }),
      colour: palettes[context.theme].ratings[rating],
    })),
  };
}

/** The plan's limit, which is on the single-flight probability, in the quantity that is drawn. */
function planRules(
  { plan, curve, criteria, verdict }: RiskResult,
  quantity: 'lambda' | 'sfpof',
  { wording, theme }: ChartContext,
): Rule[] {
  if (!plan) return [];
  const limit = plan.shared?.locationLimit ?? plan.limit;
  // A criterion's line is drawn there already.
  if (quantity === 'sfpof' && Object.values(ownLimits({ criteria, verdict })).includes(limit)) return [];
  const distance = ({ sfpof }: RiskPoint): number => Math.abs(Math.log(sfpof / limit));
  const nearest = curve.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  // At the floor, both quantities are the floor, and say nothing of the flight's length.
  if (quantity === 'lambda' && Math.min(nearest.lambda, nearest.sfpof) <= FLOOR) return [];
  const value = quantity === 'sfpof' ? limit : (limit * nearest.lambda) / nearest.sfpof;
  const label = wording.t('plan.marks.limit', { limit });
  return [{ axis: 'y', value, label, labelAt: 'under', dotted: true, colour: palettes[theme].primary }];
}

/** λ(t) with its two parts and the levels, or the single-flight probability with its two limits. */
export function rateChart(result: RiskResult, context: ChartContext, options: RateOptions = {}): Chart {
  const { quantity = 'lambda', markedTime, preview, timeline } = options;
  const { t } = context.wording;
  const results = preview ? [result, preview] : [result];
  const content = quantity === 'lambda' ? lambdaContent(results, context) : sfpofContent(results, context);
  // The timeline says what each line is.
  const inspections = inspectionRules(result, timeline ? { ...context, size: 'small' } : context);
  const rules = [...content.rules, ...planRules(result, quantity, context), ...inspections];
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
  const footnote = planFootnote(result, context);
  const series: Series[] = preview
    ? [content.series[0], { name: t('postponing.preview'), points: curveOf(preview, quantity), style: 'dashed' }]
    : content.series;
  const strip = timeline && timelineStrip(timeline, result.units.length, context);
  return plotChart(
    { ...content, title, x: timeAxis([result], context), series, rules, markers, footnote, strip },
    context,
  );
}
