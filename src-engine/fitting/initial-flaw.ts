import { GrowthCurve } from '../fracture/growth';
import { sizeFactor } from '../input/column-units';
import type { Point } from '../input/fields';
import { message } from '../messages/message';
import { thinned } from '../numerics/grid';
import type { Progress } from '../progress';
import { Column, optionalColumn, rowsWhere } from './columns';
import { fitDistribution } from './distributions';
import type { Sample } from './location-scale';
import type { FitPlot, ModelResult } from './result';
import type { FitOf } from './schema';

/** Takes each finding back along the growth curve to time 0. Nothing found means at most the detection limit then. */
export function fitInitialFlaw(fit: FitOf<'initial-flaw'>, progress: Progress): ModelResult {
  const { data, detectionLimit, perHour = 1 } = fit;
  const [size, time] = [new Column(data, fit.size, 'size'), new Column(data, fit.time, 'time')];
  const found = optionalColumn(data, fit.found, 'found');
  const clear = (row: number): boolean => (found?.has(row) ? !found.flag(row) : size.cell(row) === 0);
  const selection = rowsWhere(data, (row) => time.has(row) && (clear(row) || size.has(row)), 2);
  const curve = new GrowthCurve(fit.growth);
  const factor = sizeFactor(fit.sizeUnit, fit.units);

  const findings = selection.rows.map((row) => {
    const exact = !clear(row);
    const seen =
      factor * (exact ? size.positive(row) : (detectionLimit ?? size.refuseAt(row, 'detection-limit-needed')));
    const hours = time.nonNegative(row) / perHour;
    if (seen > curve.lastSize) size.refuseAt(row, 'finding-beyond-curve', { size: seen });
    const initial = curve.sizeAt(curve.ageAt(seen) - hours);
    if (initial <= 0) size.refuseAt(row, 'finding-too-small', { size: seen, hours });
    return { exact, seen, hours, initial };
  });

  const sample: Sample = {
    values: findings.map(({ initial }) => initial),
    knowledge: findings.map(({ exact }) => (exact ? 'exact' : 'at-most')),
  };
  const result = fitDistribution(
    fit.distribution ?? 'weibull',
    sample,
    selection,
    { name: 'initialSize', measure: 'length' },
    progress,
  );

  const pointsWhere = (exact: boolean): Point[] =>
    thinned(
      findings.filter((finding) => finding.exact === exact),
      600,
    ).map(({ hours, seen }) => [hours, seen]);
  const plot: FitPlot = {
    title: 'findingsPlot',
    x: { name: 'flightTime', measure: 'hours' },
    y: { name: 'size', measure: 'length', log: true },
    series: [
      { name: 'data', style: 'points', points: pointsWhere(true) },
      { name: 'censoredData', style: 'censored', points: pointsWhere(false) },
    ],
  };
  const rows = findings.filter(({ exact, initial }) => exact && initial < curve.sizes[0]).length;
  return {
    ...result,
    plots: [...result.plots, plot],
    messages: [
      ...result.messages,
      ...(rows > 0 ? [message('info', 'findings-extrapolated', { rows }, ['growth'])] : []),
    ],
  };
}
