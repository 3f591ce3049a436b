import { evenSteps } from '../../numerics/grid';
import { findRoot } from '../../numerics/solve';
import { stage, type Progress } from '../../progress';
import { limitSharers } from '../criteria';
import { stretchFrom } from '../history';
import { flownOf } from '../life/events';
import type { Life } from '../life/life';
import { MAX_INSPECTIONS } from '../life/schema';
import type { RiskCase } from '../schema';
import { Survey } from '../survey';
import { outcomeOf } from './outcomes';
import { DEFAULT_MIN_INTERVAL, type Plan, type PlanStop, type ProgrammeOutcome, type RegularProgramme } from './schema';

/** A plan aims this share under its limit, so that the last digit of a result never puts it over. */
const MARGIN = 2e-4;
/** The search looks at as many times as the charts do, a few at once. */
const SEARCH_STEPS = 200;
const WINDOW_STEPS = 8;

/** The inspections that a plan places. */
export interface Schedule extends ProgrammeOutcome {
  times: number[];
  endOfLife: number | null;
  stop: PlanStop | null;
  regular: RegularProgramme | null;
}

/** A life with the inspections of a programme so far. */
interface Programme {
  life: Life;
  /** Of the last inspection, or 0; and how many there have been. */
  time: number;
  count: number;
}

function inspected({ life, count }: Programme, { pod, probability }: Plan, time: number): Programme {
  return { life: life.with({ type: 'inspection', time, pod, probability }), time, count: count + 1 };
}

/** After the last listed inspection within the service life. */
function following(entry: Life, { inspections = [], serviceLife }: RiskCase): Programme {
  const times = inspections.map(({ time }) => time).filter((time) => time <= serviceLife);
  const time = Math.max(0, ...times);
  const life = entry.while((event) => event.time < time || (event.time === time && event.type === 'inspection'));
  return { life, time, count: times.length };
}

/** What the case's listed inspections and the plan's at `times` come to by `end`, at the plan's costs. */
export function plannedOutcome(
  input: RiskCase,
  plan: Plan,
  times: number[],
  entry: Life,
  end: number,
): ProgrammeOutcome {
  const programme = times.reduce((before, time) => inspected(before, plan, time), following(entry, input));
  return outcomeOf(input, programme.life, plan.costs, end);
}

class Planner {
  /** That of one location. */
  private readonly limit: number;
  private readonly life: number;
  private readonly flown: number;
  private readonly flightHours: number;
  private readonly minInterval: number;

  constructor(
    private readonly input: RiskCase,
    private readonly plan: Plan,
  ) {
    this.limit = plan.limit / limitSharers(input);
    this.life = input.serviceLife;
    this.flown = flownOf(input);
    this.flightHours = input.flightHours;
    this.minInterval = plan.minInterval ?? DEFAULT_MIN_INTERVAL;
  }

  private roundedDown(time: number): number {
    const { step = 0.01 } = this.plan;
    return Number((Math.floor(time / step + 1e-9) * step).toPrecision(12));
  }

  /** An inspection that is due already is made now. */
  private timeFor(crossing: number): number {
    return Math.max(this.flown, this.roundedDown(crossing));
  }

  private outcome(programme: Programme, end: number): ProgrammeOutcome {
    return outcomeOf(this.input, programme.life, this.plan.costs, end);
  }

  /** The search starts one flight after an inspection, and never in the past. */
  private searchStart({ time }: Programme): number {
    return Math.max(time + this.flightHours, this.flown);
  }

  /** Of each stretch between two times, through the case's other events, as they are asked for. */
  private *surveys({ life: first }: Programme, from: number, to: number, spacing: number): Generator<Survey> {
    const times = evenSteps(from, to, Math.ceil((to - from) / spacing));
    for (const { stretch, coming } of first.while(({ time }) => time <= from).onward()) {
      const end = Math.min(to, coming?.time ?? Infinity);
      if (end > stretch.start)
        yield new Survey(from > stretch.start ? stretchFrom(stretch, from) : stretch, end, times);
      if (end === to) return;
    }
  }

  /** The first time at which the risk reaches the limit, from one flight after the last inspection. */
  private crossing(programme: Programme): number | null {
    const aim = this.limit * (1 - MARGIN);
    const spacing = this.life / SEARCH_STEPS;
    // Each window overlaps the one before, so that a hump at its edge is seen whole.
    for (let from = this.searchStart(programme); from < this.life; from += (WINDOW_STEPS - 1) * spacing) {
      const to = Math.min(this.life, from + WINDOW_STEPS * spacing);
      for (const survey of this.surveys(programme, from, to, spacing * (1 + 1e-9))) {
        const time = survey.firstReach('sfpof', aim, aim / this.flightHours);
        if (time !== null) return time;
      }
    }
    return null;
  }

  /** Why no inspection can be placed for this crossing. The step is to blame only if an unrounded time would do. */
  private stopAt({ time: start, count }: Programme, crossing: number): PlanStop | null {
    if (crossing <= start + this.flightHours) return count > 0 ? 'end-of-life' : 'limit-unreachable';
    const tooSoon = (time: number): boolean => time <= start || time - start < (count > 0 ? this.minInterval : 0);
    if (!tooSoon(this.timeFor(crossing))) return null;
    return this.plan.step === undefined || tooSoon(crossing) ? 'end-of-life' : 'step-too-long';
  }

  /** Inspects whenever the risk reaches the limit. */
  atEachCrossing(listed: Programme, room: number, progress: Progress): Omit<Schedule, 'regular'> {
    const times: number[] = [];
    let programme = listed;
    let crossing = this.crossing(programme);
    let stop: PlanStop | null = null;
    while (crossing !== null) {
      progress(crossing / this.life);
      stop = this.stopAt(programme, crossing) ?? (times.length >= room ? 'too-long' : null);
      if (stop) break;
      const time = this.timeFor(crossing);
      times.push(time);
      programme = inspected(programme, this.plan, time);
      crossing = this.crossing(programme);
    }
    return { times, endOfLife: crossing, stop, ...this.outcome(programme, crossing ?? this.life) };
  }

  /** Follows repeats at one interval. `excess` is ln(peak / limit); it gives up once that is well above 0. */
  private repeated(
    opened: Programme,
    interval: number,
    tick: () => void,
  ): { excess: number; times: number[]; last: Programme } {
    const first = opened.time;
    const lambda = this.limit / this.flightHours;
    const times = [first];
    let [last, excess] = [opened, -Infinity];
    for (;;) {
      tick();
      const from = this.searchStart(last);
      const to = Math.min(this.life, Number((first + times.length * interval).toPrecision(12)));
      const peaks =
        from < to
          ? [...this.surveys(last, from, to, (3 * this.life) / SEARCH_STEPS)].map((survey) => survey.highest(lambda))
          : [last.life.while(({ time }) => time < to).stretch.at(to)];
      excess = Math.max(excess, ...peaks.map((peak) => Math.log(peak.lambda / lambda)));
      if (to >= this.life || excess > 1) return { excess, times, last };
      times.push(to);
      last = inspected(last, this.plan, to);
    }
  }

  /** The latest first time is the first crossing, and no interval can be longer than what that inspection buys. */
  regular(
    listed: Programme,
    { times, endOfLife }: Omit<Schedule, 'regular'>,
    room: number,
    progress: Progress,
  ): RegularProgramme | null {
    if (times.length === 0) return null;
    const [first] = times;
    const opened = inspected(listed, this.plan, first);
    if (times.length === 1) {
      return endOfLife === null ? { first, interval: null, times, ...this.outcome(opened, this.life) } : null;
    }

    let ticks = 0;
    const trials = new Map<number, ReturnType<Planner['repeated']>>();
    const trial = (interval: number): ReturnType<Planner['repeated']> => {
      const made =
        trials.get(interval) ?? this.repeated(opened, interval, () => progress(++ticks / (ticks + 4 * times.length)));
      trials.set(interval, made);
      return made;
    };
    const shortest = Math.max(this.minInterval, (this.life - first) / room, this.plan.step ?? 0);
    let interval = this.roundedDown((this.crossing(opened) ?? times[1]) - first);
    if (interval < shortest) return null;
    let failing: number | undefined;
    while (trial(interval).excess > 0) {
      if (interval <= shortest) return null;
      [failing, interval] = [interval, Math.max(shortest, 0.75 * interval)];
    }
    if (failing !== undefined) {
      const [below, above] = [interval, failing].map((x) => ({ x, y: trial(x).excess }));
      interval = this.roundedDown(findRoot((x) => trial(x).excess, below, above, 5e-4 * failing));
      while (interval >= shortest && trial(interval).excess > 0) interval = this.roundedDown(0.999 * interval);
      if (interval < shortest) return null;
    }
    return { first, interval, times: trial(interval).times, ...this.outcome(trial(interval).last, this.life) };
  }
}

/** Plans the inspections that follow the listed ones. `regular` may be left out, as it takes the longer. */
export function makePlan(input: RiskCase, plan: Plan, entry: Life, progress: Progress, withRegular = true): Schedule {
  const listed = following(entry, input);
  const room = MAX_INSPECTIONS - (input.inspections?.length ?? 0);
  const planner = new Planner(input, plan);
  const planned = planner.atEachCrossing(listed, room, stage(progress, 0, 0.5));
  return { ...planned, regular: withRegular ? planner.regular(listed, planned, room, stage(progress, 0.5, 1)) : null };
}
