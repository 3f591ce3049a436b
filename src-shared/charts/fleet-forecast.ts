import type { Point } from '../../src-engine/input/fields';
import type { FleetOutlook } from '../../src-engine/fleet/result';
import { logRange } from './axes';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';

const DECADES = 12;

/** Findings outnumber failures by decades, so the axis is logarithmic, and a year with none has no mark. */
export function fleetForecastChart({ years, asOf }: FleetOutlook, context: ChartContext): Chart {
  const { t, format } = context.wording;
  const [failures, findings] = (['failures', 'findings'] as const).map((quantity) =>
    years.map((each): Point => [each.year, each[quantity]]).filter(([, expected]) => expected > 0),
  );
  const values = [...failures, ...findings].map(([, expected]) => expected);
  return plotChart(
    {
      title: t('fleet.captions.forecast'),
      x: { name: t('fleet.chart.x', { date: asOf }), min: 0, max: 5 * Math.ceil(years.length / 5) },
      y: {
        name: t(findings.length > 0 ? 'fleet.chart.y' : 'fleet.columns.failures'),
        log: true,
        range: logRange(values, DECADES),
        write: (value) => format.risk(value),
      },
      series: [
        { name: t('fleet.columns.failures'), points: failures, style: 'solid' },
        { name: t('fleet.columns.findings'), points: findings, style: 'hollow' },
      ],
    },
    context,
  );
}
