import type { BarSeriesOption, EChartsOption } from 'echarts';
import type { Influence, Outcome, Sensitivity } from '../../src-engine/risk/sensitivity/result';
import { byTimeSpan, parameterName } from '../results/sensitivity';
import { axisOption } from './axes';
import type { Chart, ChartContext } from './chart';
import { palettes } from './palette';
import { textStyle } from './text-style';

/** Up to this ratio the risk axis goes in doublings, and beyond it in decades. */
const MOST_DOUBLED = 32;

interface Tornado {
  title: string;
  axisName: string;
  /** From the top down. */
  ranked: Influence[];
  /** An outcome's value, for the table. */
  valueOf: (outcome: Outcome) => number | null;
  /** The length of its bar, which is 0 for the case as given. */
  lengthOf: (outcome: Outcome) => number;
  tick: (length: number) => string;
}

const ENDS = ['low', 'high'] as const;

function tornadoChart(tornado: Tornado, share: number, context: ChartContext): Chart {
  const { title, axisName, ranked, valueOf, lengthOf, tick } = tornado;
  const { wording } = context;
  const { t } = wording;
  const palette = palettes[context.theme];
  const names = { low: t('sensitivity.lowered', { share }), high: t('sensitivity.raised', { share }) };
  const inputs = ranked.map(({ parameter }) => parameterName(parameter, wording));
  const column = (end: 'low' | 'high', read: (outcome: Outcome) => number | null): (number | null)[] =>
    ranked.map(({ [end]: outcome }) => outcome && read(outcome));

  // The two bars of an input share a line. Where both go one way, the open one must not hide the filled one.
  const bars = ENDS.map((end): BarSeriesOption => ({
    type: 'bar',
    name: names[end],
    data: column(end, lengthOf),
    barGap: '-100%',
    barCategoryGap: '35%',
    silent: true,
    z: end === 'low' ? 4 : 3,
    itemStyle:
      end === 'low'
        ? { color: `${palette.secondary}40`, borderColor: palette.secondary, borderWidth: 1 }
        : { color: palette.primary },
  }));
  const axis = axisOption({ name: axisName }, 'bottom', context);
  const option: EChartsOption = {
    animation: false,
    textStyle: textStyle(context),
    grid: { left: 142, right: 26, top: 24, bottom: 38 },
    legend: {
      top: 0,
      padding: 3,
      itemWidth: 18,
      itemHeight: 8,
      itemGap: 18,
      selectedMode: false,
      textStyle: textStyle(context),
    },
    xAxis: {
      ...axis,
      type: 'value',
      scale: false,
      minInterval: 1,
      axisLabel: { ...textStyle(context, palette.muted), formatter: tick, hideOverlap: true, margin: 6 },
    } as EChartsOption['xAxis'],
    yAxis: {
      type: 'category',
      data: inputs,
      inverse: true,
      z: 5,
      axisTick: { show: false },
      axisLine: { lineStyle: { color: palette.muted } },
      axisLabel: { ...textStyle(context), interval: 0 },
    },
    series: bars,
  };
  const [lows, highs] = ENDS.map((end) => column(end, valueOf));
  const columns = [t('sensitivity.columns.input'), names.low, names.high];
  return { title, option, table: { columns, rows: inputs.map((input, i) => [input, lows[i], highs[i]]) } };
}

export function riskTornado({ tornado, base, share }: Sensitivity, context: ChartContext): Chart {
  const { t } = context.wording;
  const step = tornado[0].riskRatio <= MOST_DOUBLED ? 2 : 10;
  const chart: Tornado = {
    title: t('sensitivity.charts.risk'),
    axisName: t('sensitivity.charts.riskAxis', { value: base.peak }),
    ranked: tornado,
    valueOf: ({ peak }) => peak,
    lengthOf: ({ peak }) => Math.log(peak / base.peak) / Math.log(step),
    tick: (length) => t(length < 0 ? 'sensitivity.divided' : 'sensitivity.times', { factor: step ** Math.abs(length) }),
  };
  return tornadoChart(chart, share, context);
}

/** A limit that is not reached is drawn at the end of the service life. */
export function timeTornado(study: Sensitivity, serviceLife: number, context: ChartContext): Chart {
  const { t, format } = context.wording;
  const time = study.base.crossing ?? serviceLife;
  const chart: Tornado = {
    title: t('sensitivity.charts.time'),
    axisName: t(study.base.crossing === null ? 'sensitivity.charts.lifeAxis' : 'sensitivity.charts.timeAxis', { time }),
    ranked: byTimeSpan(study),
    valueOf: ({ crossing }) => crossing,
    lengthOf: ({ crossing }) => (crossing ?? serviceLife) - time,
    tick: (length) => format.number(length),
  };
  return tornadoChart(chart, study.share, context);
}
