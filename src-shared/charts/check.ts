import type { Point } from '../../src-engine/input/fields';
import { JUDGED_ABOVE, type CheckPoint, type Judgement } from '../../src-engine/risk/check/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import { logRange } from './axes';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';
import { inspectionRules, timeAxis } from './risk-frame';
import type { Series } from './series';

/** How many decades below its peak F is still drawn. */
const DEPTH = 12;

const along = (points: CheckPoint[], value: (point: CheckPoint) => number): Point[] =>
  points.map((point) => [point.time, value(point)]);

/** The simulated F(t) and its band, over the `conditional` one. */
export function checkChart({ series }: Judgement, result: RiskResult, context: ChartContext): Chart {
  const { t, format } = context.wording;
  const edges = (['high', 'low'] as const).map((edge): Series => ({
    name: t(`check.columns.${edge}`),
    points: along(series, (point) => point[edge]),
    style: 'dotted',
    tone: 'secondary',
  }));
  const values = series.flatMap(({ simulated, conditional }) => [simulated, conditional]);
  return plotChart(
    {
      title: t('check.charts.curves'),
      x: timeAxis([result], context),
      y: {
        name: t('quantities.cumulative'),
        log: true,
        range: logRange(values, DEPTH, [JUDGED_ABOVE]),
        write: (value) => format.risk(value),
      },
      series: [
        { name: t('methods.conditional'), points: along(series, (point) => point.conditional), style: 'solid' },
        { name: t('check.columns.simulated'), points: along(series, (point) => point.simulated), style: 'hollow' },
        ...edges,
      ],
      rules: [
        { axis: 'y', value: JUDGED_ABOVE, label: t('check.charts.floor'), labelAt: 'end' },
        ...inspectionRules(result, context),
      ],
    },
    context,
  );
}

/** The same as a ratio to the simulated F, where it is judged: on a logarithmic axis the band is too narrow to see. */
export function checkRatioChart({ series }: Judgement, result: RiskResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const judged = series.filter(({ verdict, effectiveLives }) => verdict !== null && effectiveLives > 0);
  const percent = (points: CheckPoint[], value: 'conditional' | 'low' | 'high'): Point[] =>
    along(points, (point) => 100 * (point[value] / point.simulated - 1));
  const edges = (['high', 'low'] as const).map((edge): Series => ({
    name: t(`check.columns.${edge}`),
    points: percent(judged, edge),
    style: 'dotted',
    tone: 'secondary',
    filled: true,
  }));
  const outside = judged.filter(({ verdict }) => verdict === 'disagrees');
  return plotChart(
    {
      title: t('check.charts.ratio'),
      x: timeAxis([result], context),
      y: { name: t('check.charts.ratioAxis'), unit: t('check.charts.percent') },
      series: [
        { name: t('check.charts.ratioSeries'), points: percent(judged, 'conditional'), style: 'solid' },
        ...edges,
        { name: t('check.charts.outside'), points: percent(outside, 'conditional'), style: 'points' },
      ],
      rules: inspectionRules(result, { ...context, size: 'small' }),
    },
    context,
  );
}
