import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import { sizeFactor } from '../input/column-units';
import type { Point } from '../input/fields';
import { message, refuse } from '../messages/message';
import { thinned } from '../numerics/grid';
import { normalCdf, normalQuantile } from '../numerics/normal';
import { findRoot } from '../numerics/solve';
import { extent, sum } from '../numerics/statistics';
import type { Progress } from '../progress';
import { Column, completeRows } from './columns';
import { estimator, INTERVAL_SCORE } from './estimate';
import { normalFamily } from './families';
import { maximise, type Likelihood, type Maximum } from './likelihood';
import { standardised } from './location-scale';
import { classShares, podResult, SCORE_90, sizeClasses, type PodLine, type Trials } from './pod-curve';
import type { FitPlot, ModelResult } from './result';
import type { FitOf } from './schema';

/** The likelihood has a maximum only if some miss is larger than some hit, and some hit larger than some miss. */
function checkOverlap(sizes: number[], found: boolean[]): void {
  if (found.every(Boolean)) refuse('all-hits', {}, ['hit']);
  if (!found.some(Boolean)) refuse('all-misses', {}, ['hit']);
  const [smallestHit, largestHit] = extent(sizes.filter((_, i) => found[i]));
  const [smallestMiss, largestMiss] = extent(sizes.filter((_, i) => !found[i]));
  if (largestMiss <= smallestHit) refuse('no-overlap', { largestMiss, smallestHit }, ['data']);
  if (largestHit <= smallestMiss) refuse('pod-not-rising', {}, ['data']);
}

/** The largest a90, as a standardised ln size, whose best curve is within χ²/2 of the maximum; `null` if any size is. */
function profileBound(likelihood: Likelihood, best: Maximum, progress: Progress): number | null {
  const [intercept, slope] = best.parameters;
  const excess = (place: number): number => {
    const terms = [likelihood.terms[1].map((score) => score - place)];
    const { logLikelihood } = maximise({ ...likelihood, terms, offset: SCORE_90 }, [0], progress);
    return 2 * (best.logLikelihood - logLikelihood) - INTERVAL_SCORE ** 2;
  };
  let below = { x: (SCORE_90 - intercept) / slope, y: -(INTERVAL_SCORE ** 2) };
  for (let step = 0.25; step < 100; step *= 2) {
    const next = { x: below.x + step, y: excess(below.x + step) };
    if (next.y >= 0) return findRoot(excess, below, next, 1e-9);
    below = next;
  }
  return null;
}

/** The chance of class counts this far from the curve's, if there are classes enough to tell. */
function hosmerLemeshow(trials: Trials, { mu, sigma }: PodLine): number | undefined {
  const terms = sizeClasses(trials).map((members) => {
    const expected = sum(members.map((i) => normalCdf((trials.logSizes[i] - mu) / sigma)));
    const variance = Math.max(expected * (1 - expected / members.length), 1e-12);
    return (members.filter((i) => trials.found[i]).length - expected) ** 2 / variance;
  });
  return terms.length > 2 ? 1 - chiSquareCdf(sum(terms), terms.length - 2) : undefined;
}

/** The classes' shares as normal scores, drawn in from 0 and 1 by half a trial. */
function probitPlot(trials: Trials, { mu, sigma }: PodLine): FitPlot {
  const shares = classShares(trials).map(({ logSize, found, tried }): Point => [
    Math.exp(logSize),
    normalQuantile((found + 0.5) / (tried + 1)),
  ]);
  const line = [-2.5, 2.5].map((score): Point => [Math.exp(mu + sigma * score), score]);
  return {
    title: 'probabilityPlot',
    x: { name: 'size', measure: 'length', log: true },
    y: { name: 'normalScore' },
    series: [
      { name: 'fitted', style: 'line', points: line },
      { name: 'shareFound', style: 'points', points: shares },
    ],
  };
}

/** Probit regression of hit or miss on ln size. */
export function fitHitMiss(fit: FitOf<'pod-hit-miss'>, progress: Progress): ModelResult {
  const [size, hit] = [new Column(fit.data, fit.size, 'size'), new Column(fit.data, fit.hit, 'hit')];
  const { rows, leftOut, messages } = completeRows([size, hit], 3);
  const factor = sizeFactor(fit.sizeUnit, fit.units);
  const sizes = rows.map((row) => factor * size.positive(row));
  const trials = { logSizes: sizes.map(Math.log), found: rows.map((row) => hit.flag(row)) };
  const { centre, spread, scores } = standardised(trials.logSizes);
  checkOverlap(sizes, trials.found);

  const likelihood: Likelihood = {
    family: normalFamily,
    knowledge: trials.found.map((found) => (found ? 'at-most' : 'at-least')),
    terms: [scores.map(() => 1), scores],
  };
  const best = maximise(likelihood, [0, 0], progress);
  const lineOf = ([intercept, slope]: number[]): PodLine => ({
    mu: centre - (spread * intercept) / slope,
    sigma: spread / slope,
  });
  const line = lineOf(best.parameters);
  if (!(line.sigma > 0 && line.sigma < 10)) refuse('pod-not-rising', {}, ['data']);

  const estimate = estimator(best.parameters, best.covariance);
  const bound = profileBound(likelihood, best, progress);
  const result = podResult(
    (quantity) => estimate((moved) => quantity(lineOf(moved))),
    bound === null ? null : centre + spread * bound,
    trials,
  );
  const outcomes = thinned(
    sizes.map((each, i): Point => [each, Number(trials.found[i])]),
    600,
  );
  result.plots[0].series.push({ name: 'data', style: 'censored', points: outcomes });
  const chance = hosmerLemeshow(trials, line);
  return {
    rows: { used: rows.length, censored: 0, leftOut },
    ...result,
    goodness: [
      { name: 'deviance', value: -2 * best.logLikelihood },
      ...(chance === undefined ? [] : [{ name: 'hosmerLemeshow', value: chance } as const]),
    ],
    plots: [...result.plots, probitPlot(trials, line)],
    messages: [
      ...messages,
      ...result.messages,
      ...((chance ?? 1) < 0.01 ? [message('warning', 'poor-fit', {}, ['data'])] : []),
    ],
  };
}
