import type { Point } from '../../input/fields';
import { evenSteps, roundStep, sortedDistinct } from '../../numerics/grid';
import { normalDensity, normalQuantile } from '../../numerics/normal';
import { lifeAt } from './life-distribution';
import type { ParisModel } from './model';
import type { ParisResult } from './result';

const CURVE_STEPS = 200;
const BAND = normalQuantile(0.975);

type Span = [from: number, to: number];

/** For each model, the times over which its risk rises from far below the allowed one to nearly its end. */
export function riseSpans({ paper, firstPassage, meanLife }: ParisModel, allowedRisk: number): Span[] {
  const latest = meanLife + 6 * firstPassage.sd;
  const end = lifeAt(firstPassage, 0.999, latest);
  return [
    [lifeAt(firstPassage, allowedRisk / 1000, meanLife), end],
    [lifeAt(paper, allowedRisk / 1000, meanLife), lifeAt(paper, 0.999 * paper.totalMass, 2 * latest)],
  ];
}

export const closeTimes = (spans: Span[]): number[] =>
  sortedDistinct(spans.flatMap(([from, to]) => evenSteps(from, to, CURVE_STEPS / 2)));

/** Time 0, and about ten round times across each span. */
export function roundTimes(spans: Span[]): number[] {
  const across = ([from, to]: Span): number[] => {
    const step = roundStep(from, to, 16);
    const first = Math.floor(from / step);
    return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, i) => (first + i) * step);
  };
  return sortedDistinct([0, ...spans.flatMap(across).map((time) => Number(time.toPrecision(12)))]);
}

/** Even in ln a. A steep curve's last steps can take no time to speak of; the larger size then stands for both. */
export function crackCurves(model: ParisModel): ParisResult['crack'] {
  const steps = evenSteps(0, model.limit, CURVE_STEPS)
    .map((y) => ({ time: Number(model.curve.timeAt(y).toPrecision(10)), ...model.sizeAt(y) }))
    .filter(({ time }, i, all) => time !== all.at(i + 1)?.time);
  const at = (score: number): Point[] =>
    steps.map(({ time, mean, sd }) => [time, Number(Math.max(0, mean + score * sd).toPrecision(10))]);
  return { mean: at(0), low: at(-BAND), high: at(BAND) };
}

export function sizeDensity(model: ParisModel, time: number): ParisResult['sizeDensity'] {
  const { meanSize, sizeSd } = model.pointAt(time);
  if (meanSize === null || !sizeSd) return null;
  const scores = evenSteps(Math.max(-4, -meanSize / sizeSd), 4, CURVE_STEPS / 2);
  return { time, points: scores.map((z) => [meanSize + z * sizeSd, normalDensity(z) / sizeSd]) };
}
