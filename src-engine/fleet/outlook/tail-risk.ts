import { uncertainInputMessages } from '../../input/uncertain-inputs';
import { message } from '../../messages/message';
import { evenStage, type Progress } from '../../progress';
import { defaultCriteria } from '../../risk/criteria';
import { hasRecord } from '../../risk/life/events';
import { plannedTimes } from '../../risk/plan/programme';
import type { RiskCase } from '../../risk/schema';
import { FlownPoint, type Programme } from './flown-point';
import type { PointOnAircraft, TailRiskResult } from '../result';
import type { TailRiskCase, Usage } from '../schema';

/** The hours flown at the start and the end of each coming year. An aircraft stops at the service life. */
export function yearSpans({ hoursFlown, hoursPerYear }: Usage, years: number, serviceLife: number): [number, number][] {
  const after = (year: number): number => Math.min(serviceLife, hoursFlown + year * hoursPerYear);
  return Array.from({ length: years }, (_, year) => [after(year), after(year + 1)]);
}

/** A record is that of one aircraft, and would be false of the others. */
function withoutRecord(point: RiskCase): RiskCase {
  const inspections = point.inspections?.map((each) => ({ ...each, findings: undefined }));
  return { ...point, inspections, flown: undefined };
}

function programmeOf({ point: given, serviceLife }: TailRiskCase, progress: Progress): Programme {
  const point = withoutRecord(given);
  const { plan, ...listed } = point;
  return {
    point: listed,
    planned: plannedTimes(point, progress),
    limit: plan?.limit ?? (point.criteria ?? defaultCriteria).sfpof.acceptable,
    serviceLife,
  };
}

/** One control point on every aircraft. It is solved once for each severity. */
export function assessTailRisk(input: TailRiskCase, progress: Progress): TailRiskResult {
  const { kind, point, aircraft, years, serviceLife } = input;
  const severities = [...new Set(aircraft.map(({ severity }) => severity))];
  const step = (i: number): Progress => evenStage(progress, i, severities.length + 1);
  const programme = programmeOf(input, step(0));

  const results = new Array<PointOnAircraft>(aircraft.length);
  severities.forEach((severity, i) => {
    const flown = new FlownPoint(programme, severity, step(i + 1));
    aircraft.forEach((usage, place) => {
      if (usage.severity !== severity) return;
      step(i + 1)(1);
      results[place] = {
        ...flown.riskAt(usage.hoursFlown),
        due: flown.dueAt(usage.hoursFlown),
        years: yearSpans(usage, years, serviceLife).map(([from, to]) => flown.flownBetween(from, to)),
      };
    });
  });
  const messages = [
    ...uncertainInputMessages(input.point),
    ...(point.plan ? [message('warning', 'plan-not-credited')] : []),
    ...(hasRecord(point) ? [message('warning', 'record-not-shared')] : []),
    ...(point.modifications?.length ? [message('warning', 'modifications-credited')] : []),
    ...(point.usage?.length ? [message('info', 'usage-shared')] : []),
    ...(point.method === 'astrass' ? [message('info', 'astrass-taken-as-lincoln')] : []),
  ];
  return { kind, limit: programme.limit, aircraft: results, messages };
}
