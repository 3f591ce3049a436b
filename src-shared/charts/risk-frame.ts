import type { Point } from '../../src-engine/input/fields';
import type { Criteria } from '../../src-engine/risk/criteria';
import type { Quantity, RiskCurve, RiskPoint, RiskResult } from '../../src-engine/risk/result';
import { isPlanned } from '../results/plan';
import { firstCrossing } from '../results/verdict';
import { logRange, type Axis } from './axes';
import type { ChartContext } from './chart';
import type { Band, Marker, Rule } from './marks';
import { palettes } from './palette';

/** How many decades below its peak a risk is still drawn. */
const DEPTH = 10;
/** With more inspections than this, their labels would run together. */
const MOST_LABELLED = 8;

export function curveOf({ curve }: RiskResult, value: keyof RiskPoint): Point[] {
  return curve.map((point) => [point.time, point[value]]);
}

export function timeAxis(results: RiskCurve[], { wording }: ChartContext): Axis {
  const max = Math.max(0, ...results.flatMap(({ curve, serviceLife }) => [curve.at(-1)?.time ?? 0, serviceLife]));
  return { name: wording.t('charts.axes.time'), unit: wording.t('unitNames.hours'), min: 0, max };
}

/** Covers the results' curves and a decade on each side of every limit, but no probability above 1. */
export function riskAxis(
  results: Pick<RiskCurve, 'curve'>[],
  quantity: Quantity,
  limits: number[],
  { wording }: ChartContext,
): Axis {
  const values = results.flatMap(({ curve }) => curve.map((point) => point[quantity]));
  const margins = limits.flatMap((limit) => [limit / 10, Math.min(1, limit * 10)]);
  return {
    name: wording.t(quantity === 'sfpof' ? 'symbols.sfpof' : `quantities.${quantity}`),
    unit: quantity === 'lambda' ? wording.t('unitNames.perHour') : undefined,
    log: true,
    range: logRange(values, DEPTH, margins),
    write: (value) => wording.format.risk(value),
  };
}

/** The levels of λ as lettered bands, with a line where each begins. */
export function levelMarks({ levels }: Criteria, { theme }: ChartContext): { bands: Band[]; rules: Rule[] } {
  const edges = [0, levels.D, levels.C, levels.B, levels.A, Infinity];
  const bands = (['E', 'D', 'C', 'B', 'A'] as const).map((level, i) => ({
    from: edges[i],
    to: edges[i + 1],
    label: level,
    colour: palettes[theme].levels[level],
  }));
  return { bands, rules: bands.slice(1).map(({ from, colour }) => ({ axis: 'y', value: from, colour })) };
}

/** The limit of F. */
export function cumulativeRule({ cumulative: limit }: Criteria, { wording, theme }: ChartContext): Rule {
  const label = wording.t('charts.marks.limit', { limit });
  return { axis: 'y', value: limit, label, colour: palettes[theme].ratings.unacceptable };
}

/** Listed inspections are dashed, and planned ones dotted. */
export function inspectionRules(result: RiskCurve, { wording: { t }, size, theme }: ChartContext): Rule[] {
  const labelled = size === 'full' && result.inspections.length <= MOST_LABELLED;
  return result.inspections.map(({ time }, i) => {
    const planned = isPlanned(result, i);
    const label = labelled ? t(planned ? 'plan.marks.planned' : 'charts.marks.inspection') : undefined;
    return { axis: 'x', value: time, label, ...(planned && { dotted: true, colour: palettes[theme].primary }) };
  });
}

/** So that no chart of a planned programme, even exported alone, passes for one of the programme in force. */
export function planFootnote({ plan }: RiskCurve, { wording }: ChartContext): string | undefined {
  return plan?.times.length ? wording.t('plan.marks.footnote') : undefined;
}

/** Where the quantity first reaches a limit of its own, if it does. */
export function crossingMarkers(result: RiskCurve, quantity: Quantity, { wording: { t } }: ChartContext): Marker[] {
  const first = firstCrossing({ ...result, crossings: result.crossings.filter((each) => each.quantity === quantity) });
  if (!first) return [];
  const { time, limit } = first;
  const label = t('charts.marks.crossing', { symbol: t(`symbols.${quantity}`), limit, time });
  return [{ point: [time, limit], label, side: time > 0.45 * result.serviceLife ? 'left' : 'right' }];
}
