import type { EChartsOption } from 'echarts';
import { axisOption, withUnit, type Axis } from './axes';
import type { Chart, ChartContext } from './chart';
import { marksOption, type Marks } from './marks';
import { palettes } from './palette';
import { seriesOption, type Series } from './series';
import { textStyle } from './text-style';

/** What a chart shows, in the data's own values. The first series is the one that a thumbnail draws. */
export interface Plot extends Marks {
  title: string;
  x: Axis;
  y: Axis;
  right?: Axis;
  series: Series[];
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

function optionOf(plot: Plot, context: ChartContext): EChartsOption {
  const { x, y, right, series } = plot;
  const curves = series.map((each) => seriesOption(each, [x, valueAxis(plot, each)], context));
  const frame = {
    animation: false,
    textStyle: textStyle(context),
    xAxis: axisOption(x, 'bottom', context),
    yAxis: [axisOption(y, 'left', context), ...(right ? [axisOption(right, 'right', context)] : [])],
  };
  if (context.size === 'thumbnail') {
    const grid = { left: 2, right: 2, top: 2, bottom: 2, outerBoundsMode: 'none' } as const;
    return { ...frame, grid, series: curves.slice(0, 1) };
  }
  const hasLegend = series.length > 1;
  const hasLabelsAbove = plot.rules?.some(({ labelAt }) => labelAt === 'above');
  return {
    ...frame,
    grid: { left: 54, right: right ? 54 : 22, top: 10 + (hasLegend ? 18 : 0) + (hasLabelsAbove ? 10 : 0), bottom: 38 },
    legend: {
      show: hasLegend,
      // A line's key would otherwise carry a dot that the line does not have.
      data: series.map(({ name, style }) => ({
        name,
        itemStyle: { opacity: style === 'points' || style === 'hollow' ? 1 : 0 },
      })),
      top: 0,
      padding: 3,
      itemWidth: 18,
      itemHeight: 6,
      itemGap: context.size === 'full' ? 18 : 12,
      textStyle: textStyle(context),
      inactiveColor: palettes[context.theme].axis,
    },
    series: [...curves, marksOption(plot, [x, y], context)],
    ...(context.theme !== 'print' && interaction(plot, context)),
  };
}

/** Series without points are left out. */
export function plotChart(plot: Plot, context: ChartContext): Chart {
  const shown = { ...plot, series: plot.series.filter(({ points }) => points.length > 0) };
  return { title: plot.title, option: optionOf(shown, context), table: tableOf(shown, context) };
}
