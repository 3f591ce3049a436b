import { InputError, message, type Message } from '../messages/message';
import { stage, type Progress } from '../progress';
import { firstLifeField } from '../risk/life/consistency';
import { learnFleet } from './learning';
import type { DrawnSpeed, Speed, TrackingResult } from './result';
import type { TrackingCase } from './schema';

const withoutDensity = ({ low, median, high }: DrawnSpeed): Speed => ({ low, median, high });

export function track(input: TrackingCase, progress: Progress): TrackingResult {
  const { name, point, aircraft } = input;
  const { method = 'lincoln', serviceLife } = point;
  const { limit, findings, before, after, parts, messages } = learnFleet(point, aircraft, stage(progress, 0, 0.4));
  return {
    kind: 'tracking',
    ...(name && { name }),
    method,
    serviceLife,
    limit,
    speed: withoutDensity(after),
    speedBefore: withoutDensity(before),
    findings,
    aircraft: parts.map(({ learnt, alone }, row) => {
      progress(0.4 + (0.6 * row) / parts.length);
      const { tail, flown } = aircraft[row];
      return {
        tail,
        flown,
        sfpof: learnt.sfpofAt(),
        limitTime: learnt.limitTime(),
        limitTimeBefore: alone.limitTime(),
      };
    }),
    messages,
  };
}
