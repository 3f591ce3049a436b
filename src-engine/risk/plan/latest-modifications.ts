import type { Message } from '../../messages/message';
import { evenSteps, sortedDistinct } from '../../numerics/grid';
import { evenStage, noProgress, type Progress } from '../../progress';
import { assessRisk } from '../assess';
import { defaultCriteria, limitSharers } from '../criteria';
import { eventsOf, flownOf, hasRecord, isAhead } from '../life/events';
import type { Life } from '../life/life';
import type { Modification } from '../life/schema';
import { quickLife } from '../quick-history';
import type { RiskCase } from '../schema';
import { Survey } from '../survey';

/** The search aims this share under the limit, which is more than the error of a quick solution without scatter. */
const MARGIN = 5e-4;
const SURVEY_STEPS = 200;
/** The even steps at which earlier hours are tried. As many again may be hours of other events. */
const TRIALS = 16;
/** The latest hour is a multiple of this. */
const HOUR = 1;

/**
 * `holds`: by `latest`. `not-needed`: the limit is held without the modification. `too-late`: it is passed before any
 * hour that is left. `not-enough`: no hour holds it to the end.
 */
export type ModificationConclusion = 'holds' | 'not-needed' | 'too-late' | 'not-enough';

export interface LatestModification extends Pick<Modification, 'time' | 'to' | 'cracks'> {
  /** Its place in the case's list. */
  row: number;
  conclusion: ModificationConclusion;
  /** The latest hour that holds the limit; for `not-enough`, the hour tried that holds it longest. */
  latest: number | null;
  /** With the modification at `latest`, or without it where that is `null`. */
  heldUntil: number;
  /** With the modification at its listed `time`. */
  heldAsListed: number;
}

export interface LatestModifications {
  limit: number;
  /** Those after the hours flown, in the case's order. */
  modifications: LatestModification[];
  messages: Message[];
}

/** When one location's risk first reaches its part of the limit, from a life's last event on; at most the service life. */
function heldUntil(input: RiskCase, life: Life, limit: number): number {
  const { serviceLife, flightHours } = input;
  const aim = (limit * (1 - MARGIN)) / limitSharers(input);
  const times = evenSteps(0, serviceLife, SURVEY_STEPS);
  for (const { stretch, coming } of life.while(({ time }) => time <= flownOf(input)).onward()) {
    const end = Math.min(serviceLife, coming?.time ?? Infinity);
    const time =
      end > stretch.start ? new Survey(stretch, end, times).firstReach('sfpof', aim, aim / flightHours) : null;
    if (time !== null) return time;
    if (end === serviceLife) break;
  }
  return serviceLife;
}

/** The search uses quick solutions. This is the one that the case itself would be judged by. */
function confirmed(input: RiskCase, limit: number): boolean {
  const { verdict } = assessRisk({ ...input, times: [input.serviceLife] }, noProgress);
  return verdict.sfpof.value <= limit / limitSharers(input);
}

const wholeHour = (time: number): number => HOUR * Math.floor(time / HOUR);

/** The last whole hour before `failing` that holds, given that `holding` does. */
function lastHolding(holds: (time: number) => boolean, holding: number, failing: number): number {
  const middle = wholeHour((holding + failing) / 2);
  if (middle <= holding) return holding;
  return holds(middle) ? lastHolding(holds, middle, failing) : lastHolding(holds, holding, middle);
}

/**
 * Until the modification, the life is the one without it, so it can be no later than that life's crossing. Earlier need
 * not be safer, since a new part ages too. So the hours are tried downwards from there, and the last step is halved.
 */
function latestOf(
  input: RiskCase,
  row: number,
  limit: number,
  progress: Progress,
): Pick<LatestModification, 'conclusion' | 'latest' | 'heldUntil'> {
  const { modifications = [], serviceLife } = input;
  const without = { ...input, modifications: modifications.filter((_, i) => i !== row) };
  const at = (time: number): RiskCase => ({
    ...input,
    modifications: modifications.map((each, i) => (i === row ? { ...each, time } : each)),
  });
  const unmodified = quickLife(without, noProgress);
  const modified = (time: number): Life =>
    unmodified
      .while((event) => event.time < time || (event.time === time && event.type === 'inspection'))
      .with({ type: 'modification', ...modifications[row], time });
  const crossing = heldUntil(input, unmodified, limit);
  if (crossing >= serviceLife) return { conclusion: 'not-needed', latest: null, heldUntil: serviceLife };
  // One at the hours flown would count as survived.
  const [earliest, last] = [hasRecord(input) ? wholeHour(flownOf(input)) + HOUR : 0, wholeHour(crossing)];
  if (last < earliest) return { conclusion: 'too-late', latest: null, heldUntil: crossing };

  const tried = new Map<number, number>();
  const holds = (time: number): boolean => {
    progress(tried.size / (tried.size + TRIALS));
    tried.set(time, tried.get(time) ?? heldUntil(input, modified(time), limit));
    return tried.get(time) === serviceLife;
  };
  const others = eventsOf(without).filter(({ type, time }) => type !== 'usage' && time < last);
  const hours = [...evenSteps(earliest, last, TRIALS), ...others.slice(-TRIALS).map(({ time }) => time)];
  const candidates = sortedDistinct([...hours.map(wholeHour), modifications[row].time, earliest, last])
    .filter((time) => time >= earliest && time <= last)
    .reverse();
  for (const [i, time] of candidates.entries()) {
    if (!holds(time)) continue;
    const quick = i === 0 ? time : lastHolding(holds, time, candidates[i - 1]);
    const floor = candidates.at(i + 1) ?? earliest;
    for (let back = 0; quick - back >= floor; back = 2 * back + HOUR) {
      const latest = quick - back;
      if (confirmed(at(latest), limit)) return { conclusion: 'holds', latest, heldUntil: serviceLife };
    }
  }
  const [latest, longest] = [...tried].reduce((a, b) => (b[1] > a[1] ? b : a));
  return { conclusion: 'not-enough', latest, heldUntil: longest };
}

/** Each modification ahead is moved alone, among the listed events. A plan gives its limit, but not its inspections. */
export function latestModifications({ plan, ...input }: RiskCase, progress: Progress): LatestModifications {
  const { latestModifications: asked, criteria = defaultCriteria, modifications = [] } = input;
  const limit = asked?.limit ?? plan?.limit ?? criteria.sfpof.acceptable;
  const ahead = [...modifications.entries()].filter(([, each]) => isAhead(input)(each));
  const heldAsListed = ahead.length > 0 ? heldUntil(input, quickLife(input, noProgress), limit) : 0;
  return {
    limit,
    modifications: ahead.map(([row, { time, to, cracks }], i) => ({
      ...{ row, time, to, cracks, heldAsListed },
      ...latestOf(input, row, limit, evenStage(progress, i, ahead.length)),
    })),
    messages: [],
  };
}
