import type { FleetProgrammeResult, Minimax, Programme } from '../../src-engine/studies/fleet-programme/result';
import type { Schedule } from '../../src-engine/studies/fleet-programme/schema';
import type { Point } from '../../src-engine/input/fields';
import { logRange, type Axis } from './axes';
import type { Chart, ChartContext } from './chart';
import type { Rule } from './marks';
import { plotChart } from './plot';
import type { Look, Series } from './series';

const LOOKS: Record<Schedule, Look> = {
  equal: { style: 'solid' },
  'equal-risk': { style: 'dotted', tone: 'secondary' },
  shrinking: { style: 'dashed', tone: 'secondary' },
};

function probabilityAxis(name: string, values: number[], allowed: number, { wording }: ChartContext): Axis {
  const range = logRange(values, 4, [allowed / 10, 2 * allowed]);
  return { name, log: true, range, write: (value) => wording.format.risk(value) };
}

function allowedRule(allowed: number, { wording }: ChartContext): Rule {
  return { axis: 'y', value: allowed, label: wording.t('fleetProgramme.charts.allowed', { allowed }), labelAt: 'end' };
}

function countChart(
  title: string,
  curves: (Look & { name: string; programme: Programme })[],
  result: FleetProgrammeResult,
  context: ChartContext,
): Chart {
  const { t } = context.wording;
  const { allowedProbability: allowed, inspections: count, failureProbability } = result;
  const values = curves.flatMap(({ programme }) => programme.failureProbability);
  const chosen: Rule[] =
    count === null
      ? []
      : [{ axis: 'x', value: count, label: t('fleetProgramme.charts.chosen', { count }), labelAt: 'above' }];
  const series = curves.map(({ programme, ...look }) => ({
    ...look,
    points: programme.failureProbability.map((probability, n): Point => [n, probability]),
  }));
  const x = { name: t('fleetProgramme.charts.count'), min: 0, max: Math.max(failureProbability.length - 1, 4) };
  const y = probabilityAxis(t('fleetProgramme.charts.probability'), values, allowed, context);
  return plotChart(
    { title, x, y, series, rules: [{ ...allowedRule(allowed, context), labelAt: 'under' }, ...chosen] },
    context,
  );
}

/** p(n) at equal intervals with and without the exchange of findings, and the case's own schedule if it is another. */
export function exchangeChart(result: FleetProgrammeResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const { schedule, withExchange, withoutExchange } = result;
  const own = { name: t(`fleetProgramme.schedules.${schedule}`), programme: result, style: 'dotted' } as const;
  return countChart(
    t('fleetProgramme.captions.exchange'),
    [
      { name: t('fleetProgramme.exchange.with'), programme: withExchange, style: 'solid' },
      { name: t('fleetProgramme.exchange.without'), programme: withoutExchange, style: 'dashed', tone: 'secondary' },
      ...(schedule === 'equal' ? [] : [own]),
    ],
    result,
    context,
  );
}

export function schedulesChart(result: FleetProgrammeResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const curves = result.schedules.map((programme) => ({
    name: t(`fleetProgramme.schedules.${programme.schedule}`),
    programme,
    ...LOOKS[programme.schedule],
  }));
  return countChart(t('fleetProgramme.captions.schedules'), curves, result, context);
}

const neighbours = (edges: number[]): Point[] => edges.slice(1).map((to, i) => [edges[i], to]);

/** Each schedule as a staircase over an aircraft's life, with a step at each inspection. */
export function intervalsChart({ schedules, serviceLife }: FleetProgrammeResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const unit = t('unitNames.hours');
  const series = schedules
    .filter(({ inspections }) => inspections !== null)
    .map(({ schedule, times }) => ({
      name: t(`fleetProgramme.schedules.${schedule}`),
      points: neighbours([0, ...times, serviceLife]).flatMap(([from, to]) =>
        [from, to].map((time): Point => [time, to - from]),
      ),
      ...LOOKS[schedule],
    }));
  const x = { name: t('charts.axes.time'), unit, min: 0, max: serviceLife };
  const y = { name: t('fleetProgramme.charts.interval'), unit, min: 0 };
  return plotChart({ title: t('fleetProgramme.captions.intervals'), x, y, series }, context);
}

export function pSetChart({ pSet, serviceLife }: FleetProgrammeResult, context: ChartContext): Chart {
  const { t } = context.wording;
  const unit = t('unitNames.hours');
  const staircase = neighbours(pSet.edges).flatMap(([from, to]): Point[] => [
    [from, from],
    [from, to],
  ]);
  const outline: Point[] = [...staircase, [serviceLife, serviceLife], [0, 0]];
  const span = { unit, min: 0, max: serviceLife };
  return plotChart(
    {
      title: t('fleetProgramme.captions.pSet'),
      x: { name: t('fleetProgramme.charts.toDetectable'), ...span },
      y: { name: t('fleetProgramme.charts.toCritical'), ...span },
      series: [
        { name: t('fleetProgramme.charts.failures'), points: outline, style: 'thin', filled: true },
        { name: t('fleetProgramme.charts.cracks'), points: pSet.cracks, style: 'dashed', tone: 'secondary' },
        { name: t('fleetProgramme.charts.median'), points: [pSet.medianCrack], style: 'points', tone: 'secondary' },
      ],
    },
    context,
  );
}

/** The minimax programme, with what its charts need of the case. */
export interface MinimaxView extends Minimax {
  allowed: number;
  /** θ is then a time, not a logarithm. */
  normalLives: boolean;
}

function thetaAxis({ normalLives }: MinimaxView, { wording: { t } }: ChartContext): Axis {
  return normalLives
    ? { name: t('fleetProgramme.charts.thetaLife'), unit: t('unitNames.hours') }
    : { name: t('fleetProgramme.charts.thetaRate') };
}

/** One series for each design probability. A redesign has no point. */
function byTheta(view: MinimaxView, field: 'inspections' | 'failureProbability', context: ChartContext): Series[] {
  return view.curves.map((curve, i) => ({
    name: context.wording.t(i === 0 ? 'fleetProgramme.charts.noMargin' : 'fleetProgramme.charts.minimax', {
      probability: context.wording.format.number(curve.designProbability, 3),
    }),
    points: curve[field].flatMap((value, at): Point[] => (value === null ? [] : [[view.theta[at], value]])),
    ...(i === 0 ? LOOKS.shrinking : LOOKS.equal),
  }));
}

export function countByThetaChart(view: MinimaxView, context: ChartContext): Chart {
  const { t } = context.wording;
  const y = { name: t('fleetProgramme.charts.count'), min: 0 };
  const series = byTheta(view, 'inspections', context);
  return plotChart(
    { title: t('fleetProgramme.captions.countByTheta'), x: thetaAxis(view, context), y, series },
    context,
  );
}

export function riskByThetaChart(view: MinimaxView, context: ChartContext): Chart {
  const { t } = context.wording;
  const series = byTheta(view, 'failureProbability', context);
  const values = view.curves.flatMap(({ failureProbability }) => failureProbability);
  const y = probabilityAxis(t('fleetProgramme.charts.probability'), values, view.allowed, context);
  const rules = [allowedRule(view.allowed, context)];
  return plotChart(
    { title: t('fleetProgramme.captions.riskByTheta'), x: thetaAxis(view, context), y, series, rules },
    context,
  );
}

export function worstByDesignChart(view: MinimaxView, context: ChartContext): Chart {
  const { t } = context.wording;
  const { worstByDesign: points, allowed, designProbability } = view;
  const [designs, worsts] = [0, 1].map((column) => points.map((point) => point[column]));
  const name = t('fleetProgramme.charts.worst');
  const chosen: Rule[] =
    designProbability === null
      ? []
      : [{ axis: 'x', value: designProbability, label: t('fleetProgramme.parts.minimax'), labelAt: 'above' }];
  return plotChart(
    {
      title: t('fleetProgramme.captions.worstByDesign'),
      x: { name: t('fleetProgramme.charts.design'), log: true, range: logRange(designs, 12) },
      y: probabilityAxis(name, worsts, allowed, context),
      series: [{ name, points, style: 'solid' }],
      rules: [{ ...allowedRule(allowed, context), labelAt: 'start' }, ...chosen],
    },
    context,
  );
}
