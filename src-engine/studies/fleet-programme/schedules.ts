import { evenSteps } from '../../numerics/grid';
import { normalCdf, normalQuantile } from '../../numerics/normal';
import type { Progress } from '../../progress';
import { fleetProgrammeRisk, type Fleet } from './fleet-risk';
import type { Programme } from './result';

/** One schedule of n inspections, with its failure probability. */
export interface Trial {
  times: number[];
  probability: number;
  ratio?: number;
}

export const equalTimes = (serviceLife: number, count: number): number[] =>
  evenSteps(0, serviceLife, count + 1).slice(1, -1);

function trial(fleet: Fleet, times: number[]): Trial {
  return { times, probability: fleetProgrammeRisk(fleet, times, fleet.lives.mean)(fleet.lives.mean) };
}

export const equalIntervals = (fleet: Fleet, count: number): Trial =>
  trial(fleet, equalTimes(fleet.serviceLife, count));

/** Each interval holds the same share of the lives that end within the service life (the thesis's section 3.2). */
export function equalRisks(fleet: Fleet, count: number): Trial {
  const { mean, sd, placeOf, lifeAt } = fleet.lives;
  const [before, within] = [0, fleet.serviceLife].map((life) => normalCdf((placeOf(life) - mean) / sd));
  if (within - before < 1e-290) return equalIntervals(fleet, count);
  const shares = evenSteps(before, within, count + 1).slice(1, -1);
  return trial(
    fleet,
    shares.map((share) => lifeAt(mean + sd * normalQuantile(share))),
  );
}

/** The first time as a share of the life, and ln(first interval / last), which is never below 0. */
type Shape = [first: number, shrinkage: number];

const MOST_SHRINKAGE = 12;
const FIRST_SHARES = 12;
const STARTS = 3;

function shapedTrial(fleet: Fleet, count: number, [first, shrinkage]: Shape): Trial {
  const ratio = count > 1 ? Math.exp(-shrinkage / (count - 1)) : 1;
  const lengths = Array.from({ length: count }, (_, i) => ratio ** i);
  const unit = (1 - first) / lengths.reduce((sum, length) => sum + length, 0);
  const shares = [first];
  for (const length of lengths.slice(0, -1)) shares.push(shares[shares.length - 1] + unit * length);
  return {
    ...trial(
      fleet,
      shares.map((share) => share * fleet.serviceLife),
    ),
    ratio,
  };
}

/** A pattern search from a start, which needs no derivative: p has corners wherever two times meet. */
function descend(cost: (shape: Shape) => number, start: Shape, steps: Shape, finest: number): Shape {
  let best = start;
  for (let [across, up] = steps; across > finest;) {
    const [first, shrinkage] = best;
    const around: Shape[] = [
      [first + across, shrinkage],
      [first - across, shrinkage],
      [first, shrinkage + up],
      [first, shrinkage - up],
    ];
    const better = around.find((shape) => cost(shape) < cost(best) * (1 - 1e-4));
    if (better) best = better;
    else [across, up] = [across / 2, up / 2];
  }
  return best;
}

/**
 * A separately chosen first inspection, then intervals that shrink by a constant ratio, with the least p that a search
 * finds. p has many local minima, so it starts from the best of a grid, which holds the equal intervals.
 */
export function shrinkingIntervals(fleet: Fleet, count: number, tick: () => void): Trial {
  if (count === 0) return equalIntervals(fleet, 0);
  const trials = new Map<string, Trial>();
  const trialOf = (shape: Shape): Trial => {
    tick();
    const key = (count > 1 ? shape : shape.slice(0, 1)).map((value) => value.toFixed(9)).join();
    const made = trials.get(key) ?? shapedTrial(fleet, count, shape);
    trials.set(key, made);
    return made;
  };
  const cost = (shape: Shape): number =>
    shape[0] > 1e-6 && shape[0] < 1 - 1e-6 && shape[1] >= 0 && shape[1] <= MOST_SHRINKAGE
      ? trialOf(shape).probability
      : Infinity;
  const byCost = (a: Shape, b: Shape): number => cost(a) - cost(b);

  const { mean, sd, lifeAt } = fleet.lives;
  const typical = evenSteps(-4, 1, FIRST_SHARES / 2).map((z) => lifeAt(mean + z * sd) / fleet.serviceLife);
  const firsts = [1 / (count + 1), ...evenSteps(0, 1, FIRST_SHARES / 2), ...typical];
  const grid = firsts.flatMap((first) => [0, 1].map((shrinkage): Shape => [first, shrinkage])).sort(byCost);
  const rough = grid.slice(0, STARTS).map((start) => descend(cost, start, [start[0] / 8, 0.5], start[0] / 20));
  const [best] = rough.sort(byCost);
  return trialOf(descend(cost, best, [best[0] / 32, 0.125], best[0] / 500));
}

/** The smallest n from which on every probability is allowed. */
export function inspectionsNeeded(probabilities: number[], allowed: number): number | null {
  let count = probabilities.length;
  while (count > 0 && probabilities[count - 1] <= allowed) count--;
  return count < probabilities.length ? count : null;
}

/** One kind of schedule for n = 0 … `most`. */
export function programmeOf(
  schedule: (count: number, tick: () => void) => Trial,
  most: number,
  allowed: number,
  progress: Progress,
): Programme & { ratio?: number } {
  const trials = Array.from({ length: most + 1 }, (_, count) => {
    const tick = (): void => progress((count / (most + 1)) ** 2);
    tick();
    return schedule(count, tick);
  });
  const failureProbability = trials.map(({ probability }) => probability);
  const inspections = inspectionsNeeded(failureProbability, allowed);
  const { times = [], ratio } = inspections === null ? {} : trials[inspections];
  return { failureProbability, inspections, times, ...(ratio !== undefined && { ratio }) };
}
