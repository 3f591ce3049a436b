import type { Progress } from '../../progress';
import { Ensemble, EXTINCT } from '../exact/ensemble';
import { tabulateLocation, type Substitutes } from '../exact/location';
import type { Resolution } from '../exact/resolution';
import { pointOf, stretchOf } from '../exact/stretch';
import type { Stretch } from '../history';
import { growthSpread, type RiskCase } from '../schema';
import { eventsOf, loadingOf, type LifeEvent } from './events';
import { checkRecord, type RecordChance } from './record';

/** What an event did. */
export interface Step {
  event: LifeEvent;
  /** The life just before it. */
  before: Life;
  /** The unfailed share then, which for `lincoln` is 1 − F₁, and F. Both are given the record so far. */
  unfailed: number;
  cumulative: number;
  /** Of an inspection: the share of the unfailed in which a crack was expected, by the structure that it would go to. */
  found: number[];
  /** Of an outcome, or of the hours flown. */
  record?: RecordChance;
}

/**
 * A location's life as a fold over its events: the state after some of them, with the rest to come. It never changes,
 * and each step is taken once, so the history, the planner and every other analysis can walk it as they please.
 */
export class Life {
  /** The risk from the last event on, as long as no other comes. */
  readonly stretch: Stretch;
  private following?: Life;

  private constructor(
    readonly ensemble: Ensemble,
    /** The case's events in the order in which they act, and how many have. */
    private readonly events: LifeEvent[],
    private readonly done: number,
    readonly last?: Step,
  ) {
    this.stretch = stretchOf(ensemble, this.past);
  }

  static atEntry(input: RiskCase, resolution: Resolution, progress: Progress, substitutes?: Substitutes): Life {
    const location = tabulateLocation(input, resolution, substitutes);
    const ensemble = Ensemble.atEntry(location, growthSpread(input), loadingOf(input), progress);
    return new Life(ensemble, eventsOf(input), 0);
  }

  /** Whether the hours flown are still to come. */
  private get past(): boolean {
    return this.events.findIndex(({ type }) => type === 'flown') >= this.done;
  }

  /** The case's next event. */
  get coming(): LifeEvent | undefined {
    return this.events.at(this.done);
  }

  private through(event: LifeEvent, done: number): Life {
    const { ensemble } = this;
    const { before, found, after } = ensemble.through(event);
    const unfailed = ensemble.unfailed(event.time, before);
    return new Life(after, this.events, done, {
      event,
      before: this,
      unfailed,
      cumulative: pointOf(ensemble, event.time, before, this.past).cumulative,
      found: found.map((share) => (unfailed < EXTINCT ? 0 : Math.min(1, share / unfailed))),
      record: checkRecord(event, unfailed, after.mass / ensemble.mass, ensemble.location.sizingError),
    });
  }

  /** This life, and then itself after each coming event in turn. */
  *onward(): Generator<Life> {
    yield this;
    for (let life = this.next(); life; life = life.next()) yield life;
  }

  private next(): Life | undefined {
    const { coming } = this;
    return coming && (this.following ??= this.through(coming, this.done + 1));
  }

  /** After the coming events, for as long as they pass the test. */
  while(test: (event: LifeEvent) => boolean): Life {
    for (const life of this.onward()) if (!life.coming || !test(life.coming)) return life;
    return this;
  }

  /** After an event that the case does not list, and the case's own that are earlier. It acts first at its time. */
  with(event: LifeEvent): Life {
    const life = this.while(({ time }) => time < event.time);
    return life.through(event, life.done);
  }

  /** Every step so far, in order. */
  steps(): Step[] {
    const steps: Step[] = [];
    for (let step = this.last; step; step = step.before.last) steps.push(step);
    return steps.reverse();
  }
}
