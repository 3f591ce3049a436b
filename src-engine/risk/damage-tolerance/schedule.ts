import { detection } from '../../distributions/pod';
import { EquivalentHours } from '../life/equivalent-hours';
import { flownOf, isAhead } from '../life/events';
import { MAX_INSPECTIONS, type Inspection } from '../life/schema';
import type { RiskCase } from '../schema';
import type { DamageTolerance, Intervals, RuleProgramme } from './schema';

/** The share of the cracks of the detectable size that a method is shown to find. */
const DETECTED = 0.9;
/** From this interval on, times are rounded down to whole hours, and below it to hundredths. */
const LONG_INTERVAL = 100;

export interface RuleSchedule extends Pick<RuleProgramme, 'times' | 'due' | 'shortest'> {
  /** The listed inspections that are behind the location. */
  past: Inspection[];
}

/** The plan's technique. With no plan, the least that an a90/95 promises: nine in ten from that size, and none below. */
export function techniqueOf({ plan }: RiskCase, { detectableSize: size }: DamageTolerance): RuleProgramme['technique'] {
  if (!plan) return { pod: { type: 'ramp', from: size, to: size }, probability: DETECTED };
  return { pod: plan.pod, ...(plan.probability !== undefined && { probability: plan.probability }) };
}

export const findsDetectable = (
  { pod }: Pick<Inspection, 'pod'>,
  { detectableSize }: Pick<DamageTolerance, 'detectableSize'>,
): boolean => detection(pod).found(detectableSize * (1 + 1e-9)) >= DETECTED;

/**
 * The intervals as flight hours, from the hours flown. Only a past inspection that finds the detectable size starts an
 * interval, and one that is overdue falls at the hours flown. `null` if a case cannot hold so many inspections.
 */
export function scheduleOf(
  input: RiskCase,
  rule: DamageTolerance,
  { first, interval }: Intervals,
): RuleSchedule | null {
  const clock = new EquivalentHours(input.usage);
  const flown = flownOf(input);
  const ahead = isAhead(input);
  const past = (input.inspections ?? []).filter((each) => !ahead(each));
  const credited = past.filter((each) => findsDetectable(each, rule)).map(({ time }) => clock.at(time) + interval);
  const perHour = interval < LONG_INTERVAL ? 100 : 1;
  const rounded = (time: number): number => Math.floor(time * perHour + 1e-9) / perHour;
  const after = (time: number): number => clock.timeOf(clock.at(time) + interval);

  const due = clock.timeOf(Math.max(first, ...credited));
  const times: number[] = [];
  for (let time = Math.max(flown, rounded(due)); time < input.serviceLife; time = rounded(after(time))) {
    if (past.length + times.push(time) > MAX_INSPECTIONS) return null;
  }
  const shortest = Math.min(...(times.length > 0 ? times : [due]).map((time) => after(time) - time));
  return { times, due, shortest, past };
}
