import type { Point } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import { roundStep } from '../../src-engine/numerics/grid';
import type { LifePoint, ParisResult, WeighedLevel } from '../../src-engine/studies/paris-life/result';
import type { InputStatus } from '../project/provenance';
import type { Wording } from '../translation';
import { logRange, type Axis } from './axes';
import type { CaptionedChart } from './chart';
import { plotChart, type Plot } from './plot';
import type { Series } from './series';

export function captioned(plot: Plot, { t }: Wording, status?: InputStatus): CaptionedChart {
  const stamp = status && t(`statuses.${status}`);
  return { caption: plot.title, build: (context) => plotChart({ ...plot, stamp }, context) };
}

const sizeAxis = ({ length }: Units, { t }: Wording): { name: string; unit: string } => ({
  name: t('fields.size'),
  unit: length,
});

/** Round ends for an axis that does not start at 0. */
function around(from: number, to: number): { min: number; max: number } {
  const step = roundStep(from, to, 6);
  const multiple = (count: number): number => Number((count * step).toPrecision(12));
  return { min: multiple(Math.floor(from / step)), max: multiple(Math.ceil(to / step)) };
}

export function spectrumPlot(levels: WeighedLevel[], units: Units, { t }: Wording): Plot {
  const [cycles, share] = [t('fields.cycles'), t('paris.charts.share')];
  const shares = levels.filter((level) => level.share > 0).map((level): Point => [level.stress, 100 * level.share]);
  return {
    title: t('paris.charts.spectrum'),
    x: { name: t('fields.stress'), unit: units.stress, min: 0 },
    y: { name: cycles, min: 0 },
    right: { name: share, unit: '%', min: 0 },
    series: [
      { name: cycles, style: 'points', points: levels.map((level) => [level.stress, level.cycles]) },
      { name: share, style: 'hollow', tone: 'secondary', right: true, points: shares },
    ],
  };
}

export function lawPlot(points: Point[], units: Units, wording: Wording): Plot {
  const name = wording.t('paris.charts.perCycle');
  const growths = points.map(([, growth]) => growth);
  return {
    title: wording.t('paris.charts.law'),
    x: sizeAxis(units, wording),
    y: { name, unit: units.length, log: true, range: logRange(growths, 12) },
    series: [{ name, style: 'solid', points }],
  };
}

/** The risk first, as it carries the conclusion. */
export function lifePlots(result: ParisResult, wording: Wording): Plot[] {
  const { t, format } = wording;
  const { units, limitSize, rise, crack, sizeDensity, allowedRisk, safeLife } = result;
  const hours = t('unitNames.hours');
  const time = { name: t('paris.charts.time'), unit: hours, write: (value: number) => format.number(value, 6) };
  const [first, last] = [rise[0].time, rise[rise.length - 1].time];
  // The safe life's label needs room at the left.
  const riseAxis = { ...time, ...around(Math.max(0, first - (last - first) / 10), last) };
  const density = (unit: string): Axis => ({
    name: t('paris.charts.densityAxis'),
    unit: t('paris.charts.per', { unit }),
  });
  const both = (passage: (point: LifePoint) => number, paper: (point: LifePoint) => number): Series[] => [
    { name: t('paris.models.firstPassage'), style: 'solid', points: rise.map((at) => [at.time, passage(at)]) },
    {
      name: t('paris.models.paper'),
      style: 'dashed',
      tone: 'secondary',
      points: rise.map((at) => [at.time, paper(at)]),
    },
  ];
  const limit = { value: limitSize, label: t('fields.limitSize') };
  const plots: Plot[] = [
    {
      title: t('paris.charts.risk'),
      x: riseAxis,
      y: {
        name: t('paris.charts.riskAxis'),
        log: true,
        range: [allowedRisk / 1000, 1],
        write: (risk) => format.risk(risk),
      },
      series: both(
        (at) => at.firstPassageRisk,
        (at) => at.risk,
      ),
      rules: [{ axis: 'y', value: allowedRisk, label: t('fields.allowedRisk'), labelAt: 'end' }],
      markers: [{ point: [safeLife, allowedRisk], label: t('paris.charts.life', { life: safeLife }), side: 'left' }],
    },
    {
      title: t('paris.charts.density'),
      x: riseAxis,
      y: density(hours),
      series: both(
        (at) => at.firstPassageDensity,
        (at) => at.density,
      ),
    },
    {
      title: t('paris.charts.crack'),
      x: { ...time, min: 0 },
      y: { ...sizeAxis(units, wording), min: 0 },
      series: [
        { name: t('paris.charts.mean'), style: 'solid', points: crack.mean },
        { name: t('paris.charts.high'), style: 'dashed', tone: 'secondary', points: crack.high },
        { name: t('paris.charts.low'), style: 'dotted', tone: 'secondary', points: crack.low },
      ],
      rules: [{ axis: 'y', ...limit }],
    },
  ];
  if (!sizeDensity) return plots;
  const { points } = sizeDensity;
  const [from, to] = [points[0][0], points[points.length - 1][0]];
  // A limit that lies far off would squeeze the density into a line.
  const near = limitSize > 2 * from - to && limitSize < 2 * to - from;
  const ends = near ? around(Math.min(from, limitSize), Math.max(to, limitSize)) : around(from, to);
  const sizePlot: Plot = {
    title: t('paris.charts.sizeDensity', { time: sizeDensity.time }),
    x: { ...sizeAxis(units, wording), ...ends },
    y: density(units.length),
    series: [{ name: t('paris.charts.densityAxis'), style: 'solid', filled: true, points }],
    rules: near ? [{ axis: 'x', ...limit }] : [],
  };
  return [...plots, sizePlot];
}
