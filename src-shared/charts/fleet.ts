import type { FleetForecast, Learning, PointOnTail } from '../../src-engine/fleet/state';
import type { Point } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import { timelineOf, type Timeline, type WorkMark } from '../project/timeline';
import { logRange } from './axes';
import type { Chart, ChartContext } from './chart';
import { palettes } from './palette';
import { plotChart } from './plot';
import { timelineStrip } from './timeline';

const DECADES = 12;

/** The growth speed before and after the fleet's record. It needs a `growthUncertainty` above 0. */
export function growthSpeedChart({ before, after }: Learning, context: ChartContext): Chart {
  const { t } = context.wording;
  return plotChart(
    {
      title: t('fleetState.charts.speed'),
      x: { name: t('fleetState.charts.speedAxis') },
      y: { name: t('fleetState.charts.density'), min: 0 },
      series: [
        { name: t('fleetState.charts.after'), points: after.density, style: 'solid', filled: true },
        { name: t('fleetState.charts.before'), points: before.density, style: 'dashed', tone: 'secondary' },
      ],
      rules: [{ axis: 'x', value: 1, label: t('fleetState.charts.predicted'), labelAt: 'above', dotted: true }],
    },
    context,
  );
}

/** Findings outnumber failures by decades, so the axis is logarithmic, and a year with none has no mark. */
export function forecastChart({ years, asOf }: FleetForecast, context: ChartContext): Chart {
  const { t, format } = context.wording;
  const line = (of: (year: FleetForecast['years'][number]) => number): Point[] =>
    years.map((each): Point => [each.year, of(each)]).filter(([, expected]) => expected > 0);
  const failures = line(({ withWork }) => withWork.failures);
  const without = line(({ withoutWork }) => withoutWork.failures);
  const findings = line(({ withWork }) => withWork.findings);
  const values = [...failures, ...without, ...findings].map(([, expected]) => expected);
  return plotChart(
    {
      title: t('fleetState.charts.forecast'),
      x: { name: t('fleetState.charts.year', { date: asOf }), min: 0, max: 5 * Math.ceil(years.length / 5) },
      y: {
        name: t('fleetState.charts.expected'),
        log: true,
        range: logRange(values, DECADES),
        write: (value) => format.risk(value),
      },
      series: [
        { name: t('fleetState.columns.failuresWith'), points: failures, style: 'solid' },
        { name: t('fleetState.columns.failuresWithout'), points: without, style: 'dashed', tone: 'secondary' },
        { name: t('fleetState.columns.findings'), points: findings, style: 'hollow' },
      ],
    },
    context,
  );
}

/** The fitted part's record and its next work, on the aircraft's clock. */
export function tailTimeline({ life, offset, next }: PointOnTail): Timeline {
  const { usage, inspections, modifications, now = 0 } = timelineOf(life);
  const moved = (marks: WorkMark[]): WorkMark[] => marks.map((mark) => ({ ...mark, time: mark.time + offset }));
  const fitted: WorkMark[] = offset > 0 ? [{ time: offset, standing: 'recorded', to: AS_BUILT }] : [];
  const due = (lane: 'inspection' | 'modification'): WorkMark[] =>
    (next.work === 'inspection') === (lane === 'inspection') && next.reason !== 'service-life'
      ? [{ time: next.hours, standing: 'planned', to: next.work === 'replacement' ? AS_BUILT : (next.method ?? '') }]
      : [];
  const inOrder = (marks: WorkMark[]): WorkMark[] => marks.sort((a, b) => a.time - b.time);
  return {
    usage: usage.map((period) => ({ ...period, from: period.from + offset })),
    inspections: inOrder([...moved(inspections), ...due('inspection')]),
    modifications: inOrder([...fitted, ...moved(modifications), ...due('modification')]),
    now: Number((now + offset).toFixed(1)),
  };
}

/** The risk ahead at one control point of one aircraft, over its timeline. `limit` is on one location. */
export function tailRiskChart(point: PointOnTail, limit: number, unit: Units['length'], context: ChartContext): Chart {
  const { t, format } = context.wording;
  const { curve, next } = point;
  const timeline = tailTimeline(point);
  const name = t('fleetState.charts.tailRisk');
  const end = Math.max(curve.at(-1)?.[0] ?? 0, next.hours, timeline.now ?? 0);
  const values = curve.map(([, sfpof]) => sfpof);
  const colour = palettes[context.theme].ratings.unacceptable;
  return plotChart(
    {
      title: name,
      x: {
        name: t('fleetState.charts.tailHours'),
        unit: t('unitNames.hours'),
        min: 0,
        max: 500 * Math.ceil(end / 500),
      },
      y: {
        name: t('symbols.sfpof'),
        log: true,
        range: logRange(values, DECADES, [limit / 10, Math.min(1, limit * 10)]),
        write: (value) => format.risk(value),
      },
      series: [{ name, points: curve, style: 'solid' }],
      rules: [{ axis: 'y', value: limit, label: t('charts.marks.limit', { limit }), colour }],
      strip: timelineStrip(timeline, unit, context),
    },
    context,
  );
}
