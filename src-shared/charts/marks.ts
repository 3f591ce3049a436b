import type {
  LineSeriesOption,
  MarkAreaComponentOption,
  MarkLineComponentOption,
  MarkPointComponentOption,
} from 'echarts';
import type { Point } from '../../src-engine/input/fields';
import { decades, place, type Axis } from './axes';
import type { ChartContext } from './chart';
import { palettes } from './palette';
import { textStyle } from './text-style';

const LABEL_POSITIONS = {
  start: 'insideStartTop',
  end: 'insideEndTop',
  under: 'insideStartBottom',
  above: 'end',
} as const;

/** On a small chart, the share of the axis that a line of text takes. */
const THINNEST_LABELLED = 1 / 12;

/** A line across the plot, at a value of one axis. */
export interface Rule {
  axis: 'x' | 'y';
  value: number;
  label?: string;
  colour?: string;
  solid?: boolean;
  dotted?: boolean;
  /** Along the line at its start (the default) or its end, under its start, or above the plot. */
  labelAt?: keyof typeof LABEL_POSITIONS;
}

/** A stretch of the y axis, named in the right margin. Its ends may lie beyond the axis. */
export interface Band {
  from: number;
  to: number;
  label: string;
  colour: string;
}

export interface Marker {
  point: Point;
  label: string;
  /** Which side of the point the label stands on. */
  side: 'left' | 'right';
}

export interface Marks {
  rules?: Rule[];
  bands?: Band[];
  markers?: Marker[];
  /** A word written in the plot's lower right corner. */
  stamp?: string;
  /** A few words under the plot's right end, clear of all that is drawn. */
  footnote?: string;
}

type Entry<Option extends { data?: unknown[] }> = NonNullable<Option['data']>[number];

function ruleEntry(rule: Rule, [x, y]: [Axis, Axis], context: ChartContext): Entry<MarkLineComponentOption> {
  const color = rule.colour ?? palettes[context.theme].muted;
  const dashes = rule.dotted ? [1, 2] : [4, 3];
  return {
    ...(rule.axis === 'x' ? { xAxis: place(x, rule.value) } : { yAxis: place(y, rule.value) }),
    lineStyle: { color, width: 1, type: rule.solid ? 'solid' : dashes },
    label: {
      ...textStyle(context, color),
      show: rule.label !== undefined,
      formatter: () => rule.label ?? '',
      position: LABEL_POSITIONS[rule.labelAt ?? 'start'],
      distance: [6, 2],
    },
  };
}

/** A band that `yields` goes without its name where it would run into those of its neighbours. */
function bandEntries(band: Band, yields: boolean, y: Axis, context: ChartContext): Entry<MarkAreaComponentOption>[] {
  const { min = -Infinity, max = Infinity } = y.log ? decades(y.range, context) : y;
  const [from, to] = [Math.max(place(y, band.from), min), Math.min(place(y, band.to), max)];
  if (from >= to) return [];
  const itemStyle = { color: `${band.colour}1a` };
  const crowded = context.size !== 'full' && from > min && to < max && (to - from) / (max - min) < THINNEST_LABELLED;
  const label = {
    ...textStyle(context, band.colour),
    show: !(crowded && yields),
    fontWeight: 600,
    position: 'right' as const,
  };
  return [[{ yAxis: from, itemStyle, label: { ...label, formatter: () => band.label } }, { yAxis: to }]];
}

function markerEntry(marker: Marker, [x, y]: [Axis, Axis], context: ChartContext): Entry<MarkPointComponentOption> {
  const { surface, text } = palettes[context.theme];
  return {
    name: marker.label,
    coord: [place(x, marker.point[0]), place(y, marker.point[1])],
    symbolSize: 8,
    itemStyle: { color: surface, borderColor: text, borderWidth: 1.5 },
    label: {
      ...textStyle(context),
      formatter: () => marker.label,
      position: marker.side,
      // Risk rises with time, so the curve leaves the upper left and the lower right free.
      offset: [0, marker.side === 'left' ? -10 : 10],
      backgroundColor: `${surface}d9`,
      padding: [2, 3],
      borderRadius: 2,
    },
  };
}

function stampEntry(stamp: string, context: ChartContext): Entry<MarkPointComponentOption> {
  const style = textStyle(context, palettes[context.theme].muted);
  return {
    name: stamp,
    x: '97%',
    y: '88%',
    relativeTo: 'coordinate',
    symbolSize: 1,
    itemStyle: { color: 'transparent' },
    label: {
      ...style,
      formatter: () => stamp,
      position: 'left',
      distance: 0,
      fontSize: 14,
      fontWeight: 600,
      opacity: 0.75,
    },
  };
}

function footnoteEntry(footnote: string, drop: number, context: ChartContext): Entry<MarkPointComponentOption> {
  const label = { ...textStyle(context), fontWeight: 600, position: [0, 24 + drop], align: 'right' as const };
  return { ...stampEntry(footnote, context), x: '100%', y: '100%', label: { ...label, formatter: () => footnote } };
}

/** An empty series that carries the marks, so that they stay when the legend hides a curve. The x axis lies `drop` pixels low. */
export function marksOption(marks: Marks, axes: [Axis, Axis], context: ChartContext, drop = 0): LineSeriesOption {
  const { rules = [], bands = [], markers = [], stamp, footnote } = marks;
  const points = markers.map((marker) => markerEntry(marker, axes, context));
  if (footnote) points.push(footnoteEntry(footnote, drop, context));
  return {
    type: 'line',
    data: [],
    markArea: {
      silent: true,
      z: 0,
      data: bands.flatMap((band, i) => bandEntries(band, i % 2 === 1, axes[1], context)),
    },
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      z: 2,
      data: rules.map((rule) => ruleEntry(rule, axes, context)),
    },
    markPoint: { silent: true, symbol: 'circle', data: stamp ? [...points, stampEntry(stamp, context)] : points },
  };
}
