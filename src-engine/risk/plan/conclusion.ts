import { detection } from '../../distributions/pod';
import { limitSharers } from '../criteria';
import type { RiskCase } from '../schema';
import type { Survey } from '../survey';
import type { Schedule } from './planner';
import type { Plan, PlanConclusion, PlanResult } from './schema';

/** A plan holds its limit to this share, so only a risk beyond it has passed the limit. */
const TOLERANCE = 1e-3;

/** The share of the cracks of half the critical size that the plan's inspection finds. */
export const foundAtHalf = ({ pod }: Plan, criticalSize: number): number => detection(pod).found(criticalSize / 2);

/** Where the limit is passed outside the planner's search: among the listed inspections, or in a first flight. */
function breachOf(
  { flightHours, inspections = [], serviceLife }: RiskCase,
  { times, endOfLife }: Schedule,
  limit: number,
  surveys: Survey[],
): { conclusion: PlanConclusion; time: number } | undefined {
  const lastListed = Math.max(0, ...inspections.map(({ time }) => (time <= serviceLife ? time : 0)));
  for (const survey of surveys.filter(({ stretch }) => stretch.start < lastListed)) {
    const time = survey.firstReach('sfpof', limit, limit / flightHours);
    if (time !== null) return { conclusion: time === 0 ? 'limit-unreachable' : 'passed-earlier', time };
  }
  for (const start of new Set([lastListed, ...times])) {
    if (endOfLife !== null && endOfLife <= (start + flightHours) * (1 + 1e-9)) return undefined;
    // Another event may fall within that flight.
    const within = (time: number): boolean => time >= start && time < start + flightHours;
    const points = surveys.flatMap((survey) => (within(survey.stretch.start) ? survey.points : []));
    if (points.some(({ time, sfpof }) => within(time) && sfpof > limit * (1 + TOLERANCE))) {
      return { conclusion: start === 0 ? 'limit-unreachable' : 'first-flight', time: start };
    }
  }
  return undefined;
}

function conclusionOf({ stop, times, regular }: Schedule, wanted: Plan, criticalSize: number): PlanConclusion {
  if (stop === null) return times.length === 0 ? 'not-needed' : 'holds';
  if (regular) return 'only-regular';
  return stop === 'end-of-life' && foundAtHalf(wanted, criticalSize) < 0.5 ? 'pod-too-coarse' : stop;
}

/** Decides what a plan comes to. Every word about it follows from this. `surveys` are those of its programme. */
export function concludePlan(
  input: RiskCase,
  wanted: Plan,
  schedule: Schedule,
  surveys: Survey[],
  criticalSize: number,
): PlanResult {
  const { stop, regular, ...planned } = schedule;
  const sharers = limitSharers(input);
  const locationLimit = wanted.limit / sharers;
  const breach = breachOf(input, schedule, locationLimit, surveys);
  const end = stop === 'limit-unreachable' ? 0 : (planned.endOfLife ?? input.serviceLife);
  return {
    limit: wanted.limit,
    ...(sharers > 1 && { shared: { sharers, locationLimit } }),
    conclusion: breach?.conclusion ?? conclusionOf(schedule, wanted, criticalSize),
    heldUntil: breach?.time ?? end,
    ...planned,
    regular: regular && { ...regular, heldUntil: breach?.time ?? input.serviceLife },
  };
}
