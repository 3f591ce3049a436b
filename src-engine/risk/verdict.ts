import type { Progress } from '../progress';
import { levelOf, ratingOf, type Criteria } from './criteria';
import { ratePoint, type History } from './history';
import type { Crossing, Quantity, RiskCurve, RiskPoint, Verdict } from './result';
import { Survey } from './survey';

/** The stretches within the service life, sampled at `times`. */
export function surveyLife({ stretches }: History, serviceLife: number, times: number[], progress: Progress): Survey[] {
  const within = stretches.filter(({ start }) => start < serviceLife);
  const onSample = (time: number): void => {
    progress(time / serviceLife);
  };
  return within.map((stretch, i) => new Survey(stretch, within.at(i + 1)?.start ?? serviceLife, times, onSample));
}

export function findCrossings(surveys: Survey[], criteria: Criteria, flightHours: number): Crossing[] {
  const { levels, sfpof, cumulative } = criteria;
  const crossing = (quantity: Quantity, limit: number): Crossing => {
    const lambda = quantity === 'sfpof' ? limit / flightHours : limit;
    let time: number | null = null;
    for (const survey of surveys) time ??= survey.firstReach(quantity, limit, lambda);
    return { quantity, limit, time };
  };
  return [
    ...[sfpof.acceptable, sfpof.unacceptable].map((limit) => crossing('sfpof', limit)),
    ...[levels.D, levels.C, levels.B, levels.A].map((limit) => crossing('lambda', limit)),
    crossing('cumulative', cumulative),
  ];
}

/** The point of the highest failure rate. */
export function findPeak(surveys: Survey[]): RiskPoint {
  const sampled = surveys.flatMap(({ points }) => points).reduce((top, { lambda }) => Math.max(top, lambda), 0);
  return surveys.map((survey) => survey.highest(sampled)).reduce((a, b) => (b.lambda > a.lambda ? b : a));
}

/** A rate is judged at its peak, since a location must fly every hour of its life, not only the last. */
export function verdictOf(peak: RiskPoint, end: RiskPoint, criteria: Criteria): Verdict {
  return {
    lambda: { value: peak.lambda, time: peak.time, level: levelOf(peak.lambda, criteria) },
    cumulative: {
      value: end.cumulative,
      time: end.time,
      level: levelOf(end.cumulative, criteria),
      exceeded: end.cumulative > criteria.cumulative,
    },
    sfpof: { value: peak.sfpof, time: peak.time, rating: ratingOf(peak.sfpof, criteria) },
  };
}

/** The verdict, the crossings and the sampled curve of a surveyed life. */
export function judgeLife(
  surveys: Survey[],
  criteria: Criteria,
  flightHours: number,
): Pick<RiskCurve, 'verdict' | 'crossings' | 'curve'> {
  const curve = surveys.flatMap(({ points }) => points);
  return {
    verdict: verdictOf(findPeak(surveys), curve[curve.length - 1], criteria),
    crossings: findCrossings(surveys, criteria, flightHours),
    curve: curve.map(ratePoint),
  };
}
