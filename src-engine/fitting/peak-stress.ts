import { HOURS_IN } from '../input/column-units';
import type { Point } from '../input/fields';
import { message, refuse } from '../messages/message';
import { evenSteps, thinned } from '../numerics/grid';
import { extent, mean, sampleSd } from '../numerics/statistics';
import type { Progress } from '../progress';
import { Column, completeRows, optionalColumn } from './columns';
import { censoredBelow, fitDistribution } from './distributions';
import { normalIntervals } from './normal';
import type { Figure, FitPlot, ModelResult } from './result';
import type { FitOf } from './schema';
import { fitTransfer, transferForms } from './transfer';

type PeakStressFit = FitOf<'peak-stress'>;
type Part = Pick<ModelResult, 'parameters' | 'messages'>;
type Scaling = Part &
  Pick<ModelResult, 'transfer' | 'goodness' | 'plots'> & { stressAt: (loadFactor: number) => number };

function proportional({ stressAtOneG }: PeakStressFit): Scaling {
  return {
    stressAt: (loadFactor) => stressAtOneG * loadFactor,
    transfer: { type: 'proportional', coefficients: [0, 1], factor: stressAtOneG },
    parameters: [],
    goodness: [],
    plots: [],
    messages: [message('info', 'proportional-stress', {}, ['testFlights'])],
  };
}

/** The test flights' transfer function, scaled so that n_z = 1 gives the finite-element stress. */
function scaledTransfer(fit: PeakStressFit, [from, to]: [number, number]): Scaling {
  const { testFlights, testLoadFactor, testStress, transfer: type = 'linear' } = fit;
  if (!testFlights || testLoadFactor === undefined || testStress === undefined) return proportional(fit);
  const form = transferForms[type];
  const loadFactor = new Column(testFlights, testLoadFactor, 'testLoadFactor');
  const stress = new Column(testFlights, testStress, 'testStress');
  const { rows, messages } = completeRows([loadFactor, stress], form.names.length + 1, 'testFlights');
  const points = rows.map((row): Point => [
    type === 'power' ? loadFactor.positive(row) : loadFactor.number(row),
    stress.number(row),
  ]);
  const { coefficients, estimate, rSquared } = fitTransfer(type, points);

  const gaugeAt = (x: number): number => form.at(coefficients, x);
  const atOneG = estimate((moved) => form.at(moved, 1));
  const uncertainty = Math.abs((atOneG.interval[1] - atOneG.value) / atOneG.value);
  if (!(uncertainty < 1) || Math.abs(atOneG.value) < 1e-6 * Math.abs(gaugeAt(to))) {
    refuse('transfer-zero-at-one-g', { stress: atOneG.value }, ['transfer']);
  }
  const factor = fit.stressAtOneG / atOneG.value;
  const stresses = evenSteps(from, to, 100).map((x) => factor * gaugeAt(x));
  if (from < to && !stresses.slice(1).every((value, i) => value > stresses[i])) {
    refuse('transfer-not-rising', { from, to }, ['transfer']);
  }

  const [lowest, tested] = extent(points.map(([x]) => x));
  if (to > 1.1 * tested)
    messages.push(message('warning', 'transfer-extrapolated', { tested, recorded: to }, ['testFlights']));
  if (uncertainty > 0.02)
    messages.push(message('warning', 'transfer-uncertain', { percent: 100 * uncertainty }, ['testFlights']));
  const line = evenSteps(Math.min(1, lowest), Math.max(tested, to), 40).map((x): Point => [x, gaugeAt(x)]);
  const plot: FitPlot = {
    title: 'transferPlot',
    x: { name: 'loadFactor' },
    y: { name: 'gaugeStress' },
    series: [
      { name: 'fitted', style: 'line', points: line },
      { name: 'data', style: 'points', points: thinned(points, 600) },
    ],
    rules: fit.above === undefined ? [] : [{ name: 'threshold', axis: 'x', value: fit.above }],
  };
  return {
    stressAt: (x) => factor * gaugeAt(x),
    transfer: { type, coefficients, factor },
    parameters: [
      ...form.names.map((name, j): Figure => ({ name, ...estimate((moved) => moved[j]) })),
      { name: 'stressScaling', value: factor },
    ],
    goodness: [{ name: 'transferR2', value: rSquared }],
    plots: [plot],
    messages,
  };
}

function meanFlight({ data, duration, durationUnit = 'hours' }: PeakStressFit): Part & { flightHours?: number } {
  const column = optionalColumn(data, duration, 'duration');
  if (!column) return { parameters: [], messages: [] };
  const { rows, leftOut } = completeRows([column], 2, 'duration');
  const hours = rows.map((row) => HOURS_IN[durationUnit] * column.nonNegative(row));
  const flightHours = mean(hours) || column.refuseAt(rows[0], 'cell-not-positive');
  const interval = normalIntervals(flightHours, sampleSd(hours), hours.length).mean;
  return {
    flightHours,
    parameters: [{ name: 'flightHours', measure: 'hours', value: flightHours, interval }],
    messages: [
      ...(leftOut > 0 ? [message('warning', 'durations-left-out', { rows: leftOut }, ['duration'])] : []),
      ...(flightHours > 20
        ? [message('warning', 'suspect-flight-length', { hours: flightHours }, ['durationUnit'])]
        : []),
    ],
  };
}

/** Woch's chain from each flight's largest load factor to the Gumbel distribution of a location's peak stress. */
export function fitPeakStress(fit: PeakStressFit, progress: Progress): ModelResult {
  const column = new Column(fit.data, fit.loadFactor, 'loadFactor');
  const selection = completeRows([column], 2);
  const { values, knowledge } = censoredBelow(
    selection.rows.map((row) => column.number(row)),
    fit.above,
  );
  const { stressAt, transfer, ...scaling } = scaledTransfer(fit, extent(values));
  const { flightHours, ...flight } = meanFlight(fit);
  const sample = { values: values.map(stressAt), knowledge };
  const gumbel = fitDistribution('gumbel', sample, selection, { name: 'peakStress', measure: 'stress' }, progress);
  return {
    ...gumbel,
    transfer,
    flightHours,
    inputs: { ...gumbel.inputs, ...(flightHours !== undefined && { flightHours }) },
    parameters: [...gumbel.parameters, ...flight.parameters, ...scaling.parameters],
    goodness: [...gumbel.goodness, ...scaling.goodness],
    plots: [...gumbel.plots, ...scaling.plots],
    messages: [...gumbel.messages, ...flight.messages, ...scaling.messages],
  };
}
