import type { RiskSummary } from '../../src-engine/risk/result';
import { isLeftOut, type ControlPoint } from '../project/control-points';
import { isAhead, replacementTime } from './verdict';

type Ranked = Omit<RiskSummary, 'warnings'>;

export interface RankedPoint<Summary = RiskSummary> extends ControlPoint {
  /** From 1; `null` where the first section has no result, or the control point is left out of the totals. */
  rank: number | null;
  /** That of its first section, whose clock is the aircraft's. */
  summary: Summary | null;
}

/** By the first section's peak λ over all its locations, the highest first, then those that have no result, then those left out. */
export function rankPoints<Summary extends Ranked>(
  points: ControlPoint[],
  summaryOf: (caseId: string) => Summary | null,
): RankedPoint<Summary>[] {
  const risk = (summary: Ranked | null): number => (summary ? summary.locations * summary.verdict.lambda.value : 0);
  return points
    .map((point) => ({ ...point, summary: summaryOf(point.sections[0].id) }))
    .sort((a, b) => Number(isLeftOut(a)) - Number(isLeftOut(b)) || risk(b.summary) - risk(a.summary))
    .map((point, place) => ({ ...point, rank: point.summary && !isLeftOut(point) ? place + 1 : null }));
}

export interface NextInspection {
  time: number;
  /** A `replacement` is due where no inspection can hold the plan's limit; `limit` where planning stops for another cause. */
  origin: 'listed' | 'planned' | 'replacement' | 'limit';
}

/** The first thing that is due after the hours flown, within the service life. */
export function nextInspection(summary: Ranked): NextInspection | null {
  const { inspections, plan, serviceLife } = summary;
  const time =
    inspections.find((each) => isAhead(each.time, summary) || plan?.times.includes(each.time))?.time ?? Infinity;
  const endOfLife = plan?.endOfLife ?? Infinity;
  if (endOfLife < time) return { time: endOfLife, origin: replacementTime(plan) === null ? 'limit' : 'replacement' };
  if (time > serviceLife) return null;
  return { time, origin: plan?.times.includes(time) ? 'planned' : 'listed' };
}
