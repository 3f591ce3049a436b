import { detection } from '../../distributions/pod';
import { message, type Message } from '../../messages/message';
import { MAX_INSPECTIONS, type RiskCase } from '../schema';
import type { Survey } from '../survey';
import { DEFAULT_MIN_INTERVAL, type PlanResult } from './schema';

function endOfLifeMessage(
  input: RiskCase,
  { limit, times, inspections }: PlanResult,
  time: number,
  criticalSize: number,
): Message {
  const { pod, minInterval = DEFAULT_MIN_INTERVAL, step } = input.plan ?? {};
  if (inspections === 0 && time <= input.flightHours)
    return message('warning', 'plan-limit-unreachable', { limit }, ['plan', 'limit']);
  if (step !== undefined && times.length === 0 && inspections === 0) {
    return message('warning', 'plan-step-too-long', { time, step }, ['plan', 'step']);
  }
  if ((input.inspections?.length ?? 0) + times.length >= MAX_INSPECTIONS) {
    return message('warning', 'plan-too-long', { time, most: MAX_INSPECTIONS }, ['plan']);
  }
  const found = pod ? detection(pod).found(criticalSize / 2) : 1;
  if (found < 0.5) return message('warning', 'plan-pod-too-coarse', { time, percent: 100 * found }, ['plan', 'pod']);
  return message('warning', 'plan-end-of-life', { time, minInterval }, ['plan']);
}

/** What a plan could not do, and why. `surveys` are those of the planned programme. */
export function* planMessages(
  input: RiskCase,
  plan: PlanResult,
  surveys: Survey[],
  criticalSize: number,
): Generator<Message> {
  const { limit, times, endOfLife, regular } = plan;
  for (const survey of surveys.slice(0, plan.inspections - times.length)) {
    const time = survey.firstReach('sfpof', limit, limit / input.flightHours);
    if (time === null) continue;
    yield message('warning', 'plan-passed-earlier', { time, limit }, ['inspections']);
    break;
  }
  if (endOfLife !== null) yield endOfLifeMessage(input, plan, endOfLife, criticalSize);
  else if (times.length === 0) yield message('info', 'plan-not-needed', { limit }, ['plan']);
  if (times.length > 0 && !regular) yield message('info', 'plan-not-regular', {}, ['plan']);
}
