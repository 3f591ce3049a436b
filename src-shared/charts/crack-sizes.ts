import type { Point } from '../../src-engine/input/fields';
import type { CrackSizes } from '../../src-engine/risk/crack-sizes/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import { logRange } from './axes';
import type { Chart, ChartContext } from './chart';
import { criticalRules } from './inputs';
import { plotChart } from './plot';
import { planFootnote } from './risk-frame';

/** How many decades of sizes, and of chances, are drawn. */
const SIZE_DEPTH = 4;
const CHANCE_DEPTH = 10;

/** The share of the unfailed locations with a crack above each size, before and after any inspection at that time. */
export function sizesChart(
  { time, before, after }: CrackSizes['times'][number],
  result: RiskResult,
  context: ChartContext,
): Chart {
  const { t, format } = context.wording;
  const { criticalSize, units } = result;
  const drawn = (points: Point[] = []): Point[] => points.filter(([size, share]) => size > 0 && share > 0);
  const [earlier, later] = [drawn(before.exceedance), drawn(after?.exceedance)];
  const points = [...earlier, ...later];
  const sizes = logRange([criticalSize, ...points.map(([size]) => size)], SIZE_DEPTH, [before.median]);
  const shares = logRange(
    points.map(([, share]) => share),
    CHANCE_DEPTH,
    [1],
  );
  return plotChart(
    {
      title: t('crackSizes.chart', { time }),
      x: { name: t('charts.axes.size'), unit: units.length, log: true, range: sizes },
      y: { name: t('crackSizes.exceedance'), log: true, range: shares, write: (share) => format.risk(share) },
      series: [
        { name: after ? t('crackSizes.before') : t('crackSizes.at', { time }), points: earlier, style: 'solid' },
        { name: t('crackSizes.after'), points: later, style: 'dashed', tone: 'secondary' },
      ],
      rules: criticalRules('x', criticalSize, units, context),
      footnote: planFootnote(result, context),
    },
    context,
  );
}

/** One inspection's chance of a finding, as a bar over each band of sizes. */
export function findingsChart(
  { time, bands }: CrackSizes['findings'][number],
  { units }: RiskResult,
  context: ChartContext,
): Chart {
  const { t, format } = context.wording;
  // A band from size 0 has no edge on a logarithmic axis, so it is drawn a decade wide.
  const points = bands.flatMap(({ from, to, chance }): Point[] => {
    const left = from || to / 10;
    return [
      [left, 0],
      [left, chance],
      [to, chance],
      [to, 0],
    ];
  });
  const sizes = logRange(
    points.map(([size]) => size),
    CHANCE_DEPTH,
  );
  return plotChart(
    {
      title: t('crackSizes.findingsAt', { time }),
      x: { name: t('charts.axes.size'), unit: units.length, log: true, range: sizes },
      y: { name: t('crackSizes.chance'), min: 0, write: (chance) => format.number(chance, 3) },
      series: [{ name: t('crackSizes.chance'), points, style: 'solid', filled: true }],
    },
    context,
  );
}
