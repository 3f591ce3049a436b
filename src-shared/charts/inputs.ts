import type { Point } from '../../src-engine/input/fields';
import { unitSymbol, type Units } from '../../src-engine/input/units';
import type {
  DensityPicture,
  FlawPicture,
  GeometryPicture,
  GrowthPicture,
  PodPicture,
} from '../../src-engine/risk/result';
import type { InputStatus } from '../project/provenance';
import { logRange, type Axis } from './axes';
import type { Chart, ChartContext } from './chart';
import type { Rule } from './marks';
import { plotChart, type Plot } from './plot';

/** Draws one input. A `status` is written on the chart. */
export type InputChart<Picture> = (
  picture: Picture,
  units: Units,
  context: ChartContext,
  status?: InputStatus,
) => Chart;

export function inputChart<Picture>(
  plot: (picture: Picture, units: Units, context: ChartContext) => Plot,
): InputChart<Picture> {
  return (picture, units, context, status) =>
    plotChart({ ...plot(picture, units, context), stamp: status && context.wording.t(`statuses.${status}`) }, context);
}

const ordinates = (points: Point[]): number[] => points.map(([, y]) => y);

function sizeAxis(units: Units, { wording }: ChartContext): Axis {
  return { name: wording.t('charts.axes.size'), unit: units.length, min: 0 };
}

export function criticalRules(
  axis: Rule['axis'],
  size: number | undefined,
  units: Units,
  context: ChartContext,
): Rule[] {
  if (size === undefined) return [];
  const label = context.wording.t('charts.marks.criticalSize', { size, unit: units.length });
  return [{ axis, value: size, label, labelAt: axis === 'x' ? 'above' : 'start' }];
}

/** The distribution, and on a logarithmic axis its exceedance: the tail that carries the risk. */
export const flawChart = inputChart<FlawPicture>(({ cumulative, exceedance, points = [] }, units, context) => {
  const { t, format } = context.wording;
  const range = logRange(ordinates(exceedance), 28, [1]);
  return {
    title: t('roles.flaw'),
    x: sizeAxis(units, context),
    y: { name: t('charts.axes.cumulative'), min: 0, max: 1 },
    right: { name: t('charts.axes.exceedance'), log: true, range, write: (value) => format.risk(value) },
    series: [
      { name: t('charts.series.distribution'), points: cumulative, style: 'solid' },
      { name: t('charts.series.exceedance'), points: exceedance, style: 'dashed', tone: 'secondary', right: true },
      { name: t('charts.series.points'), points, style: 'points' },
    ],
  };
});

/** Sizes are on a logarithmic axis, where the exponential extension is straight and its fit can be judged. */
export const growthChart = inputChart<GrowthPicture>(({ points, curve, extension, criticalSize }, units, context) => {
  const { t } = context.wording;
  const { fitted = [], extrapolated = [] } = extension ?? {};
  const sizes = ordinates([...points, ...extrapolated]);
  const size = sizeAxis(units, context);
  // A table that starts at size 0 has no extension, and no place on a logarithmic axis.
  const logarithmic = extension !== undefined && context.size !== 'thumbnail';
  const headroom = criticalSize === undefined ? [] : [2 * criticalSize];
  return {
    title: t('roles.growth'),
    x: { name: t('charts.axes.time'), unit: t('unitNames.hours') },
    y: logarithmic ? { name: size.name, unit: size.unit, log: true, range: logRange(sizes, 6, headroom) } : size,
    series: [
      { name: t('charts.series.curve'), points: curve, style: 'solid' },
      { name: t('charts.series.points'), points, style: 'points' },
      { name: t('charts.series.fitted'), points: fitted, style: 'highlight', tone: 'secondary' },
      { name: t('charts.series.extrapolated'), points: extrapolated, style: 'dashed', tone: 'secondary' },
    ],
    rules: criticalRules('y', criticalSize, units, context),
  };
});

export const geometryChart = inputChart<GeometryPicture>((picture, units, context) => {
  const { t } = context.wording;
  const { points, extrapolated, criticalSize, criticalFactor } = picture;
  const rules = criticalRules('x', criticalSize, units, context);
  if (criticalFactor !== undefined) {
    rules.push({ axis: 'y', value: criticalFactor, label: t('charts.marks.criticalFactor') });
  }
  return {
    title: t('roles.geometry'),
    x: sizeAxis(units, context),
    y: { name: t('charts.axes.factor'), unit: unitSymbol('geometry', units), min: 0 },
    series: [
      { name: t('charts.series.curve'), points, style: 'solid' },
      { name: t('charts.series.points'), points, style: 'points' },
      { name: t('charts.series.extrapolated'), points: extrapolated, style: 'dashed', tone: 'secondary' },
    ],
    rules,
  };
});

function densityChart(role: 'toughness' | 'maxStress', centreName: 'mean' | 'mode'): InputChart<DensityPicture> {
  return inputChart(({ density, centre }, units, { wording: { t } }) => {
    const unit = unitSymbol(role === 'toughness' ? 'toughness' : 'stress', units);
    const scattered = density.length > 0;
    const name = t(scattered ? 'charts.axes.density' : 'charts.axes.cumulative');
    // With no scatter, all the probability stands at one value.
    const spike = [0, 1].map((height): Point => [centre, height]);
    return {
      title: t(`roles.${role}`),
      x: { name: t(`roles.${role}`), unit, ...(!scattered && { min: 0, max: 2 * centre }) },
      y: { name, min: 0, ...(!scattered && { max: 1 }) },
      series: [{ name, points: scattered ? density : spike, style: 'solid', filled: scattered }],
      rules: [
        { axis: 'x', value: centre, label: t(`charts.marks.${centreName}`, { value: centre }), labelAt: 'above' },
      ],
    };
  });
}

export const toughnessChart = densityChart('toughness', 'mean');

export const maxStressChart = densityChart('maxStress', 'mode');

export const speedChart = inputChart<DensityPicture>(({ density, centre }, _units, { wording: { t } }) => ({
  title: t('fields.growthScatter'),
  x: { name: t('scatter.speed') },
  y: { name: t('charts.axes.density'), min: 0 },
  series: [{ name: t('charts.axes.density'), points: density, style: 'solid', filled: true }],
  rules: [{ axis: 'x', value: centre, label: t('scatter.median'), labelAt: 'above' }],
}));

export const podChart = inputChart<PodPicture>(({ curve }, units, context) => {
  const { t } = context.wording;
  return {
    title: t('roles.pod'),
    x: sizeAxis(units, context),
    y: { name: t('charts.axes.pod'), min: 0, max: 1 },
    series: [{ name: t('charts.axes.pod'), points: curve, style: 'solid' }],
  };
});
