import { sharedAmong, type Criteria, type Level } from '../../src-engine/risk/criteria';
import { decisionOf } from '../../src-engine/risk/decision';
import type { PlanResult } from '../../src-engine/risk/plan/schema';
import type { Crossing, Judgement, RiskCurve } from '../../src-engine/risk/result';
import type { Wording } from '../translation';

export { decisionOf };

/** "Level D (remote)". */
export function levelText(level: Level, { t }: Wording): string {
  return t('verdict.level', { level, name: t(`levels.${level}`) });
}

export type Reached = Crossing & { time: number };

/** The limits that are reached, in order of time. */
export function reachedCrossings({ crossings }: Judgement): Reached[] {
  return crossings.filter((crossing): crossing is Reached => crossing.time !== null).sort((a, b) => a.time - b.time);
}

/** The earliest time at which any criterion's limit is reached. */
export function firstCrossing(judgement: Judgement): Reached | undefined {
  return reachedCrossings(judgement).at(0);
}

/** "10⁻⁷ a flight reached at 3,876 h". */
export function crossingText({ quantity, limit, time }: Reached, { t }: Wording): string {
  return t(`verdict.reached.${quantity}`, { limit, time });
}

/** A judgement, with what it takes for granted where that is known. */
export type Judged = Judgement & {
  inspections?: { time: number }[];
  /** A whole path's: the r of each later section. */
  earlyGrowth?: number[];
  plan?: Pick<PlanResult, 'times'> & Partial<PlanResult>;
};

/** When the part must be replaced because no inspection can hold the plan's limit, if it must. */
export function replacementTime(plan: Judged['plan']): number | null {
  const worn = plan?.conclusion === 'end-of-life' || plan?.conclusion === 'pod-too-coarse';
  return worn ? (plan.endOfLife ?? null) : null;
}

/** "Acceptable to 6,000 h", "Inspect by 3,870 h" or "Past its limit: inspect before further flight". */
export function bareActionText(judged: Judged, { t }: Wording): string {
  const { status, time } = decisionOf(judged);
  const replacement = replacementTime(judged.plan) ?? Infinity;
  return status !== 'past-limit' && Math.floor(replacement) <= Math.ceil(time)
    ? t('verdict.actions.replace', { time: Math.min(time, replacement) })
    : t(`verdict.actions.${status}`, { time });
}

/** Whether an event is still to come. One at the hours flown has happened. */
export const isAhead = (time: number, { flown }: Pick<Judgement, 'flown'>): boolean => !flown || time > flown;

/** What the hours flown mean for a verdict; nothing where there are none. */
export function flownLines({ flown }: Judgement, { t }: Wording): string[] {
  return flown ? [t('tables.flownVerdict', { flown })] : [];
}

/** The inspections that an action takes for granted, if any. */
export function provisoText(judged: Judged, { t }: Wording): string | undefined {
  const { time } = decisionOf(judged);
  const isAssumed = (inspected: number): boolean => isAhead(inspected, judged) && inspected < time;
  if (judged.plan?.times.some(isAssumed)) return t('verdict.ifPlanned');
  return judged.inspections?.some((each) => isAssumed(each.time)) ? t('verdict.ifListed') : undefined;
}

/** The early growth that a whole path's action takes for granted. */
function growthText({ earlyGrowth }: Judged, { t, format }: Wording): string | undefined {
  if (!earlyGrowth) return undefined;
  if (earlyGrowth.every((share) => share === 0)) return t('aircraft.earlyGrowth.ifNone');
  return t('aircraft.earlyGrowth.at', { shares: earlyGrowth.map((share) => format.exact(share)).join('; ') });
}

/** The action with its provisos. The hours of a `later` section start when the one before it fails. */
export function actionText(judged: Judged, wording: Wording, later = false): string {
  const action = [bareActionText(judged, wording), provisoText(judged, wording), growthText(judged, wording)]
    .filter(Boolean)
    .join(', ');
  return later ? wording.t('verdict.ownClock', { action }) : action;
}

/** The worst criterion in a few words: "SFPOF unacceptable". */
export function worstText(judgement: Judgement, { t }: Wording): string {
  const { worst, rating } = decisionOf(judgement);
  const { level } = judgement.verdict.lambda;
  return t(`verdict.worst.${worst ?? 'none'}`, { level, rating: t(`ratings.${rating}`) });
}

/** Which criterion is the worst, and which limit sets the deadline. */
export function reasonText(judgement: Judgement, wording: Wording): string {
  const { first, time } = decisionOf(judgement);
  if (!first) return wording.t('verdict.allMet');
  const crossing = crossingText({ ...first, time }, wording);
  return wording.t('verdict.reason', { worst: worstText(judgement, wording), crossing });
}

/** The single-flight limits that one location is held to. */
export function ownLimits({ criteria, verdict }: Pick<RiskCurve, 'criteria' | 'verdict'>): Criteria['sfpof'] {
  return sharedAmong(criteria, verdict.sfpof.sharers).sfpof;
}

/** How the single-flight limit is shared; nothing where one location has it all. */
export function sharingTexts(result: RiskCurve, { t }: Wording): string[] {
  const { sharers } = result.verdict.sfpof;
  const { acceptable: limit, appliesTo } = result.criteria.sfpof;
  if (!sharers) return [];
  const share = ownLimits(result).acceptable;
  return [t(appliesTo === 'aircraft' ? 'verdict.shared.aircraft' : 'verdict.shared.point', { limit, sharers, share })];
}
