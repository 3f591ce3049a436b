import type { CustomSeriesOption, EChartsOption, LineSeriesOption, ScatterSeriesOption } from 'echarts';
import { sortedDistinct } from '../../src-engine/numerics/grid';
import type { Pair, ReplacementResult } from '../../src-engine/studies/replacement/result';
import { chanceText, namedPolicies } from '../studies/replacement-tables';
import type { Wording } from '../translation';
import { axisOption, type Range } from './axes';
import type { Chart, ChartContext } from './chart';
import { palettes } from './palette';
import { textStyle } from './text-style';

export const mappedQuantities = ['gain', 'failureRate'] as const;
type Quantity = (typeof mappedQuantities)[number];

/** The shares of the cells under each change of shade. They crowd at the top, where the optima lie. */
const SHARES = [0.15, 0.35, 0.55, 0.72, 0.86, 0.95];
/** Of the main colour: the faintest stands out from the page, and the outline stands out from the strongest. */
const SHADES: Range = [0.07, 0.7];
const KEY_WIDTH = 180;

interface Cell extends Pair {
  x: Range;
  y: Range;
  allowed: boolean;
}

/** Each state's stretch of its axis, which ends halfway to the next that is drawn. */
function stretches(states: number[]): Range[] {
  const edge = (i: number): number => ((states[i - 1] ?? states[0] - 1) + (states[i] ?? states[i - 1] + 1)) / 2;
  return states.map((_, i) => [edge(i), edge(i + 1)]);
}

function cellsOf({ map, allowedFailureRate }: ReplacementResult): Cell[] {
  const [xs, ys] = [map.buyStates, map.sellStates].map(stretches);
  return map.buyStates.flatMap((buyState, i) =>
    map.sellStates.flatMap((sellState, j) => {
      const [gain, failureRate] = [map.gain[i][j], map.failureRate[i][j]];
      if (gain === null || failureRate === null) return [];
      const allowed = failureRate <= allowedFailureRate;
      return [{ buyState, sellState, gain, failureRate, x: xs[i], y: ys[j], allowed }];
    }),
  );
}

/** Where the shade changes, to the fewest digits that keep the places apart. */
function thresholdsOf(values: number[]): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  const exact = SHARES.map((share) => sorted[Math.floor(share * sorted.length)]);
  const [finest, ...coarser] = [4, 1, 2, 3].map((digits) =>
    sortedDistinct(exact.map((value) => Number(value.toPrecision(digits)))),
  );
  return coarser.find(({ length }) => length === finest.length) ?? finest;
}

function blend(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share);
  });
  return `rgb(${channels.join(',')})`;
}

function bandName(from: number | undefined, to: number | undefined, { t }: Wording): string {
  if (from === undefined) return t('replacement.bands.under', { to });
  return to === undefined ? t('replacement.bands.over', { from }) : t('replacement.bands.between', { from, to });
}

function readOut(cell: Cell, wording: Wording): string {
  const { t, format } = wording;
  return (['buyState', 'sellState', 'gain', 'failureRate'] as const)
    .map((name) => {
      const value = name === 'failureRate' ? chanceText(cell[name], wording) : format.number(cell[name]);
      return t('charts.readOut', { name: t(`replacement.names.${name}`), value });
    })
    .join('\n');
}

/** One series a shade, from the highest, so that the legend is the map's key. */
function bandSeries(cells: Cell[], quantity: Quantity, { theme, wording }: ChartContext): CustomSeriesOption[] {
  const { surface, primary } = palettes[theme];
  const thresholds = thresholdsOf(cells.map((cell) => cell[quantity]));
  const bands = [undefined, ...thresholds].map((from, i): CustomSeriesOption => {
    const to = thresholds.at(i);
    const own = cells.filter((cell) => cell[quantity] >= (from ?? -Infinity) && cell[quantity] < (to ?? Infinity));
    const color = blend(surface, primary, SHADES[0] + ((SHADES[1] - SHADES[0]) * i) / thresholds.length);
    return {
      type: 'custom',
      name: bandName(from, to, wording),
      data: own.map(({ buyState, sellState }) => [buyState, sellState]),
      color,
      clip: true,
      progressive: 0,
      tooltip: { formatter: ({ dataIndex }) => readOut(own[dataIndex], wording) },
      renderItem: ({ dataIndex }, api) => {
        const cell = own[dataIndex];
        const [[left, bottom], [right, top]] = [0, 1].map((end) => api.coord([cell.x[end], cell.y[end]]));
        const shape = { x: left, y: top, width: right - left, height: bottom - top };
        // The stroke closes the seams between neighbours.
        return { type: 'rect', shape, style: { fill: color, stroke: color, lineWidth: 0.6 }, emphasisDisabled: true };
      },
    };
  });
  return bands.reverse();
}

/** The sides that belong to exactly one allowed cell. */
function outlineSeries(cells: Cell[], { theme, wording }: ChartContext): LineSeriesOption {
  const sides = new Map<string, number[][]>();
  for (const { x, y } of cells.filter(({ allowed }) => allowed)) {
    const upright = x.map((at) => y.map((end) => [at, end]));
    const level = y.map((at) => x.map((end) => [end, at]));
    for (const side of [...upright, ...level]) if (!sides.delete(side.join())) sides.set(side.join(), side);
  }
  const color = palettes[theme].text;
  return {
    type: 'line',
    name: wording.t('replacement.names.allowed'),
    data: [...sides.values()].flatMap((side) => [...side, [NaN, NaN]]),
    symbol: 'none',
    silent: true,
    itemStyle: { color, opacity: 0 },
    lineStyle: { color, width: 1.6, cap: 'square' },
    z: 4,
  };
}

function optimumSeries(result: ReplacementResult, { theme, wording }: ChartContext): ScatterSeriesOption[] {
  const { surface, text } = palettes[theme];
  return namedPolicies(result, wording).map(({ key, name, buyState, sellState }) => ({
    type: 'scatter',
    name,
    data: [[buyState, sellState]],
    silent: true,
    // Where the optima are one, the dot lies within the diamond.
    ...(key === 'constrained'
      ? { symbol: 'circle', symbolSize: 9, z: 6, itemStyle: { color: text, borderColor: surface, opacity: 1 } }
      : {
          symbol: 'diamond',
          symbolSize: 14,
          z: 5,
          itemStyle: { color: surface, borderColor: text, borderWidth: 1, opacity: 1 },
        }),
  }));
}

export function pairMapCaption({ map, stateCount }: ReplacementResult, quantity: Quantity, { t }: Wording): string {
  const caption = t(`replacement.captions.${quantity}`);
  const whole = map.buyStates.length === stateCount - 1;
  return whole ? caption : t('replacement.captions.thinned', { caption, states: stateCount });
}

/** A heat map over the buying and the selling state, with the allowed region outlined and both optima marked. */
export function pairMapChart(result: ReplacementResult, quantity: Quantity, context: ChartContext): Chart {
  const { wording, theme } = context;
  const { t } = wording;
  const cells = cellsOf(result);
  const marks = [...optimumSeries(result, context), outlineSeries(cells, context)];
  const series = [...bandSeries(cells, quantity, context), ...marks].filter(({ data }) => (data as unknown[]).length);
  const axis = (name: 'buyState' | 'sellState', side: 'bottom' | 'left'): ReturnType<typeof axisOption> => {
    const option = axisOption(
      { name: t(`replacement.names.${name}`), min: 0, max: result.stateCount + 0.5 },
      side,
      context,
    );
    return { ...option, minInterval: 1, axisLabel: { ...option.axisLabel, showMaxLabel: false } } as typeof option;
  };
  const option: EChartsOption = {
    animation: false,
    textStyle: textStyle(context),
    grid: { left: 54, right: KEY_WIDTH + 12, top: 10, bottom: 38 },
    xAxis: axis('buyState', 'bottom'),
    yAxis: axis('sellState', 'left'),
    legend: {
      orient: 'vertical',
      align: 'left',
      right: 0,
      top: 'middle',
      selectedMode: false,
      itemWidth: 16,
      itemHeight: 11,
      itemGap: 7,
      textStyle: { ...textStyle(context), width: KEY_WIDTH - 32, overflow: 'break' },
    },
    series,
    ...(theme !== 'print' && {
      tooltip: {
        trigger: 'item',
        renderMode: 'richText',
        confine: true,
        padding: 8,
        backgroundColor: palettes[theme].surface,
        textStyle: textStyle(context),
      },
    }),
  };
  const names = ['buyState', 'sellState', 'gain', 'failureRate'] as const;
  const table = {
    columns: [...names, 'isAllowed' as const].map((name) => t(`replacement.names.${name}`)),
    rows: cells.map((cell) => [...names.map((name) => cell[name]), Number(cell.allowed)]),
  };
  return { title: pairMapCaption(result, quantity, wording), option, table };
}
