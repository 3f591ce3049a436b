import { levelOf } from '../../../src-engine/risk/criteria';
import type { RiskPoint, RiskResult } from '../../../src-engine/risk/result';
import type { RiskCase } from '../../../src-engine/risk/schema';
import { withUnit } from '../../../src-shared/charts/axes';
import { cumulativeChart } from '../../../src-shared/charts/cumulative';
import { rateChart } from '../../../src-shared/charts/rate';
import { isPlanned, planAssumption } from '../../../src-shared/results/plan';
import type { Wording } from '../../../src-shared/translation';
import { heading, leadIn, optional, type Block, type Column } from '../blocks';
import { wideFigure } from '../figures';
import { riskBefore } from './risk-before';

const PRINTED_STEPS = 20;

const numeric = (title: string): Column => ({ title, numeric: true });

/** Of the default times: those nearest to even steps through the life, and every inspection's. */
function thinned({ series, inspections, serviceLife }: RiskResult): RiskPoint[] {
  const kept = new Set(inspections.map(({ time }) => time));
  for (let step = 0; step <= PRINTED_STEPS; step++) {
    const distance = ({ time }: RiskPoint): number => Math.abs(time - (step * serviceLife) / PRINTED_STEPS);
    kept.add(series.reduce((nearest, point) => (distance(point) < distance(nearest) ? point : nearest)).time);
  }
  return series.filter(({ time }) => kept.has(time));
}

function seriesTable(input: RiskCase, result: RiskResult, wording: Wording): Block {
  const { t, format } = wording;
  const points = input.times ? result.series : thinned(result);
  const rates = ['lambda1', 'lambda2', 'lambda'] as const;
  return {
    type: 'table',
    dense: true,
    caption: input.times
      ? t('report.results.given')
      : t('report.results.thinned', { shown: points.length, count: result.series.length }),
    columns: [
      t('report.columns.time'),
      ...rates.map((rate) => withUnit(t(`symbols.${rate}`), t('unitNames.perHour'), wording)),
      t('report.columns.level'),
      t('symbols.sfpof'),
      t('symbols.cumulative'),
    ].map(numeric),
    rows: points.map((point) => [
      format.number(point.time, 9),
      ...rates.map((rate) => format.risk(point[rate])),
      levelOf(point.lambda, result.criteria),
      format.risk(point.sfpof),
      format.risk(point.cumulative),
    ]),
  };
}

function inspectionTables(result: RiskResult, { t, format }: Wording): Block[] {
  const { inspections } = result;
  if (inspections.length === 0) return [];
  const titles = [t('report.results.found'), t('report.results.before'), t('report.results.after')];
  const rows = inspections.map(({ time, found, sfpofAfter }, i) => {
    const risks = [riskBefore(result, i), sfpofAfter].map((risk) => (risk === undefined ? '–' : format.risk(risk)));
    const when = isPlanned(result, i) ? t('plan.plannedTime', { time }) : format.exact(time);
    return [when, format.percent(found), ...risks];
  });
  const columns = [t('report.columns.time'), ...titles].map(numeric);
  return [{ type: 'table', caption: t('report.results.inspections'), columns, rows }];
}

export function resultBlocks(input: RiskCase, result: RiskResult, wording: Wording): Block[] {
  const { t, format } = wording;
  const assumption = planAssumption(result, wording);
  const errorKey = result.method === 'astrass' ? 'report.results.schemeError' : 'report.results.error';
  return [
    heading(2, t('report.results.title')),
    ...(assumption ? [leadIn(assumption)] : []),
    wideFigure((context) => rateChart(result, context), t('report.results.lambda'), wording),
    wideFigure((context) => rateChart(result, context, { quantity: 'sfpof' }), t('report.results.sfpof'), wording),
    wideFigure((context) => cumulativeChart(result, context), t('report.results.cumulative'), wording),
    {
      type: 'facts',
      rows: [
        [t('fields.criticalSize'), t('report.results.size', { size: result.criticalSize, unit: result.units.length })],
        [t('report.results.numericalError'), t(errorKey, { error: format.number(result.numericalError, 2) })],
      ],
    },
    optional('resultTables', [...inspectionTables(result, wording), seriesTable(input, result, wording)]),
  ];
}
