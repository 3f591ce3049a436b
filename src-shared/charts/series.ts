import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { Point } from '../../src-engine/input/fields';
import { place, type Axis } from './axes';
import type { ChartContext } from './chart';
import { palettes } from './palette';

/** The strokes differ in greyscale too. `highlight` is a broad band that lies under another curve. */
const STROKES = {
  solid: { type: 'solid', width: 2 },
  dashed: { type: [6, 3], width: 1.5 },
  dotted: { type: [1.5, 2.5], width: 1.5 },
  thin: { type: 'solid', width: 1 },
  dashDotted: { type: [7, 2, 1.5, 2], width: 1.5 },
  highlight: { type: 'solid', width: 8, opacity: 0.35 },
} satisfies Record<string, LineSeriesOption['lineStyle']>;

export interface Series {
  name: string;
  points: Point[];
  style: keyof typeof STROKES | 'points' | 'hollow';
  tone?: 'primary' | 'secondary';
  /** Shades the area under the curve. */
  filled?: boolean;
  /** Read against the right-hand axis. */
  right?: boolean;
}

export type Look = Pick<Series, 'style' | 'tone'>;

const CROWDED = 30;

/** Each datum is its place on the two axes, then its own two values for the read-out. */
export function seriesOption(
  { name, points, style, tone = 'primary', filled, right }: Series,
  [x, y]: [Axis, Axis],
  context: ChartContext,
): LineSeriesOption | ScatterSeriesOption {
  const color = palettes[context.theme][tone];
  const shared = {
    name,
    data: points.map((point) => [place(x, point[0]), place(y, point[1]), ...point]),
    encode: { x: 0, y: 1 },
    yAxisIndex: right ? 1 : 0,
    itemStyle: { color, opacity: 1 },
    emphasis: { disabled: true },
    z: tone === 'primary' ? 4 : 3,
  };
  if (style === 'hollow') {
    const itemStyle = { color: palettes[context.theme].surface, borderColor: color, borderWidth: 1, opacity: 1 };
    return { ...shared, type: 'scatter', symbolSize: 6, itemStyle, progressive: 0 };
  }
  // One point makes no line.
  if (style === 'points' || points.length === 1)
    return { ...shared, type: 'scatter', symbolSize: points.length > CROWDED ? 4 : 6, large: true, progressive: 0 };
  return {
    ...shared,
    type: 'line',
    symbol: 'none',
    lineStyle: { color, ...STROKES[style], ...(context.size === 'thumbnail' && { width: 1.25 }) },
    ...(filled && { areaStyle: { color, opacity: 0.08 } }),
  };
}
