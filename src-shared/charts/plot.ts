import type { CustomSeriesOption, EChartsOption } from 'echarts';
import { axisOption, withUnit, type Axis } from './axes';
import type { Chart, ChartContext } from './chart';
import { marksOption, type Marks } from './marks';
import { palettes } from './palette';
import { seriesOption, type Series } from './series';
import { textStyle } from './text-style';

/** A drawing between the plot and its x axis, so many pixels high. */
export interface Strip {
  height: number;
  series: CustomSeriesOption;
}

/** What a chart shows, in the data's own values. The first series is the one that a thumbnail draws. */
export interface Plot extends Marks {
  title: string;
  x: Axis;
  y: Axis;
  right?: Axis;
  series: Series[];
  strip?: Strip;
}

const valueAxis = (plot: Plot, series: Series): Axis => (series.right && plot.right) || plot.y;

/** One column a series where they share their x values; otherwise each series has rows of its own. */
function tableOf(plot: Plot, { wording }: ChartContext): Chart['table'] {
  const { x, series } = plot;
  const columns = [
    withUnit(x.name, x.unit, wording),
    ...series.map((each) => withUnit(each.name, valueAxis(plot, each).unit, wording)),
  ];
  const first = series[0]?.points ?? [];
  const aligned = series.every(
    ({ points }) => points.length === first.length && points.every(([at], row) => at === first[row][0]),
  );
  const rows = aligned
    ? first.map(([at], row) => [at, ...series.map(({ points }) => points[row][1])])
    : series.flatMap((own) => own.points.map(([at, y]) => [at, ...series.map((each) => (each === own ? y : null))]));
  return { columns, rows };
}

/** The read-out and the zoom. The read-out is drawn as text on the chart, never as HTML. */
function interaction(plot: Plot, context: ChartContext): EChartsOption {
  const { wording, size, theme } = context;
  const line = (name: string, axis: Axis, value: number): string =>
    wording.t('charts.readOut', {
      name: withUnit(name, axis.unit, wording),
      value: (axis.write ?? wording.format.number)(value),
    });
  // A small chart lies in a form, which the bare wheel must still scroll.
  const zoom = { type: 'inside', filterMode: 'none', zoomOnMouseWheel: size === 'full' || 'ctrl' } as const;
  return {
    tooltip: {
      trigger: 'axis',
      renderMode: 'richText',
      confine: true,
      padding: 8,
      backgroundColor: palettes[theme].surface,
      borderColor: palettes[theme].axis,
      textStyle: textStyle(context),
      axisPointer: { lineStyle: { color: palettes[theme].axis } },
      formatter: (hovered) => {
        const hits = [hovered].flat().flatMap(({ seriesIndex = 0, dataIndex }) => {
          const series = plot.series.at(seriesIndex);
          return series ? [{ series, point: series.points[dataIndex] }] : [];
        });
        if (hits.length === 0) return '';
        const values = hits.map(({ series, point }) => line(series.name, valueAxis(plot, series), point[1]));
        return [line(plot.x.name, plot.x, hits[0].point[0]), ...values].join('\n');
      },
    },
    dataZoom: [
      { ...zoom, xAxisIndex: 0 },
      { ...zoom, yAxisIndex: 0, ...(plot.y.log && { minValueSpan: 1 }) },
    ],
  };
}

const LEGEND = {
  row: 18,
  key: 18,
  keyGap: 5,
  /** In font sizes. */ letter: 0.52,
  /** The window's menu button. */ corner: 26,
};

/** ECharts wraps a legend without moving the plot, so a chart too narrow for one row is given room for two or three. */
function roomForLegend(series: Series[], top: number, gap: number, context: ChartContext): EChartsOption['media'] {
  const letter = LEGEND.letter * textStyle(context).fontSize;
  const widthOf = (row: Series[]): number =>
    row.reduce((sum, { name }) => sum + LEGEND.key + LEGEND.keyGap + name.length * letter + gap, LEGEND.corner - gap);
  const inTwoRows = Math.min(...series.map((_, i) => Math.max(widthOf(series.slice(0, i)), widthOf(series.slice(i)))));
  return [
    ...[widthOf(series), inTwoRows].map((maxWidth, i) => ({
      query: { maxWidth },
      option: { grid: { top: top + (i + 1) * (LEGEND.row + gap / 2) } },
    })),
    { option: { grid: { top } } },
  ];
}

function optionOf(plot: Plot, context: ChartContext): EChartsOption {
  const { x, y, right, series, strip } = plot;
  const drop = strip?.height ?? 0;
  const curves = series.map((each) => seriesOption(each, [x, valueAxis(plot, each)], context));
  const frame = {
    animation: false,
    textStyle: textStyle(context),
    xAxis: { ...axisOption(x, 'bottom', context), offset: drop },
    yAxis: [axisOption(y, 'left', context), ...(right ? [axisOption(right, 'right', context)] : [])],
  };
  if (context.size === 'thumbnail') {
    const grid = { left: 2, right: 2, top: 2, bottom: 2, outerBoundsMode: 'none' } as const;
    return { ...frame, grid, series: curves.slice(0, 1) };
  }
  const hasLegend = series.length > 1;
  const hasLabelsAbove = plot.rules?.some(({ labelAt }) => labelAt === 'above');
  const top = 10 + (hasLegend ? LEGEND.row : 0) + (hasLabelsAbove ? 10 : 0);
  const itemGap = context.size === 'full' ? 14 : 10;
  const onScreen = context.theme !== 'print';
  return {
    ...frame,
    grid: { left: 54, right: right ? 54 : 22, top, bottom: 38 + drop },
    legend: {
      show: hasLegend,
      // A line's key would otherwise carry a dot that the line does not have.
      data: series.map(({ name, style }) => ({
        name,
        itemStyle: { opacity: style === 'points' || style === 'hollow' ? 1 : 0 },
      })),
      top: 0,
      padding: [3, onScreen ? LEGEND.corner : 3, 3, 3],
      itemWidth: LEGEND.key,
      itemHeight: 6,
      itemGap,
      textStyle: textStyle(context),
      inactiveColor: palettes[context.theme].axis,
    },
    series: [...curves, marksOption(plot, [x, y], context, drop), ...(strip ? [strip.series] : [])],
    ...(onScreen && interaction(plot, context)),
    ...(onScreen && hasLegend && { media: roomForLegend(series, top, itemGap, context) }),
  };
}

/** Series without points are left out. */
export function plotChart(plot: Plot, context: ChartContext): Chart {
  const shown = { ...plot, series: plot.series.filter(({ points }) => points.length > 0) };
  return { title: plot.title, option: optionOf(shown, context), table: tableOf(shown, context) };
}
