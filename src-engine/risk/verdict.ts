import { message, type Message } from '../messages/message';
import type { Progress } from '../progress';
import { levelOf, ratingOf, sharedAmong, type Criteria } from './criteria';
import { decide } from './decision';
import { ratePoint, type History, type Stretch } from './history';
import type { Crossing, Judgement, Quantity, RiskCurve, RiskPoint, Verdict } from './result';
import { Survey } from './survey';

/** The stretches that are flown between two times, sampled at `times`. Each end is an event's time, or the last. */
export function surveyBetween(
  { stretches }: History,
  from: number,
  to: number,
  times: number[],
  progress: Progress,
): Survey[] {
  const flies = ({ start }: Stretch, i: number): boolean => stretches.at(i + 1)?.start !== start;
  const within = stretches.filter(flies).filter(({ start }) => start === from || (start > from && start < to));
  const onSample = (time: number): void => {
    progress((time - from) / (to - from));
  };
  return within.map((stretch, i) => new Survey(stretch, within.at(i + 1)?.start ?? to, times, onSample));
}

/** The time that is judged: from the hours flown to the end of the service life. */
export function surveyLife(history: History, serviceLife: number, times: number[], progress: Progress): Survey[] {
  const { flown = 0 } = history;
  return surveyBetween(history, flown, Math.max(flown, serviceLife), times, progress);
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
function verdictOf(peak: RiskPoint, end: RiskPoint, criteria: Criteria): Verdict {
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

/** The verdict and the crossings of one location, of which `sharers` share the single-flight limits. */
export function judgeSurveys(
  surveys: Survey[],
  stated: Criteria,
  flightHours: number,
  sharers = 1,
): Omit<Judgement, 'serviceLife'> {
  const criteria = sharedAmong(stated, sharers);
  const { points } = surveys[surveys.length - 1];
  const end = points[points.length - 1];
  const verdict = verdictOf(findPeak(surveys), end, criteria);
  if (sharers > 1) verdict.sfpof.sharers = sharers;
  const crossings = findCrossings(surveys, criteria, flightHours);
  const flown = surveys[0].points[0].time;
  const decision = decide({ serviceLife: end.time, verdict, crossings }, flown);
  return { ...(flown > 0 && { flown }), verdict: { ...verdict, decision }, crossings };
}

/** The same, with the sampled curve. */
export function judgeLife(
  surveys: Survey[],
  criteria: Criteria,
  flightHours: number,
  sharers = 1,
): Pick<RiskCurve, 'verdict' | 'crossings' | 'curve'> {
  const curve = surveys.flatMap(({ points }) => points).map(ratePoint);
  return { ...judgeSurveys(surveys, criteria, flightHours, sharers), curve };
}

/** Warns where like details, each held to the limits alone, are together rated worse than one of them. */
export function togetherMessages({ sfpof }: Verdict, criteria: Criteria, locations = 1): Message[] {
  const together = Math.min(1, locations * sfpof.value);
  if (sfpof.sharers || ratingOf(together, criteria) === sfpof.rating) return [];
  const limit = criteria.sfpof.acceptable;
  return [message('warning', 'locations-over-limit', { locations, together, limit }, ['locations'])];
}
