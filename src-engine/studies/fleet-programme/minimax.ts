import type { Point } from '../../input/fields';
import { evenSteps, thinned } from '../../numerics/grid';
import { normalCdf, normalQuantile } from '../../numerics/normal';
import { findRoot } from '../../numerics/solve';
import { stage, type Progress } from '../../progress';
import { fleetProgrammeRisk, type Fleet } from './fleet-risk';
import type { Minimax } from './result';
import { equalTimes, inspectionsNeeded } from './schedules';

/** Design probabilities are sought down to this share of the allowed one. */
export const LEAST_DESIGN_SHARE = 1e-8;
const STEPS_PER_SD = 16;
const MOST_DESIGN = 0.5;

/** p(n, θ) on a grid of means of the lives' place, from short lives to long. */
interface Table {
  means: number[];
  /** By n, then by mean. */
  probabilities: number[][];
  /** ln of the largest p from n on. The programme for a design probability is the first n at which this is allowed. */
  envelopes: number[][];
}

/** From lives so short that every programme is a redesign, to lives so long that none needs an inspection. */
function tabulate(fleet: Fleet, most: number, allowed: number, testSd: number, progress: Progress): Table {
  const { sd, placeOf } = fleet.lives;
  const shortest = placeOf(fleet.serviceLife / (most + 1)) - sd - 3 * testSd;
  const longest = placeOf(fleet.serviceLife) - sd * normalQuantile((LEAST_DESIGN_SHARE * allowed) / fleet.aircraft);
  const means = evenSteps(shortest, longest, Math.ceil((STEPS_PER_SD * (longest - shortest)) / sd));
  const probabilities = Array.from({ length: most + 1 }, (_, count) => {
    const riskAt = fleetProgrammeRisk(fleet, equalTimes(fleet.serviceLife, count), shortest);
    return means.map((mean, i) => {
      progress(((count + i / means.length) / (most + 1)) ** 2);
      return riskAt(mean);
    });
  });
  const envelopes = probabilities.map((row) => row.map((probability) => Math.log(Math.max(probability, 1e-300))));
  for (let count = most - 1; count >= 0; count--) {
    envelopes[count] = envelopes[count].map((value, i) => Math.max(value, envelopes[count + 1][i]));
  }
  return { means, probabilities, envelopes };
}

/** The estimates at which n inspections begin to be enough (+1), or stop being so (−1). */
function boundaries({ means }: Table, envelope: number[], logDesign: number): Point[] {
  return envelope.slice(1).flatMap((value, i): Point[] => {
    const [before, after] = [envelope[i] - logDesign, value - logDesign];
    if (before > 0 === after > 0) return [];
    return [[means[i] + ((means[i + 1] - means[i]) * before) / (before - after), before > 0 ? 1 : -1]];
  });
}

/** v(θ, p_d) = E[p(n(p_d, θ̂), θ)], in which a redesign counts as 0. */
function failureByMean(table: Table, design: number, testSd: number): number[] {
  const { means, probabilities, envelopes } = table;
  const edges = envelopes.map((envelope) => boundaries(table, envelope, Math.log(design)));
  return means.map((mean, i) => {
    let [failure, fewerEnough] = [0, 0];
    edges.forEach((own, count) => {
      const enough = own.reduce((sum, [place, sign]) => sum + sign * normalCdf((mean - place) / testSd), 0);
      failure += Math.max(0, enough - fewerEnough) * probabilities[count][i];
      fewerEnough = enough;
    });
    return failure;
  });
}

/** The top of a curve on an even grid, by the parabola through its highest three values. */
function topOf(values: number[]): number {
  const top = values.reduce((best, value, i) => (value > values[best] ? i : best), 0);
  if (top === 0 || top === values.length - 1) return values[top];
  const [before, own, after] = values.slice(top - 1, top + 2);
  return own + ((after - before) ** 2 / (8 * (2 * own - before - after)) || 0);
}

/** `probabilities` are p(n) at equal intervals for the estimate itself. */
export function minimaxProgramme(
  fleet: Fleet,
  probabilities: number[],
  allowed: number,
  testCracks: number,
  progress: Progress,
): Minimax {
  const { sd, thetaAt, lifeAt } = fleet.lives;
  const testSd = sd / Math.sqrt(testCracks);
  const table = tabulate(fleet, probabilities.length - 1, allowed, testSd, stage(progress, 0, 0.95));
  const worst = (design: number): number => {
    progress(0.95);
    return topOf(failureByMean(table, design, testSd));
  };

  const logDesigns = evenSteps(Math.log(LEAST_DESIGN_SHARE * allowed), Math.log(MOST_DESIGN), 48);
  const probes = logDesigns.map((x) => ({ x, y: worst(Math.exp(x)) - allowed }));
  const last = probes.reduce((found, { y }, i) => (y < 0 ? i : found), -1);
  const next = probes.at(last + 1);
  const logDesign =
    last < 0 ? null : next ? findRoot((x) => worst(Math.exp(x)) - allowed, probes[last], next, 1e-6) : probes[last].x;
  const designProbability = logDesign === null ? null : Math.exp(logDesign);
  const inspections = designProbability === null ? null : inspectionsNeeded(probabilities, designProbability);

  const shown = thinned([...table.means.keys()], 300);
  const curveOf = (design: number): Minimax['curves'][number] => {
    const failure = failureByMean(table, design, testSd);
    return {
      designProbability: design,
      inspections: shown.map((i) =>
        inspectionsNeeded(
          table.probabilities.map((row) => row[i]),
          design,
        ),
      ),
      failureProbability: shown.map((i) => failure[i]),
    };
  };
  return {
    designProbability,
    inspections,
    times: equalTimes(fleet.serviceLife, inspections ?? 0),
    worstWithoutMargin: worst(allowed),
    theta: shown.map((i) => thetaAt(table.means[i])),
    medianLife: shown.map((i) => lifeAt(table.means[i])),
    curves: [allowed, ...(designProbability === null ? [] : [designProbability])].map(curveOf),
    worstByDesign: logDesigns
      .filter((x) => x > (logDesign ?? -Infinity) - 7)
      .map((x) => [Math.exp(x), worst(Math.exp(x))]),
  };
}
