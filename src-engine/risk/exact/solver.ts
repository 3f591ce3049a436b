import { flawDistribution, plottableRows, type FlawDistribution } from '../../distributions/flaw';
import type { Flaw } from '../../distributions/schema';
import { InputError, message, type Message } from '../../messages/message';
import { thinned } from '../../numerics/grid';
import { noProgress, stage } from '../../progress';
import { riskAt, type History } from '../history';
import { Life } from '../life/life';
import { historyOf } from '../life/life-history';
import { recordMessages } from '../life/record';
import { structuresOf } from '../life/structures';
import { FLOOR, type RiskPoint } from '../result';
import type { RiskCase } from '../schema';
import type { Solver } from '../solution';
import { converge } from './convergence';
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

/** Absent where the record can be explained only by the flaws that are left out. */
function historyWithin(input: RiskCase, flaw: Flaw, from: number, to: number): History | undefined {
  const flaws = new Map([[flaw, restricted(flawDistribution(flaw), from, to)]]);
  try {
    return historyOf(input, Life.atEntry(input, quickResolution(input), noProgress, { flaws }), noProgress);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Tells when most of the risk comes from flaws beyond the ends of a flaw table, by solving again without them. */
function tableExtensionMessages(input: RiskCase, series: RiskPoint[]): Message[] {
  const probes = thinned(
    series.filter(({ lambda, cumulative }) => lambda > FLOOR && cumulative < 0.5).sort((a, b) => a.time - b.time),
    200,
  );
  const given = structuresOf(input).flatMap(({ born, renewals }) => [born, ...renewals]);
  return [...new Map(given.map(({ flaw, path }) => [flaw, path]))].flatMap(([flaw, path]) => {
    if (flaw.type !== 'table') return [];
    const rows = plottableRows(flaw.points);
    const [from, to] = [rows[0][0], rows[rows.length - 1][0]];
    const within = historyWithin(input, flaw, from, to);
    const governed = probes.filter(({ time, lambda }) => !within || riskAt(within, time).lambda < lambda / 2);
    if (governed.length === 0) return [];
    const values = {
      from,
      to,
      unit: input.units.length,
      first: governed[0].time,
      time: governed[governed.length - 1].time,
    };
    return [message('warning', 'flaw-table-extended', values, path)];
  });
}

/** The `lincoln` and `conditional` methods. */
export const solveExactly: Solver = (problem, progress) => {
  const { input, times } = problem;
  const { history, resolution, numericalError } = converge(
    problem,
    (each, step) => historyOf(input, Life.atEntry(input, each, stage(step, 0, 0.3)), stage(step, 0.3, 1)),
    stage(progress, 0, 0.6),
  );
  const series = times.map((time, i) => {
    progress(0.6 + (0.4 * i) / times.length);
    return riskAt(history, time);
  });
  const messages = [...recordMessages(history.record), ...tableExtensionMessages(input, series)];
  return { history, series, resolution, numericalError, messages };
};
