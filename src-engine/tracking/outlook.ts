import type { Point } from '../input/fields';
import { evenSteps, sortedDistinct } from '../numerics/grid';
import { findRoot } from '../numerics/solve';
import { sum } from '../numerics/statistics';
import { EXTINCT } from '../risk/exact/ensemble';
import { eventsOf, inActingOrder, type LifeEvent } from '../risk/life/events';
import { FLOOR } from '../risk/result';
import type { Ahead, Outlook } from './result';
import type { Belief } from './solver/belief';
import { integrateFlow } from './solver/flow-integral';
import type { Model } from './solver/model';
import type { Stage } from './solver/stage';

/** Those locations of a part that have one record: how many, their stage at `flown`, and their speed. */
export interface LikeLocations {
  count: number;
  stage: Stage;
  belief: () => Belief;
}

/** In how many even steps the service life is drawn. It is searched in more where little scatter smooths the risk. */
const STEPS = 30;
const searchStepsFor = (sd: number): number => STEPS * Math.min(10, Math.ceil(0.1 / sd));

export class PartOutlook implements Outlook {
  /** For each set of like locations, its stage at `flown` and after each event. */
  private readonly stages: Stage[][];
  private readonly flight: number;

  constructor(
    private readonly model: Model,
    private readonly limit: number,
    private readonly flown: number,
    private readonly locations: LikeLocations[],
    /** From `flown` on, in the order in which they act. */
    private readonly events: LifeEvent[],
  ) {
    this.flight = model.point.flightHours;
    this.stages = locations.map(({ stage }) => {
      let last = stage;
      return [stage, ...events.map((event) => (last = last.after(event)))];
    });
  }

  with({ inspections = [], ...ahead }: Ahead): Outlook {
    const { model, limit, flown } = this;
    const planned = inspections.map(({ time, pod, probability }) => ({ time, pod, probability }));
    const added = eventsOf({ ...ahead, inspections: planned, maxStress: model.point.maxStress });
    const events = inActingOrder([...this.events, ...added]).map((event) => ({
      ...event,
      time: Math.max(flown, event.time),
    }));
    return new PartOutlook(model, limit, flown, this.locations, events);
  }

  /** How many events act before this time. */
  private actedBy(time: number): number {
    return this.events.filter((event) => event.time < time).length;
  }

  sfpofAt(asked = 0): number {
    const { flight, model } = this;
    const time = Math.max(asked, this.flown + flight);
    const acted = this.actedBy(time);
    const rates = this.locations.map(({ belief }, i) => {
      const { size, load, unfailed } = belief().flowsAt(this.stages[i][acted], time);
      if (unfailed < EXTINCT) return Infinity;
      return model.removesBroken ? (size + load) / unfailed : size / unfailed + load;
    });
    return Math.min(1, Math.max(FLOOR, flight * Math.max(...rates)));
  }

  private scanStep(until: number, steps = searchStepsFor(this.model.lattice.sd)): number {
    return Math.max(this.model.point.serviceLife, until / 2) / steps;
  }

  /** The ends, each event and the flight after it, and even steps between that are the same for every search. */
  private scan(from: number, until: number, step = this.scanStep(until)): number[] {
    const steps = Array.from({ length: Math.ceil(until / step) }, (_, i) => i * step);
    const times = this.events.map(({ time }) => time);
    const settled = (time: number): boolean => !times.some((event) => time > event && time < event + this.flight);
    const inner = [...[...steps, ...times.map((time) => time + this.flight)].filter(settled), ...times];
    return from > until ? [] : sortedDistinct([from, ...inner.filter((time) => time > from && time < until), until]);
  }

  limitTime(search: { limit?: number; from?: number; until?: number } = {}): number | null {
    const { limit = this.limit, from = 0, until = this.model.point.serviceLife } = search;
    const excess = (time: number): number => Math.log(this.sfpofAt(time) / limit);
    const times = this.scan(Math.max(from, this.flown + this.flight), until);
    const reached = times.findIndex((time) => excess(time) >= 0);
    if (reached < 0) return null;
    if (reached === 0) return times[0];
    const [before, after] = [times[reached - 1], times[reached]];
    const [below, above] = [before, after].map((time) => ({ x: Math.log(time / before), y: excess(time) }));
    // Within a flight of an event, it is the event that has raised the risk.
    if (after - before <= 1.001 * this.flight) return before;
    return before * Math.exp(findRoot((x) => excess(before * Math.exp(x)), below, above, 1e-4));
  }

  curve(until = this.model.point.serviceLife): Point[] {
    return this.scan(this.flown + this.flight, until, this.scanStep(until, STEPS)).map((time) => [
      time,
      this.sfpofAt(time),
    ]);
  }

  /** The failures between two hours with no event between them, as a share of the locations that reached `flown`. */
  private failures(belief: Belief, stage: Stage, from: number, to: number): number {
    // Just after an event the weakest locations break so fast that the flow has no bound.
    const earliest = stage.state.time + this.flight / 16;
    const flowAt = (time: number): number => {
      const { size, load } = belief.flowsAt(stage, Math.max(time, earliest));
      return Math.max(FLOOR, size + load);
    };
    const pieces = Math.ceil((to - from) / (4 * this.scanStep(to)));
    return integrateFlow(flowAt, evenSteps(from, to, pieces));
  }

  expected(since: number, to: number): { failures: number; findings: number } {
    if (!this.model.removesBroken) throw new Error('Expected numbers need the conditional method');
    const { events, flown } = this;
    const from = Math.max(since, flown);
    const totals = { failures: 0, findings: 0 };
    this.locations.forEach(({ count, belief }, i) => {
      const stretches = this.stages[i].map((stage, acted) => {
        const [start, end] = [Math.max(from, stage.state.time), Math.min(to, events.at(acted)?.time ?? Infinity)];
        return start < end ? this.failures(belief(), stage, start, end) : 0;
      });
      totals.failures += count * sum(stretches);
      for (const { state, last } of this.stages[i].slice(1)) {
        if (!last || state.time > to || (state.time <= from && from > flown)) continue;
        const { found, lost } = last;
        totals.failures += count * belief().mean(lost);
        if (found) totals.findings += count * belief().mean((place) => found.at(place));
      }
    });
    return totals;
  }
}
