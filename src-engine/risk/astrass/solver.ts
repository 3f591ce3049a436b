import type { Normal } from '../../distributions/schema';
import { message, type Message } from '../../messages/message';
import { evenSteps, sortedDistinct, thinned } from '../../numerics/grid';
import { normalDensity } from '../../numerics/normal';
import { noProgress } from '../../progress';
import { converge } from '../exact/convergence';
import type { Ensemble } from '../exact/ensemble';
import type { Substitutes } from '../exact/location';
import { quickResolution, type Resolution } from '../exact/resolution';
import { weightedNodes, type ToughnessNodes } from '../exact/toughness-nodes';
import { lincolnCumulative, riskPoint } from '../history';
import { Life } from '../life/life';
import type { LifeHistory } from '../life/life-history';
import { FLOOR, type RiskPoint } from '../result';
import { defaultAstrass } from '../schema';
import type { Problem, Solver } from '../solution';
import { failureTable, linearFlaw, localPolynomial } from './failure-table';

const CUT_SDS = 4;

/** Step 4: trapezoids over mean ± 4 sd. What lies beyond is dropped, as published. */
function trapezoidNodes({ mean, sd }: Normal, trapezoids: number): ToughnessNodes {
  if (sd === 0) return weightedNodes([mean], [1]);
  const scores = evenSteps(-CUT_SDS, CUT_SDS, trapezoids).filter((z) => mean + z * sd > 0);
  const step = (2 * CUT_SDS) / trapezoids;
  return weightedNodes(
    scores.map((z) => mean + z * sd),
    scores.map((z) => step * normalDensity(z) * (Math.abs(z) === CUT_SDS ? 0.5 : 1)),
  );
}

/** Step 3: a negative value gives way to the previous time's plus 10⁻²⁸. Takes the times in order. */
function clamper(quantity: 'F1' | 'f1', log: Message[]): (time: number, raw: number) => number {
  let previous = 0;
  return (time, raw) => {
    previous = raw < 0 ? previous + FLOOR : raw;
    if (raw < 0) log.push(message('warning', 'clamped-negative', { quantity, time, raw, replacement: previous }));
    return previous;
  };
}

/** Compares λ₂ with and without the cut at ± 4 sd. */
function truncationMessages({ input, times }: Problem, substitutes: Substitutes): Message[] {
  const [cut, whole] = [substitutes, { flaws: substitutes.flaws }].map(
    (variant) => Life.atEntry(input, quickResolution(input), noProgress, variant).ensemble,
  );
  const low = thinned(sortedDistinct(times), 200)
    .map((time) => ({ time, factor: whole.tally(time).loadFlow / Math.max(FLOOR, cut.tally(time).loadFlow) }))
    .filter(({ factor }) => factor > 1.1);
  if (low.length === 0) return [];
  const worst = low.reduce((a, b) => (b.factor > a.factor ? b : a));
  return [message('warning', 'toughness-tail-cut', { ...worst, until: low[low.length - 1].time }, ['toughness'])];
}

/** The numerical scheme that Woch publishes for her program AStRAss, with our choice of its settings. */
export const solveAstrass: Solver = (problem, progress) => {
  const { input, crack, times } = problem;
  const { flightHours, initialFlaw } = input;
  const { flawPoints, pointsEachSide, differenceStep, trapezoids } = { ...defaultAstrass, ...input.astrass };

  const table = failureTable(initialFlaw, crack, flawPoints);
  const sizeLossAt = localPolynomial(table, pointsEachSide);
  const sizeFlowAt = (time: number): number =>
    (sizeLossAt(time + differenceStep) - sizeLossAt(time - differenceStep)) / (2 * differenceStep);
  const pointOf = (population: Ensemble, time: number, sizeLoss: number, sizeFlow: number): RiskPoint => {
    const { loadFlow, loadLoss } = population.tally(time);
    if (sizeLoss >= 1) return riskPoint(time, 1 / flightHours, loadFlow, 1, flightHours);
    return riskPoint(time, sizeFlow / (1 - sizeLoss), loadFlow, lincolnCumulative(sizeLoss, loadLoss), flightHours);
  };

  // ∫P(F_A⁻¹(u)) du is ∫P(a) dF_A(a), which is what the `lincoln` method integrates.
  const substitutes: Substitutes = {
    toughness: trapezoidNodes(input.toughness, trapezoids),
    flaws: new Map(
      initialFlaw.type === 'table' ? [[initialFlaw, linearFlaw(initialFlaw.points, crack.criticalSize)]] : [],
    ),
  };
  const populationAt = (resolution: Resolution): Ensemble =>
    Life.atEntry(input, resolution, noProgress, substitutes).ensemble;

  // Crossings lie between the output times, where there is no previous value: a negative one counts as none.
  const solve = (resolution: Resolution): LifeHistory => {
    const population = populationAt(resolution);
    const at = (time: number): RiskPoint => pointOf(population, time, Math.max(0, sizeLossAt(time)), sizeFlowAt(time));
    const stretch = { start: 0, settling: 0, opening: () => at(0), at, jumpsUntil: () => [], sizeFlow: sizeFlowAt };
    return { stretches: [stretch], inspections: () => [], record: [], imbalance: () => 0 };
  };
  const { history, resolution, numericalError } = converge(problem, solve, progress);

  const messages: Message[] = [];
  const population = populationAt(resolution);
  const [clampLoss, clampFlow] = [clamper('F1', messages), clamper('f1', messages)];
  const ordered = sortedDistinct(times);
  const points = ordered.map((time) =>
    pointOf(population, time, clampLoss(time, sizeLossAt(time)), clampFlow(time, sizeFlowAt(time))),
  );
  const places = new Map(ordered.map((time, i) => [time, i]));

  const tableEnd = table[table.length - 1][0];
  if (tableEnd < Math.max(input.serviceLife, ordered[ordered.length - 1])) {
    messages.push(message('warning', 'failure-table-ended', { time: tableEnd }, ['initialFlaw']));
  }
  messages.push(...truncationMessages(problem, substitutes), message('info', 'astrass-settings', {}, ['method']));
  return { history, series: times.map((time) => points[places.get(time) ?? 0]), resolution, numericalError, messages };
};
