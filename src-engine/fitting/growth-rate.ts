import { sizeFactor } from '../input/column-units';
import type { Point } from '../input/fields';
import { message, refuse, type Message } from '../messages/message';
import { thinned } from '../numerics/grid';
import { fitLine } from '../numerics/regression';
import { extent, rSquared } from '../numerics/statistics';
import { Column, completeRows } from './columns';
import { describeNormal } from './normal';
import type { FitPlot, ModelResult } from './result';
import type { FitOf } from './schema';

interface Measurements {
  /** Each specimen's times and ln sizes, by its name. */
  specimens: Map<string, Point[]>;
  used: number;
  leftOut: number;
  messages: Message[];
}

function longForm(size: Column, time: Column, specimen: Column): Measurements {
  const { rows, leftOut, messages } = completeRows([size, time, specimen], 4);
  const specimens = new Map<string, Point[]>();
  for (const row of rows) {
    const name = String(specimen.cell(row));
    const points = specimens.get(name) ?? [];
    points.push([time.number(row), Math.log(size.positive(row))]);
    specimens.set(name, points);
  }
  return { specimens, used: rows.length, leftOut, messages };
}

/** Every other column is one specimen's times. */
function wideForm(size: Column): Measurements {
  const { records } = size;
  const { rows, leftOut, messages } = completeRows([size], 2);
  const specimens = new Map<string, Point[]>();
  let cells = 0;
  records.columns.forEach((name, index) => {
    if (index === size.index) return;
    const time = new Column(records, index + 1, 'data');
    const own = rows.filter((row) => time.has(row));
    cells += rows.length - own.length;
    if (own.length > 0)
      specimens.set(
        name,
        own.map((row) => [time.number(row), Math.log(size.positive(row))]),
      );
  });
  if (cells > 0) messages.push(message('warning', 'cells-left-out', { cells }, ['data']));
  return { specimens, used: rows.length, leftOut, messages };
}

function rateOf([specimen, points]: [string, Point[]]): number {
  const [first, last] = extent(points.map(([time]) => time));
  if (first === last) refuse('specimen-too-short', { specimen }, ['data']);
  const [smallest, largest] = extent(points.map(([, logSize]) => logSize));
  const { slope } = fitLine(points);
  return slope > 0 && largest > smallest ? slope : refuse('specimen-not-growing', { specimen }, ['data']);
}

/** For each specimen the slope Q of ln a on time; then a normal distribution of ln Q. */
export function fitGrowthRate(fit: FitOf<'growth-rate'>): ModelResult {
  const { data, time, specimen, perHour = 1 } = fit;
  const size = new Column(data, fit.size, 'size');
  const { specimens, used, leftOut, messages } =
    time === undefined || specimen === undefined
      ? wideForm(size)
      : longForm(size, new Column(data, time, 'time'), new Column(data, specimen, 'specimen'));
  if (specimens.size < 2) refuse('too-few-specimens', { specimens: specimens.size }, ['data']);

  const logRates = [...specimens].map((entry) => Math.log(perHour * rateOf(entry)));
  const { mean, sd, intervals, ...diagnostics } = describeNormal(logRates, { name: 'logRate' });
  const inHours = fit.perHour !== undefined || fit.timeUnit === 'hours';

  const all = [...specimens.values()];
  const factor = sizeFactor(fit.sizeUnit, fit.units);
  const place = ([at, logSize]: Point): Point => [at / perHour, factor * Math.exp(logSize)];
  const lines = thinned(all, 12).map((points) => {
    const { intercept, slope } = fitLine(points);
    return extent(points.map(([at]) => at)).map((at) => place([at, intercept + slope * at]));
  });
  const specimensPlot: FitPlot = {
    title: 'specimensPlot',
    x: inHours ? { name: 'flightTime', measure: 'hours' } : { name: 'time' },
    y: { name: 'size', measure: 'length', log: true },
    series: [
      { name: 'data', style: 'points', points: thinned(all, 80).flatMap((points) => thinned(points, 12).map(place)) },
      ...lines.map((points) => ({ name: 'fitted', style: 'bound', points }) as const),
    ],
  };

  return {
    rows: { used, censored: 0, leftOut },
    logRate: { mean, sd },
    intervals,
    parameters: [
      { name: 'logRateMean', value: mean, interval: intervals.mean },
      { name: 'logRateSd', value: sd, interval: intervals.sd },
      { name: 'specimens', value: specimens.size },
    ],
    inputs: { growthScatter: sd, ...(inHours && { logRate: { mean, sd, testCracks: specimens.size } }) },
    goodness: [...diagnostics.goodness, { name: 'lowestR2', value: extent(all.map(rSquared))[0] }],
    plots: [specimensPlot, ...diagnostics.plots],
    messages: [
      ...messages,
      ...diagnostics.messages,
      ...(inHours ? [] : [message('info', 'rate-not-per-hour', {}, ['perHour'])]),
    ],
  };
}
