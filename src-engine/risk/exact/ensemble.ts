import { breaksWithin } from '../../numerics/grid';
import { normalDensity } from '../../numerics/normal';
import type { Piecewise } from '../../numerics/piecewise';
import { segmentAt } from '../../numerics/search';
import { sum } from '../../numerics/statistics';
import type { Progress } from '../../progress';
import type { LifeEvent, Loading } from '../life/events';
import { emptyTally, type Tally } from './cohort';
import type { Location } from './location';
import { Population } from './population';
import { scatteredFlow, type Speeds } from './scattered-flow';
import type { Technique } from './sieve';

/** With fewer survivors than this, every location is taken to have failed, and the next flight fails for certain. */
export const EXTINCT = 1e-20;

/** Early in life the risk comes from speeds many sd above the mean. Beyond 11 lies 10⁻²⁸. */
const SLOWEST = -6;
const FASTEST = 11;
/** A step in z of 1 resolves the normal density itself, as this step in ln X resolves a usual risk. */
const USUAL_STEP = 0.06;

function speedsOf(scatter: number, logStep: number): Speeds {
  if (scatter === 0) return { scatter, step: 0, scores: [0], weights: [1] };
  const step = logStep / Math.max(scatter, USUAL_STEP);
  const first = Math.floor(SLOWEST / step);
  const scores = Array.from({ length: Math.ceil(FASTEST / step) - first + 1 }, (_, i) => (first + i) * step);
  return { scatter, step, scores, weights: scores.map((score) => step * normalDensity(score)) };
}

/**
 * All like locations, from one event to the next: a population at each speed, averaged before dividing. It never
 * changes; an event makes a new one.
 */
export class Ensemble {
  /** The probability (density) of the record so far: K, once the hours flown have passed. All else is a share of it. */
  readonly mass: number;
  /** The weight of each speed, given the record. */
  private readonly weights: number[];
  private jumps?: number[];

  private constructor(
    readonly location: Location,
    private readonly speeds: Speeds,
    private readonly members: Population[],
  ) {
    const masses = members.map(({ state }, i) => speeds.weights[i] * state.mass);
    this.mass = sum(masses);
    this.weights = masses.map((mass) => mass && mass / this.mass);
  }

  static atEntry(location: Location, scatter: number, loading: Loading, progress: Progress): Ensemble {
    const speeds = speedsOf(scatter, location.resolution.speedStep);
    const members = speeds.scores.map((score, i) => {
      progress(i / speeds.scores.length);
      return Population.atEntry(location, Math.exp(scatter * score), loading);
    });
    return new Ensemble(location, speeds, members);
  }

  /** The start of service, or the time of the last event. */
  get start(): number {
    return this.members[0].state.start;
  }

  private mean(tallies: Tally[]): Tally {
    const mean = emptyTally();
    tallies.forEach(({ sizeFlow, loadFlow, sizeLoss, loadLoss }, i) => {
      const weight = this.weights[i];
      mean.sizeFlow += weight * sizeFlow;
      mean.loadFlow += weight * loadFlow;
      mean.sizeLoss += weight * sizeLoss;
      mean.loadLoss += weight * loadLoss;
    });
    return mean;
  }

  /** Does `work` on each member, telling it how little of its tally shows in the mean. */
  private each<T>(time: number, work: (member: Population, least: Tally) => T): T[] {
    const { loadFlow, loadLoss } = this.mean(this.members.map((member) => member.least(time)));
    return this.members.map((member, i) => {
      const weight = this.weights[i] || 1;
      return work(member, { sizeFlow: 0, sizeLoss: 0, loadFlow: loadFlow / weight, loadLoss: loadLoss / weight });
    });
  }

  tally(time: number): Tally {
    const tally = this.mean(this.each(time, (member, least) => member.tally(time, least)));
    return this.speeds.scatter ? { ...tally, sizeFlow: this.sizeFlow(time) } : tally;
  }

  /** The tally at the start, with the flows averaged over the first flight. */
  firstFlight(): Tally {
    const { flightHours } = this.location;
    const tally = this.mean(this.each(this.start + flightHours, (member, least) => member.firstFlight(least)));
    return this.speeds.scatter ? { ...tally, sizeFlow: this.sizeFlow(this.start + flightHours / 2) } : tally;
  }

  /** The flow through the critical size alone, which is far cheaper than a tally. */
  sizeFlow(time: number): number {
    const { speeds, members, mass } = this;
    return speeds.scatter ? scatteredFlow(speeds, members, time) / mass : members[0].sizeFlow(time);
  }

  /** The times at which that flow jumps, in no order. Scatter smooths them away. */
  jumpsUntil(end: number): number[] {
    this.jumps ??= this.speeds.scatter ? [] : this.members[0].state.cohorts.flatMap((cohort) => cohort.jumps());
    return this.jumps.filter((time) => time > this.start && time <= end);
  }

  /** The unfailed share, by integration. */
  survivors(time: number): number {
    return sum(this.members.map((member, i) => this.weights[i] && this.weights[i] * member.survivors(time)));
  }

  /** The share that has failed, which for `lincoln` is F₁. */
  failed({ sizeLoss, loadLoss }: Tally): number {
    return this.location.removesBroken ? sizeLoss + loadLoss : sizeLoss;
  }

  /** The unfailed share, from a tally while that is the more exact. */
  unfailed(time: number, tally: Tally): number {
    const failed = this.failed(tally);
    return failed < 0.5 ? 1 - failed : this.survivors(time);
  }

  /** The unfailed share in each band of size that the rising `edges` part; with a technique, the share that it finds. */
  sharesBySize(time: number, edges: number[], technique?: Technique): number[] {
    const shares = [0, ...edges.map(() => 0)];
    for (const structure of this.location.structures) {
      const { crack, tables } = structure;
      const ages = edges.map((size) => crack.growth.ageAt(size));
      const whole: Piecewise = technique ? tables.sieveOf(technique).found : tables.anyAge;
      const chance = whole.between(-Infinity, Infinity, breaksWithin(whole.from, whole.to, ages));
      const limits = [-Infinity, ...ages, Infinity];
      this.members.forEach(({ state }, i) => {
        const parts = new Float64Array(chance.count);
        for (const cohort of state.cohorts) if (cohort.structure === structure) cohort.survivors(time, chance, parts);
        parts.forEach((part, panel) => {
          shares[segmentAt(limits, (chance.breaks[panel] + chance.breaks[panel + 1]) / 2)] += this.weights[i] * part;
        });
      });
    }
    return shares;
  }

  /** `before` has the losses by then. `found` is the share that an inspection was expected to send to each structure. */
  through(event: LifeEvent): { before: Tally; found: number[]; after: Ensemble } {
    const passages = this.each(event.time, (member, least) => member.through(event, least));
    const found = this.location.structures.map(() => 0);
    passages.forEach((passage, i) => {
      for (const { to, share } of passage.found) found[to] += this.weights[i] * share;
    });
    return {
      before: this.mean(passages.map(({ before }) => before)),
      found,
      after: new Ensemble(
        this.location,
        this.speeds,
        passages.map(({ after }) => after),
      ),
    };
  }
}
