import { message, type FieldPath, type Message, type MessageValues } from '../../messages/message';
import { MAX_INSPECTIONS } from '../life/schema';
import { foundAtHalf } from './conclusion';
import { DEFAULT_MIN_INTERVAL, type Plan, type PlanConclusion, type PlanResult } from './schema';

/** The plan's conclusion in words, unless it simply holds, and the notes that go with it. */
export function* planMessages(wanted: Plan, plan: PlanResult, criticalSize: number): Generator<Message> {
  const { conclusion, limit, heldUntil: time, regular, shared } = plan;
  const { minInterval = DEFAULT_MIN_INTERVAL, step = 0 } = wanted;
  const said: Record<Exclude<PlanConclusion, 'holds'>, [MessageValues, FieldPath]> = {
    'not-needed': [{ limit }, ['plan']],
    'passed-earlier': [{ time, limit }, ['inspections']],
    'limit-unreachable': [{ limit }, ['plan', 'limit']],
    'first-flight': [{ time, limit }, ['repairFlaw']],
    'only-regular': [{ time, limit }, ['plan']],
    'step-too-long': [{ time, step }, ['plan', 'step']],
    'too-long': [{ time, most: MAX_INSPECTIONS }, ['plan']],
    'pod-too-coarse': [{ time, percent: 100 * foundAtHalf(wanted, criticalSize) }, ['plan', 'pod']],
    'end-of-life': [{ time, minInterval }, ['plan']],
  };
  if (conclusion !== 'holds') {
    yield message(conclusion === 'not-needed' ? 'info' : 'warning', `plan-${conclusion}`, ...said[conclusion]);
  } else if (!regular) yield message('info', 'plan-not-regular', {}, ['plan']);
  if (shared) yield message('info', 'plan-limit-shared', { limit, ...shared }, ['plan', 'limit']);
}
