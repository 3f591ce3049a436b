import type { FitAxis, FitPlot } from '../../src-engine/fitting/result';
import type { Point } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import { sizeUnitOf, stressUnitOf } from '../importing/column-headers';
import { measureUnit } from '../results/fit';
import type { InputStatus } from '../project/provenance';
import type { Wording } from '../translation';
import { logRange, type Axis } from './axes';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';
import type { Look } from './series';

const DECADES = 12;

const LOOKS: Record<FitPlot['series'][number]['style'], Look> = {
  points: { style: 'points', tone: 'secondary' },
  censored: { style: 'hollow', tone: 'secondary' },
  line: { style: 'solid' },
  bound: { style: 'dashed', tone: 'secondary' },
};

/** A header less the unit that it ends in, since the axis bears the result's, which may be another. */
function bareName(header: string): string {
  const [, name = header, unit = ''] = /^(.+?)\s?[([]([^[\]()]{1,20})[)\]]$/.exec(header) ?? [];
  const column = { name, unit, type: 'number', missing: 0 } as const;
  return (sizeUnitOf(column) ?? stressUnitOf(column)) ? name : header;
}

function axisOf(plot: FitPlot, side: 'x' | 'y', units: Units | undefined, wording: Wording): Axis {
  const { name, measure, log }: FitAxis = plot[side];
  const unit = measureUnit(measure, units, wording);
  const title = {
    name: typeof name === 'string' ? wording.t(`terms.${name}`) : unit ? bareName(name.column) : name.column,
    unit,
  };
  if (name === 'cumulative' || name === 'pod') return { ...title, min: 0, max: 1 };
  if (!log) return title;
  const coordinate = (point: Point): number => point[side === 'x' ? 0 : 1];
  const values = plot.series.flatMap(({ points }) => points.map(coordinate));
  return { ...title, log, range: logRange(values, DECADES) };
}

/** Any plot of any fit. A `status` is written on the chart. */
export function fitChart(plot: FitPlot, units: Units | undefined, context: ChartContext, status?: InputStatus): Chart {
  const { wording } = context;
  const { t } = wording;
  return plotChart(
    {
      title: t(`terms.${plot.title}`),
      x: axisOf(plot, 'x', units, wording),
      y: axisOf(plot, 'y', units, wording),
      series: plot.series.map(({ name, style, points }) => ({ name: t(`terms.${name}`), points, ...LOOKS[style] })),
      rules: plot.rules?.map(({ name, axis, value }) => ({
        axis,
        value,
        label: t(`terms.${name}`),
        labelAt: axis === 'x' ? 'above' : 'end',
      })),
      stamp: status && t(`statuses.${status}`),
    },
    context,
  );
}
