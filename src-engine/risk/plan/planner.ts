import { evenSteps } from '../../numerics/grid';
import { findRoot } from '../../numerics/solve';
import { stage, type Progress } from '../../progress';
import { limitSharers } from '../criteria';
import type { Ensemble } from '../exact/ensemble';
import { pointOf, stretchOf } from '../exact/exact-history';
import { stretchFrom, type Stretch } from '../history';
import { MAX_INSPECTIONS, type Inspection } from '../life/schema';
import { inOrder, type RiskCase } from '../schema';
import { Survey } from '../survey';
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

/** The inspections so far, and what they have come to. */
interface Programme {
  ensemble: Ensemble;
  stretch: Stretch;
  count: number;
  /** The expected numbers of inspections carried out, and of repairs. */
  visits: number;
  repairs: number;
}

function inspected({ ensemble, count, visits, repairs }: Programme, inspection: Inspection): Programme {
  const { before, repaired, after } = ensemble.inspect(inspection.time, inspection);
  const unfailed = 1 - pointOf(ensemble, inspection.time, before).cumulative;
  const made = unfailed * (inspection.probability ?? 1);
  return {
    ensemble: after,
    stretch: stretchOf(after),
    count: count + 1,
    visits: visits + made,
    repairs: repairs + repaired,
  };
}

function following(entry: Ensemble, { inspections, serviceLife }: RiskCase): Programme {
  return inOrder(inspections)
    .filter(({ time }) => time <= serviceLife)
    .reduce(inspected, { ensemble: entry, stretch: stretchOf(entry), count: 0, visits: 0, repairs: 0 });
}

function outcomeOf({ stretch, count, visits, repairs }: Programme, { costs }: Plan, end: number): ProgrammeOutcome {
  const failureProbability = stretch.at(Math.max(end, stretch.start)).cumulative;
  return {
    inspections: count,
    expectedRepairs: repairs,
    failureProbability,
    ...(costs && {
      expectedCost: costs.inspection * visits + costs.repair * repairs + costs.failure * failureProbability,
    }),
  };
}

/** What the case's listed inspections come to by `end`, at the plan's costs. */
export function listedOutcome(input: RiskCase, plan: Plan, entry: Ensemble, end: number): ProgrammeOutcome {
  return outcomeOf(following(entry, input), plan, end);
}

class Planner {
  /** That of one location. */
  private readonly limit: number;
  private readonly life: number;
  private readonly flightHours: number;
  private readonly minInterval: number;

  constructor(
    input: RiskCase,
    private readonly plan: Plan,
  ) {
    this.limit = plan.limit / limitSharers(input);
    this.life = input.serviceLife;
    this.flightHours = input.flightHours;
    this.minInterval = plan.minInterval ?? DEFAULT_MIN_INTERVAL;
  }

  private roundedDown(time: number): number {
    const { step = 0.01 } = this.plan;
    return Number((Math.floor(time / step + 1e-9) * step).toPrecision(12));
  }

  private next(programme: Programme, time: number): Programme {
    return inspected(programme, { time, pod: this.plan.pod, probability: this.plan.probability });
  }

  private survey({ stretch }: Programme, from: number, to: number, spacing: number): Survey {
    return new Survey(stretchFrom(stretch, from), to, evenSteps(from, to, Math.ceil((to - from) / spacing)));
  }

  /** The first time at which the risk reaches the limit, from one flight after the last inspection. */
  private crossing(programme: Programme): number | null {
    const aim = this.limit * (1 - MARGIN);
    const spacing = this.life / SEARCH_STEPS;
    // Each window overlaps the one before, so that a hump at its edge is seen whole.
    for (
      let from = programme.stretch.start + this.flightHours;
      from < this.life;
      from += (WINDOW_STEPS - 1) * spacing
    ) {
      const survey = this.survey(
        programme,
        from,
        Math.min(this.life, from + WINDOW_STEPS * spacing),
        spacing * (1 + 1e-9),
      );
      const time = survey.firstReach('sfpof', aim, aim / this.flightHours);
      if (time !== null) return time;
    }
    return null;
  }

  /** Why no inspection can be placed for this crossing. The step is to blame only if an unrounded time would do. */
  private stopAt({ stretch: { start }, count }: Programme, crossing: number): PlanStop | null {
    if (crossing <= start + this.flightHours) return count > 0 ? 'end-of-life' : 'limit-unreachable';
    const tooSoon = (time: number): boolean => time <= start || time - start < (count > 0 ? this.minInterval : 0);
    if (!tooSoon(this.roundedDown(crossing))) return null;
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
      const time = this.roundedDown(crossing);
      times.push(time);
      programme = this.next(programme, time);
      crossing = this.crossing(programme);
    }
    return { times, endOfLife: crossing, stop, ...outcomeOf(programme, this.plan, crossing ?? this.life) };
  }

  /** Follows repeats at one interval. `excess` is ln(peak / limit); it gives up once that is well above 0. */
  private repeated(
    opened: Programme,
    interval: number,
    tick: () => void,
  ): { excess: number; times: number[]; last: Programme } {
    const first = opened.stretch.start;
    const lambda = this.limit / this.flightHours;
    const times = [first];
    let [last, excess] = [opened, -Infinity];
    for (;;) {
      tick();
      const from = last.stretch.start + this.flightHours;
      const to = Math.min(this.life, Number((first + times.length * interval).toPrecision(12)));
      const peak =
        from < to ? this.survey(last, from, to, (3 * this.life) / SEARCH_STEPS).highest(lambda) : last.stretch.at(to);
      excess = Math.max(excess, Math.log(peak.lambda / lambda));
      if (to >= this.life || excess > 1) return { excess, times, last };
      times.push(to);
      last = this.next(last, to);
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
    const opened = this.next(listed, first);
    if (times.length === 1) {
      return endOfLife === null ? { first, interval: null, times, ...outcomeOf(opened, this.plan, this.life) } : null;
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
    let interval = this.roundedDown(times[1] - first);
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
    return { first, interval, times: trial(interval).times, ...outcomeOf(trial(interval).last, this.plan, this.life) };
  }
}

/** Plans the inspections that follow the listed ones. `regular` may be left out, as it takes the longer. */
export function makePlan(
  input: RiskCase,
  plan: Plan,
  entry: Ensemble,
  progress: Progress,
  withRegular = true,
): Schedule {
  const listed = following(entry, input);
  const room = MAX_INSPECTIONS - (input.inspections?.length ?? 0);
  const planner = new Planner(input, plan);
  const planned = planner.atEachCrossing(listed, room, stage(progress, 0, 0.5));
  return { ...planned, regular: withRegular ? planner.regular(listed, planned, room, stage(progress, 0.5, 1)) : null };
}
