import type { Point } from '../input/fields';
import { message } from '../messages/message';
import { evenSteps } from '../numerics/grid';
import { normalCdf, normalQuantile } from '../numerics/normal';
import { extent } from '../numerics/statistics';
import { exponentiated, type Estimate } from './estimate';
import type { FitPlot, ModelResult } from './result';

export const SCORE_90 = normalQuantile(0.9);

/** POD(a) = Φ((ln a − mu) / sigma). */
export interface PodLine {
  mu: number;
  sigma: number;
}

export type PodEstimator = (quantity: (line: PodLine) => number) => Estimate;

export interface Trials {
  logSizes: number[];
  found: boolean[];
}

/** The trials in up to ten classes of size, of about equal count, as lists of their indices. Ties stay together. */
export function sizeClasses({ logSizes }: Trials): number[][] {
  const order = logSizes.map((_, i) => i).sort((a, b) => logSizes[a] - logSizes[b]);
  const least = Math.max(4, Math.ceil(order.length / 10));
  const classes: number[][] = [[]];
  order.forEach((trial, i) => {
    const full = classes[classes.length - 1].length >= least;
    if (full && logSizes[trial] > logSizes[order[i - 1]]) classes.push([]);
    classes[classes.length - 1].push(trial);
  });
  return classes;
}

/** Each class's mean ln size, the number found and the number tried. */
export function classShares(trials: Trials): { logSize: number; found: number; tried: number }[] {
  return sizeClasses(trials).map((members) => ({
    logSize: members.reduce((sum, i) => sum + trials.logSizes[i], 0) / members.length,
    found: members.filter((i) => trials.found[i]).length,
    tried: members.length,
  }));
}

/** What both POD models report. `bound` is the one-sided 95 % bound on ln a90, if there is one. */
export function podResult(
  estimate: PodEstimator,
  bound: number | null,
  trials: Trials,
): Pick<ModelResult, 'pod' | 'a90' | 'a90_95' | 'intervals' | 'parameters' | 'inputs' | 'plots' | 'messages'> {
  const median = exponentiated(estimate(({ mu }) => mu));
  const sigma = exponentiated(estimate((line) => Math.log(line.sigma)));
  const a90 = median.value * Math.exp(SCORE_90 * sigma.value);
  const a90_95 = bound === null || bound > 700 ? null : Math.exp(bound);
  const pod = { type: 'lognormal', median: median.value, sigma: sigma.value } as const;

  const [smallest, largest] = extent(trials.logSizes);
  const scores = evenSteps(smallest - 0.2, largest + 0.2, 80).map((logSize) => ({
    size: Math.exp(logSize),
    ...estimate((line) => (logSize - line.mu) / line.sigma),
  }));
  const curve = (pick: (score: Estimate) => number): Point[] =>
    scores.map((score) => [score.size, normalCdf(pick(score))]);
  const shares = classShares(trials).map(({ logSize, found, tried }): Point => [Math.exp(logSize), found / tried]);
  const plot: FitPlot = {
    title: 'podPlot',
    x: { name: 'size', measure: 'length', log: true },
    y: { name: 'pod' },
    series: [
      { name: 'fitted', style: 'line', points: curve(({ value }) => value) },
      { name: 'band', style: 'bound', points: curve(({ interval }) => interval[0]) },
      { name: 'band', style: 'bound', points: curve(({ interval }) => interval[1]) },
      { name: 'shareFound', style: 'points', points: shares },
    ],
    rules: [{ name: 'a90', axis: 'x', value: a90 }],
  };

  const tried = Math.log(a90) >= smallest && Math.log(a90) <= largest;
  return {
    pod,
    a90,
    a90_95,
    intervals: { median: median.interval, sigma: sigma.interval },
    parameters: [
      { name: 'median', measure: 'length', ...median },
      { name: 'sigma', ...sigma },
      { name: 'a90', measure: 'length', value: a90 },
      ...(a90_95 === null ? [] : [{ name: 'a90_95', measure: 'length', value: a90_95 } as const]),
    ],
    inputs: { pod },
    plots: [plot],
    messages: [
      ...(a90_95 === null ? [message('warning', 'no-a90-bound')] : []),
      ...(tried ? [] : [message('warning', 'a90-extrapolated', { size: a90 })]),
    ],
  };
}
