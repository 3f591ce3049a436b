import { GeometryCurve } from '../fracture/geometry';
import { lawLength, spectrumGrowth } from '../fracture/growth-law';
import { handbookSolution } from '../fracture/handbook';
import { rainflow, turningPoints } from '../fracture/rainflow';
import { levelsOf, type Level } from '../fracture/spectrum-levels';
import { unclosedMessages } from '../fracture/unclosed-history';
import { stressFactor } from '../input/column-units';
import type { Point } from '../input/fields';
import { message, refuse, type Message } from '../messages/message';
import { gaussRule, integrate } from '../numerics/gauss';
import { breaksWithin, evenSteps, thinned } from '../numerics/grid';
import { extent, sum } from '../numerics/statistics';
import type { Progress } from '../progress';
import { Column, completeRows } from './columns';
import type { FitPlot, ModelResult } from './result';
import type { FitOf } from './schema';

type GrowthFit = FitOf<'growth-curve'>;

const STEPS = 200;

const tidy = (value: number): number => Number(value.toPrecision(9));
const logSteps = (from: number, to: number): number[] => evenSteps(Math.log(from), Math.log(to), STEPS).map(Math.exp);

/** K/σ as a table for a control point, and as exactly as it is known. */
function geometryOf(fit: GrowthFit): { table: GeometryCurve; factorAt: (size: number) => number; finalSize: number } {
  const checkedEnd = (end: number): number => {
    if (fit.initialSize >= end) refuse('beyond-geometry', { end }, ['initialSize']);
    if ((fit.finalSize ?? end) > end * (1 + 1e-12)) refuse('beyond-geometry', { end }, ['finalSize']);
    if ((fit.finalSize ?? end) <= fit.initialSize * 1.001)
      refuse('above-required', { limit: fit.initialSize }, ['finalSize']);
    return fit.finalSize ?? end;
  };
  if (!fit.handbook) {
    const table = new GeometryCurve(fit.geometry ?? refuse('one-geometry', {}, ['geometry']));
    return { table, factorAt: (size) => table.factorAt(size), finalSize: checkedEnd(table.lastSize) };
  }
  const { beta, reach } = handbookSolution(fit.handbook);
  const finalSize = checkedEnd(reach);
  const factorAt = (size: number): number => Math.sqrt(Math.PI * size * lawLength(fit.units)) * beta(size);
  const points = logSteps(fit.initialSize, finalSize).map((size): Point => [tidy(size), tidy(factorAt(size))]);
  return { table: new GeometryCurve({ points }), factorAt, finalSize };
}

function lawMessages({ law }: GrowthFit, table: GeometryCurve, largestRange: number, finalSize: number): Message[] {
  if (law.type !== 'table') return [];
  const [start, end] = [law.points[0][0], law.points[law.points.length - 1][0]];
  const size = table.sizeAt(end / largestRange);
  return [
    message('info', 'law-starts-late', { start }, ['law']),
    ...(size < finalSize ? [message('warning', 'law-extrapolated', { end, size }, ['law'])] : []),
  ];
}

function plotsOf(history: number[], levels: Level[], growth: Point[], geometry: Point[]): FitPlot[] {
  const size = { name: 'size', measure: 'length' } as const;
  const curve = (points: Point[]): FitPlot['series'] => [{ name: 'curve', style: 'line', points }];
  const exceedances = levels.map(({ stress }, i): Point => [
    sum(levels.slice(0, i + 1).map(({ cycles }) => cycles)),
    stress,
  ]);
  return [
    { title: 'growthPlot', x: { name: 'flightTime', measure: 'hours' }, y: size, series: curve(growth) },
    {
      title: 'spectrumPlot',
      x: { name: 'cyclesAbove', log: true },
      y: { name: 'range', measure: 'stress' },
      series: [{ name: 'data', style: 'points', points: exceedances }],
    },
    {
      title: 'historyPlot',
      x: { name: 'turningPoint' },
      y: { name: 'stress', measure: 'stress' },
      series: curve(
        turningPoints(history.slice(0, 20_000))
          .slice(0, 300)
          .map((stress, i) => [i + 1, stress]),
      ),
    },
    {
      title: 'geometryPlot',
      x: size,
      y: { name: 'factor', measure: 'geometry' },
      series: curve(thinned(geometry, 1000)),
    },
  ];
}

/** Counts a stress history by rainflow, and integrates da/dN along K/σ while the history repeats. */
export function fitGrowthCurve(fit: GrowthFit, progress: Progress): ModelResult {
  const column = new Column(fit.data, fit.column, 'column');
  const { rows, leftOut, messages } = completeRows([column], 0);
  const scale = (fit.stressFactor ?? 1) * stressFactor('stress', fit.stressUnit, fit.units);
  const history = rows.map((row) => scale * column.number(row));
  const cycles = rainflow(history);
  if (cycles.length === 0) refuse('no-cycles', {}, ['data']);

  const { table, factorAt, finalSize } = geometryOf(fit);
  const { perPass, onsets } = spectrumGrowth(cycles, fit.law);
  const hoursPerSize = (size: number): number => {
    const hours = (fit.hours * lawLength(fit.units)) / perPass(factorAt(size));
    return hours * size < 1e11 ? hours : refuse('no-growth-at', { size }, ['law']);
  };
  const corners = [
    ...(fit.geometry ? thinned(table.kinks(), 1000) : []),
    ...onsets.map((factor) => table.sizeAt(factor)),
  ];
  const sizes = breaksWithin(fit.initialSize, finalSize, [...logSteps(fit.initialSize, finalSize), ...corners]);
  const points: Point[] = [[0, fit.initialSize]];
  let time = 0;
  for (let i = 1; i < sizes.length; i++) {
    progress(i / sizes.length);
    time += integrate(hoursPerSize, sizes[i - 1], sizes[i], gaussRule(3));
    // Where a step takes no time to speak of, the larger size stands for both.
    if (tidy(time) <= points[points.length - 1][0] && points.length > 1) points.pop();
    points.push([tidy(time), tidy(sizes[i])]);
  }

  const [valley, peak] = extent(history);
  const levels = levelsOf(cycles, peak - valley);
  const [growth, geometry] = [{ points }, { points: table.points }];
  const repeats = time / fit.hours;
  return {
    rows: { used: rows.length, censored: 0, leftOut },
    growth,
    geometry,
    spectrum: { hours: fit.hours, levels },
    inputs: { growth, geometry },
    parameters: [
      { name: 'growthTime', measure: 'hours', value: time },
      { name: 'finalSize', measure: 'length', value: finalSize },
      { name: 'cycles', value: sum(cycles.map(({ count }) => count)) },
      { name: 'largestRange', measure: 'stress', value: peak - valley },
      { name: 'largestPeak', measure: 'stress', value: peak },
    ],
    goodness: [],
    plots: plotsOf(history, levels, points, table.points),
    messages: [
      ...messages,
      message('info', 'no-retardation', {}, ['law']),
      ...lawMessages(fit, table, peak - Math.max(0, valley), finalSize),
      ...unclosedMessages(history, cycles, (own) => spectrumGrowth(own, fit.law).perPass(factorAt(fit.initialSize))),
      ...(repeats < 10 ? [message('warning', 'few-repeats', { repeats }, ['hours'])] : []),
    ],
  };
}
