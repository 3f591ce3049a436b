import type { RiskPoint, RiskResult } from '../../../src-engine/risk/result';
import type { RiskCase } from '../../../src-engine/risk/schema';
import { cumulativeChart } from '../../../src-shared/charts/cumulative';
import { rateChart } from '../../../src-shared/charts/rate';
import { planAssumption } from '../../../src-shared/results/plan';
import { eventTables, seriesTable } from '../../../src-shared/results/risk-tables';
import { timelineHeight } from '../../../src-shared/charts/timeline';
import { isEventless, timelineOf } from '../../../src-shared/project/timeline';
import type { Wording } from '../../../src-shared/translation';
import { heading, leadIn, optional, type Block } from '../blocks';
import { wideFigure } from '../figures';
import { wordedTable } from '../table';

const PRINTED_STEPS = 20;

/** Of the default times: those nearest to even steps through the life, and every inspection's. */
function thinned({ series, inspections, serviceLife }: RiskResult): RiskPoint[] {
  const kept = new Set(inspections.map(({ time }) => time));
  for (let step = 0; step <= PRINTED_STEPS; step++) {
    const distance = ({ time }: RiskPoint): number => Math.abs(time - (step * serviceLife) / PRINTED_STEPS);
    kept.add(series.reduce((nearest, point) => (distance(point) < distance(nearest) ? point : nearest)).time);
  }
  return series.filter(({ time }) => kept.has(time));
}

function seriesBlock(input: RiskCase, result: RiskResult, wording: Wording): Block {
  const points = input.times ? result.series : thinned(result);
  const caption = input.times
    ? wording.t('report.results.given')
    : wording.t('report.results.thinned', { shown: points.length, count: result.series.length });
  return wordedTable({ ...seriesTable(result, points, wording), caption });
}

function rateFigures(input: RiskCase, result: RiskResult, wording: Wording): Block[] {
  const life = timelineOf(input, result.plan?.times);
  const timeline = isEventless(life) ? undefined : life;
  return (['lambda', 'sfpof'] as const).map((quantity) => {
    const key = timeline && quantity === 'lambda' ? [wording.t('life.timeline.caption')] : [];
    const caption = [wording.t(`report.results.${quantity}`), ...key].join(' ');
    const taller = timeline && timelineHeight(timeline);
    return wideFigure((context) => rateChart(result, context, { quantity, timeline }), caption, wording, taller);
  });
}

export function resultBlocks(input: RiskCase, result: RiskResult, wording: Wording): Block[] {
  const { t, format } = wording;
  const assumption = planAssumption(result, wording);
  const errorKey = result.method === 'astrass' ? 'report.results.schemeError' : 'report.results.error';
  return [
    heading(2, t('report.results.title')),
    ...(assumption ? [leadIn(assumption)] : []),
    ...rateFigures(input, result, wording),
    wideFigure((context) => cumulativeChart(result, context), t('report.results.cumulative'), wording),
    {
      type: 'facts',
      rows: [
        [t('fields.criticalSize'), t('report.results.size', { size: result.criticalSize, unit: result.units.length })],
        [t('report.results.numericalError'), t(errorKey, { error: format.number(result.numericalError, 2) })],
      ],
    },
    optional('resultTables', [...eventTables(result, wording).map(wordedTable), seriesBlock(input, result, wording)]),
  ];
}
