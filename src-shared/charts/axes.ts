import type { XAXisComponentOption, YAXisComponentOption } from 'echarts';
import { FLOOR } from '../../src-engine/risk/result';
import { powerOfTen } from '../format';
import type { Wording } from '../translation';
import type { ChartContext } from './chart';
import { palettes } from './palette';
import { textStyle } from './text-style';

export type Range = [low: number, high: number];

/** An axis in the data's own values. A logarithmic one needs its range, which is widened to whole decades. */
export type Axis = {
  name: string;
  unit?: string;
  /** How the read-out writes a value; by default, to four digits. */
  write?: (value: number) => string;
} & ({ log?: false; min?: number; max?: number } | { log: true; range: Range });

export function withUnit(name: string, unit: string | undefined, { t }: Wording): string {
  return unit ? t('charts.withUnit', { name, unit }) : name;
}

/** Where a value is drawn. ECharts' own log axis labels all under 10⁻²⁰ as zero, so log₁₀ goes on a value axis. */
export function place(axis: Axis, value: number): number {
  return axis.log ? Math.log10(Math.max(value, FLOOR / 10)) : value;
}

/** From the highest value down to the lowest positive one, but no more than `depth` decades, and over `include`. */
export function logRange(values: number[], depth: number, include: number[] = []): Range {
  const high = values.reduce((a, b) => Math.max(a, b), FLOOR);
  const low = values.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), high);
  return [Math.min(Math.max(low, high / 10 ** depth, FLOOR), ...include), Math.max(high, ...include)];
}

/** The exponents at the ends of a logarithmic axis, and the number of even steps between them. */
export function decades([low, high]: Range, { size }: ChartContext): { min: number; max: number; steps: number } {
  const top = Math.ceil(Math.log10(high) - 1e-9);
  const bottom = Math.min(Math.floor(Math.log10(low) + 1e-9), top - 1);
  const step = [1, 2, 3, 5].find((each) => (top - bottom) / each <= (size === 'full' ? 10 : 5)) ?? 10;
  const [min, max] = [Math.floor(bottom / step) * step, Math.ceil(top / step) * step];
  return { min, max, steps: (max - min) / step };
}

function scale(axis: Axis, context: ChartContext): Pick<XAXisComponentOption, 'min' | 'max'> & { splitNumber: number } {
  if (!axis.log)
    return { min: axis.min, max: axis.max, splitNumber: context.size === 'full' || axis.max === 1 ? 5 : 4 };
  const { min, max, steps } = decades(axis.range, context);
  return { min, max, splitNumber: steps };
}

export function axisOption(
  axis: Axis,
  side: 'bottom' | 'left' | 'right',
  context: ChartContext,
): XAXisComponentOption & YAXisComponentOption {
  const palette = palettes[context.theme];
  const label = (value: number): string => {
    if (!axis.log) return context.wording.format.number(value);
    if (!Number.isInteger(value)) return '';
    return value === 0 || value === 1 ? String(10 ** value) : powerOfTen(value);
  };
  return {
    type: 'value',
    show: context.size !== 'thumbnail',
    ...scale(axis, context),
    ...(axis.log && { minInterval: 1 }),
    scale: true,
    name: withUnit(axis.name, axis.unit, context.wording),
    nameLocation: 'middle',
    nameGap: side === 'bottom' ? 24 : 40,
    nameTextStyle: textStyle(context),
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.axis } },
    axisTick: { show: true, length: 3 },
    axisLabel: { ...textStyle(context, palette.muted), formatter: label, hideOverlap: true, margin: 6 },
    splitLine: { show: side !== 'right', lineStyle: { color: palette.grid } },
  };
}
