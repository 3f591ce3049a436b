import { sizeFactor } from '../input/column-units';
import type { Point } from '../input/fields';
import { refuse } from '../messages/message';
import { evenSteps, thinned } from '../numerics/grid';
import { normalCdf } from '../numerics/normal';
import { extent } from '../numerics/statistics';
import type { Progress } from '../progress';
import { Column, completeRows } from './columns';
import { diagnose, type Diagnostics } from './diagnostics';
import { exponentiated, INTERVAL_SCORE } from './estimate';
import { normalFamily } from './families';
import type { Knowledge } from './likelihood';
import { fitLinearModel, type LinearModel, type Sample } from './location-scale';
import { podResult, SCORE_90, type PodEstimator } from './pod-curve';
import type { FitPlot, Interval, ModelResult } from './result';
import type { FitOf } from './schema';

type SignalFit = FitOf<'pod-signal'>;

function checkLimits({ floor, saturation, threshold, linearSignal }: SignalFit): void {
  if (floor !== undefined && saturation !== undefined && saturation <= floor) {
    refuse('above-required', { limit: floor }, ['saturation']);
  }
  for (const [field, value] of Object.entries({ threshold, floor, saturation })) {
    if (!linearSignal && value !== undefined && value <= 0) refuse('above-required', { limit: 0 }, [field]);
  }
}

/** Each measured signal's place in its own distribution between the two limits, as a normal score. */
function residualDiagnostics(sample: Sample, logSizes: number[], model: LinearModel, limits: Interval): Diagnostics {
  const residuals = sample.values.flatMap((value, i) => {
    if (sample.knowledge[i] !== 'exact') return [];
    const [low, own, high] = [limits[0], value, limits[1]].map(
      (y) => (y - model.location - model.slope * logSizes[i]) / model.scale,
    );
    const between = (from: number, to: number): number =>
      Math.max(1e-300, from > 0 ? normalCdf(-from) - normalCdf(-to) : normalCdf(to) - normalCdf(from));
    const [below, above] = [between(low, own), between(own, high)];
    return [normalFamily.score(below / (below + above), above / (below + above))];
  });
  const band = (score: number): Interval => {
    const margin = INTERVAL_SCORE * Math.sqrt((1 + score ** 2 / 2) / residuals.length);
    return [score - margin, score + margin];
  };
  const { plots, ...rest } = diagnose(
    { values: residuals, knowledge: residuals.map(() => 'exact') },
    { family: normalFamily, location: 0, scale: 1, band, paper: 'normalScore', axis: { name: 'residual' } },
  );
  return { ...rest, plots: plots.filter(({ title }) => title === 'probabilityPlot') };
}

/** The signal against ln size, censored at the floor and at saturation, as in MIL-HDBK-1823A. */
export function fitSignal(fit: SignalFit, progress: Progress): ModelResult {
  checkLimits(fit);
  const { floor = -Infinity, saturation = Infinity, threshold, linearSignal } = fit;
  const [size, signal] = [new Column(fit.data, fit.size, 'size'), new Column(fit.data, fit.signal, 'signal')];
  const { rows, leftOut, messages } = completeRows([size, signal], 3);
  const factor = sizeFactor(fit.sizeUnit, fit.units);
  const logSizes = rows.map((row) => Math.log(factor * size.positive(row)));
  const signals = rows.map((row) => {
    const value = Math.min(Math.max(signal.number(row), floor), saturation);
    return linearSignal || value > 0 ? value : signal.refuseAt(row, 'signal-needs-floor');
  });
  const [scaled, unscaled] = linearSignal
    ? [Number, Number]
    : [(value: number) => Math.log(Math.max(0, value)), Math.exp];
  const knowledge = signals.map((value): Knowledge =>
    value === floor ? 'at-most' : value === saturation ? 'at-least' : 'exact',
  );
  const sample = { values: signals.map((value) => scaled(value)), knowledge };

  const { model, estimate } = fitLinearModel(normalFamily, sample, progress, logSizes);
  if (!(model.slope > model.scale / 10)) refuse('pod-not-rising', {}, ['data']);
  const estimatePod: PodEstimator = (quantity) =>
    estimate(({ location, slope, scale }) =>
      quantity({ mu: (scaled(threshold) - location) / slope, sigma: scale / slope }),
    );
  const bound = estimatePod(({ mu, sigma }) => mu + SCORE_90 * sigma).interval[1];
  const result = podResult(estimatePod, bound, { logSizes, found: rows.map((row) => signal.number(row) > threshold) });
  const diagnostics = residualDiagnostics(sample, logSizes, model, [scaled(floor), scaled(saturation)]);

  const pointsWhere = (exact: boolean): Point[] =>
    thinned(
      signals.flatMap((value, i): Point[] =>
        (knowledge[i] === 'exact') === exact ? [[Math.exp(logSizes[i]), value]] : [],
      ),
      600,
    );
  const line = evenSteps(...extent(logSizes), 40).map((x): Point => [
    Math.exp(x),
    unscaled(model.location + model.slope * x),
  ]);
  const signalPlot: FitPlot = {
    title: 'signalPlot',
    x: { name: 'size', measure: 'length', log: true },
    y: { name: { column: signal.name }, log: !linearSignal },
    series: [
      { name: 'fitted', style: 'line', points: line },
      { name: 'data', style: 'points', points: pointsWhere(true) },
      { name: 'censoredData', style: 'censored', points: pointsWhere(false) },
    ],
    rules: (['threshold', 'floor', 'saturation'] as const).flatMap((name) => {
      const value = fit[name];
      return value === undefined ? [] : [{ name, axis: 'y', value }];
    }),
  };

  return {
    rows: { used: rows.length, censored: knowledge.filter((each) => each !== 'exact').length, leftOut },
    ...result,
    parameters: [
      ...result.parameters,
      { name: 'intercept', ...estimate(({ location }) => location) },
      { name: 'slope', ...estimate(({ slope }) => slope) },
      { name: 'noise', ...exponentiated(estimate(({ scale }) => Math.log(scale))) },
    ],
    goodness: diagnostics.goodness,
    plots: [signalPlot, ...result.plots, ...diagnostics.plots],
    messages: [...messages, ...result.messages, ...diagnostics.messages],
  };
}
