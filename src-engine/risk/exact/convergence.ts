import { evenSteps, thinned } from '../../numerics/grid';
import { stage, type Progress } from '../../progress';
import { riskAt } from '../history';
import type { LifeHistory } from '../life/life-history';
import type { RiskPoint } from '../result';
import type { Problem } from '../solution';
import { relativeGap } from '../trust';
import { precisionOf, type Resolution } from './resolution';

/** The most events just after which two resolutions are compared. */
const MOST_OPENINGS = 50;

function largestGap(a: LifeHistory, b: LifeHistory, times: number[], minorShare: number): number {
  const gap = (p: RiskPoint, q: RiskPoint): number =>
    Math.max(
      relativeGap(p.lambda1, q.lambda1, minorShare * q.lambda),
      relativeGap(p.lambda2, q.lambda2, minorShare * q.lambda),
      relativeGap(p.cumulative, q.cumulative),
    );
  const [found, otherFound] = [a, b].map((history) => history.inspections().map((inspection) => inspection.found));
  const places = thinned([...a.stretches.keys()], MOST_OPENINGS);
  return Math.max(
    ...times.map((time) => gap(riskAt(a, time), riskAt(b, time))),
    ...places.map((i) => gap(a.stretches[i].opening(), b.stretches[i].opening())),
    ...found.map((share, i) => relativeGap(share, otherFound[i])),
    b.imbalance(),
  );
}

/**
 * Solves at finer and finer resolutions until two agree well within the promise. Their largest difference is the
 * error estimate: it is about the error of the coarser, and the finer is kept. The finer's imbalance counts too.
 */
export function converge(
  { input, times }: Pick<Problem, 'input' | 'times'>,
  solve: (resolution: Resolution, progress: Progress) => LifeHistory,
  progress: Progress,
): { history: LifeHistory; resolution: Resolution; numericalError: number } {
  const { resolutions, agreed, minorShare, probes: count } = precisionOf(input);
  const probes = [...thinned(times, count), ...(times.length < 10 ? evenSteps(0, input.serviceLife, 5) : [])];
  let coarser = solve(resolutions[0], stage(progress, 0, 0.4));
  for (let level = 1; ; level++) {
    const resolution = resolutions[level];
    const history = solve(resolution, stage(progress, 1 - 0.6 ** level, 1 - 0.6 ** (level + 1)));
    // Two resolutions may agree by chance, but never to more than the tolerance of the finer.
    const numericalError = Math.max(largestGap(coarser, history, probes, minorShare), resolution.fit.relative);
    if (numericalError <= agreed || level === resolutions.length - 1) {
      return { history, resolution, numericalError };
    }
    coarser = history;
  }
}
