import { InputError, message, type Message } from '../messages/message';
import { stage, type Progress } from '../progress';
import { assumptionMessages } from '../risk/assumptions';
import { suspectMessages } from '../risk/suspects';
import { learnFleet } from './learning';
import type { DrawnSpeed, LearntFleet, Speed, TrackingResult } from './result';
import type { TrackingCase } from './schema';

const OWN_EVENTS: unknown[] = ['usage', 'inspections', 'modifications'];
/** One aircraft cannot tell what the fleet leaves unused, and the learning tells of each crack's size itself. */
const UNTOLD = ['configuration-unused', 'repair-flaw-unused', 'finding-beyond-critical'];

const ofPoint = (each: Message): Message => ({ ...each, path: ['point', ...(each.path ?? [])] });

/** What a risk case would be told of its inputs. What holds for several aircraft is said once, of the first. */
function inputMessages({ point, aircraft }: TrackingCase): Message[] {
  const told = new Map<string, Message>();
  aircraft.forEach(({ tail, flown, usage, inspections, modifications }, row) => {
    const input = { ...point, flown, usage, inspections, modifications, plan: undefined };
    for (const each of [...suspectMessages({ input }), ...assumptionMessages({ input })]) {
      const { path = [], code, text } = each;
      if (told.has(text) || UNTOLD.includes(code)) continue;
      told.set(text, OWN_EVENTS.includes(path[0]) ? { ...each, path: ['aircraft', row, ...path] } : ofPoint(each));
    }
    if (flown + point.flightHours <= point.serviceLife) return;
    const beyond = message('warning', 'tail-beyond-life', { tail, flown }, ['aircraft', row, 'flown']);
    told.set(beyond.text, beyond);
  });
  const unused = [
    point.usage?.length,
    point.inspections?.length,
    point.modifications?.length,
    point.flown,
    point.plan,
  ].some(Boolean);
  return [...(unused ? [message('warning', 'point-events-unused', {}, ['point'])] : []), ...told.values()];
}

/** A problem that names no aircraft is the point's. */
function learnt({ point, aircraft }: TrackingCase, progress: Progress): LearntFleet {
  try {
    return learnFleet(point, aircraft, progress);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((each) => (each.path?.[0] === 'aircraft' ? each : ofPoint(each))));
  }
}

const withoutDensity = ({ low, median, high }: DrawnSpeed): Speed => ({ low, median, high });

export function track(input: TrackingCase, progress: Progress): TrackingResult {
  const { point, aircraft } = input;
  const { method = 'lincoln', serviceLife, growthUncertainty = 0 } = point;
  const { limit, findings, before, after, parts, messages } = learnt(input, stage(progress, 0, 0.4));
  return {
    kind: 'tracking',
    method,
    serviceLife,
    limit,
    growthUncertainty,
    speed: withoutDensity(after),
    speedBefore: withoutDensity(before),
    findings,
    aircraft: parts.map((part, row) => {
      progress(0.4 + (0.6 * row) / parts.length);
      const { tail, flown } = aircraft[row];
      const [limitTime, limitTimeBefore] = [part.learnt.limitTime(), part.alone.limitTime()];
      return { tail, flown, sfpof: part.learnt.sfpofAt(), limitTime, limitTimeBefore };
    }),
    messages: [...messages, ...inputMessages(input)],
  };
}
