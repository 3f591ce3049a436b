import type { FleetForecast, Learning } from '../../src-engine/fleet/state';
import type { Point } from '../../src-engine/input/fields';
import { logRange } from './axes';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';

const DECADES = 12;

/** The growth speed before and after the fleet's record. It needs a `growthUncertainty` above 0. */
export function growthSpeedChart({ before, after }: Learning, context: ChartContext): Chart {
  const { t } = context.wording;
  return plotChart(
    {
      title: t('fleetState.charts.speed'),
      x: { name: t('fleetState.charts.speedAxis') },
      y: { name: t('fleetState.charts.density'), min: 0 },
      series: [
        { name: t('fleetState.charts.after'), points: after.density, style: 'solid', filled: true },
        { name: t('fleetState.charts.before'), points: before.density, style: 'dashed', tone: 'secondary' },
      ],
      rules: [{ axis: 'x', value: 1, label: t('fleetState.charts.predicted'), labelAt: 'above', dotted: true }],
    },
    context,
  );
}

/** Findings outnumber failures by decades, so the axis is logarithmic, and a year with none has no mark. */
export function forecastChart({ years, asOf }: FleetForecast, context: ChartContext): Chart {
  const { t, format } = context.wording;
  const line = (of: (year: FleetForecast['years'][number]) => number): Point[] =>
    years.map((each): Point => [each.year, of(each)]).filter(([, expected]) => expected > 0);
  const failures = line(({ withWork }) => withWork.failures);
  const without = line(({ withoutWork }) => withoutWork.failures);
  const findings = line(({ withWork }) => withWork.findings);
  const values = [...failures, ...without, ...findings].map(([, expected]) => expected);
  return plotChart(
    {
      title: t('fleetState.charts.forecast'),
      x: { name: t('fleetState.charts.year', { date: asOf }), min: 0, max: 5 * Math.ceil(years.length / 5) },
      y: {
        name: t('fleetState.charts.expected'),
        log: true,
        range: logRange(values, DECADES),
        write: (value) => format.risk(value),
      },
      series: [
        { name: t('fleetState.columns.failuresWith'), points: failures, style: 'solid' },
        { name: t('fleetState.columns.failuresWithout'), points: without, style: 'dashed', tone: 'secondary' },
        { name: t('fleetState.columns.findings'), points: findings, style: 'hollow' },
      ],
    },
    context,
  );
}
