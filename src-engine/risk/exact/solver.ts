import { flawDistribution, plottableRows, type FlawDistribution } from '../../distributions/flaw';
import { message, type Message } from '../../messages/message';
import { thinned } from '../../numerics/grid';
import { noProgress, stage } from '../../progress';
import { riskAt } from '../history';
import { flawsInUse } from '../inputs-in-use';
import { FLOOR, type RiskPoint } from '../result';
import type { Problem, Solver } from '../solution';
import { converge } from './convergence';
import { ensembleAtEntry, exactHistory } from './exact-history';
import { quickResolution } from './resolution';

/** The distribution without the flaws outside a range. Nothing is scaled up to make good their share. */
function restricted(flaw: FlawDistribution, from: number, to: number): FlawDistribution {
  const clamp = (size: number): number => Math.min(Math.max(size, from), to);
  return {
    ...flaw,
    cdf: (size) => flaw.cdf(clamp(size)) - flaw.cdf(from),
    survival: (size) => flaw.survival(clamp(size)) - flaw.survival(to),
    density: (size) => (size === clamp(size) ? flaw.density(size) : 0),
  };
}

/** Tells when most of the risk comes from flaws beyond the ends of a flaw table, by solving again without them. */
function tableExtensionMessages(problem: Problem, series: RiskPoint[]): Message[] {
  const { input, crack, inspections } = problem;
  const probes = thinned(
    series.filter(({ lambda, cumulative }) => lambda > FLOOR && cumulative < 0.5).sort((a, b) => a.time - b.time),
    200,
  );
  return flawsInUse(problem).flatMap(({ field, flaw }) => {
    if (flaw.type !== 'table') return [];
    const rows = plottableRows(flaw.points);
    const [from, to] = [rows[0][0], rows[rows.length - 1][0]];
    const substitutes = { [field]: restricted(flawDistribution(flaw), from, to) };
    const within = exactHistory(
      ensembleAtEntry(input, crack, quickResolution(input), noProgress, substitutes),
      inspections,
      noProgress,
    );
    const governed = probes.filter(({ time, lambda }) => riskAt(within, time).lambda < lambda / 2);
    if (governed.length === 0) return [];
    const values = {
      from,
      to,
      unit: input.units.length,
      first: governed[0].time,
      time: governed[governed.length - 1].time,
    };
    return [message('warning', 'flaw-table-extended', values, [field])];
  });
}

/** The `lincoln` and `conditional` methods. */
export const solveExactly: Solver = (problem, progress) => {
  const { input, crack, inspections, times } = problem;
  const { history, resolution, numericalError } = converge(
    problem,
    (each, step) =>
      exactHistory(ensembleAtEntry(input, crack, each, stage(step, 0, 0.3)), inspections, stage(step, 0.3, 1)),
    stage(progress, 0, 0.6),
  );
  const series = times.map((time, i) => {
    progress(0.6 + (0.4 * i) / times.length);
    return riskAt(history, time);
  });
  return { history, series, resolution, numericalError, messages: tableExtensionMessages(problem, series) };
};
