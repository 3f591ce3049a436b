import { normalDensity } from '../../numerics/normal';
import type { Piecewise } from '../../numerics/piecewise';
import type { Progress } from '../../progress';
import { emptyTally, type Cohort, type Tally } from './cohort';
import type { Ensemble } from './ensemble';
import type { Location } from './location';
import { Population } from './population';
import { scatteredFlow, type Speeds } from './scattered-flow';
import type { Technique } from './sieve';

/** Early in life the risk comes from speeds many sd above the mean. Beyond 11 lies 10⁻²⁸. */
const SLOWEST = -6;
const FASTEST = 11;
/** A step in z of 1 resolves the normal density itself, as this step in ln X resolves a usual risk. */
const USUAL_STEP = 0.06;

function speedsOf(scatter: number, logStep: number): Speeds {
  const step = logStep / Math.max(scatter, USUAL_STEP);
  const first = Math.floor(SLOWEST / step);
  const scores = Array.from({ length: Math.ceil(FASTEST / step) - first + 1 }, (_, i) => (first + i) * step);
  return { scatter, step, scores, weights: scores.map((score) => step * normalDensity(score)) };
}

/** Locations whose speed along the growth curve is lognormal: one population at each speed, averaged before dividing. */
export class Mixture implements Ensemble {
  private constructor(
    readonly location: Location,
    private readonly speeds: Speeds,
    private readonly members: Population[],
  ) {}

  static atEntry(location: Location, scatter: number, progress: Progress): Mixture {
    const speeds = speedsOf(scatter, location.resolution.speedStep);
    const members = speeds.scores.map((score, i) => {
      progress(i / speeds.scores.length);
      const speed = Math.exp(scatter * score);
      return Population.atEntry({ ...location, speed, loads: location.loads.atSpeed(speed) });
    });
    return new Mixture(location, speeds, members);
  }

  get start(): number {
    return this.members[0].start;
  }

  private mean(tallies: Tally[]): Tally {
    const mean = emptyTally();
    tallies.forEach(({ sizeFlow, loadFlow, sizeLoss, loadLoss }, i) => {
      const weight = this.speeds.weights[i];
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
      const weight = this.speeds.weights[i];
      return work(member, { sizeFlow: 0, sizeLoss: 0, loadFlow: loadFlow / weight, loadLoss: loadLoss / weight });
    });
  }

  tally(time: number): Tally {
    return {
      ...this.mean(this.each(time, (member, least) => member.tally(time, least))),
      sizeFlow: this.sizeFlow(time),
    };
  }

  firstFlight(): Tally {
    const middle = this.start + this.location.flightHours / 2;
    return {
      ...this.mean(this.each(middle, (member, least) => member.firstFlight(least))),
      sizeFlow: this.sizeFlow(middle),
    };
  }

  sizeFlow(time: number): number {
    const generations = new Map<number, (Cohort | undefined)[]>();
    this.members.forEach(({ cohorts }, i) => {
      for (const cohort of cohorts) {
        const own = generations.get(cohort.birth.generation) ?? this.members.map(() => undefined);
        own[i] = cohort;
        generations.set(cohort.birth.generation, own);
      }
    });
    return [...generations.values()].reduce(
      (sum, own) => sum + scatteredFlow(this.location, this.speeds, own, time),
      0,
    );
  }

  /** The scatter smooths them away. */
  jumpsUntil(): number[] {
    return [];
  }

  survivors(time: number): number {
    return this.members.reduce((sum, member, i) => sum + this.speeds.weights[i] * member.survivors(time), 0);
  }

  survivorsByPanel(time: number, weight: Piecewise): Float64Array {
    const sums = new Float64Array(weight.count);
    this.members.forEach((member, i) => {
      member.survivorsByPanel(time, weight).forEach((share, panel) => (sums[panel] += this.speeds.weights[i] * share));
    });
    return sums;
  }

  inspect(time: number, technique: Technique): { before: Tally; repaired: number; after: Mixture } {
    const outcomes = this.each(time, (member, least) => member.inspect(time, technique, least));
    return {
      before: this.mean(outcomes.map(({ before }) => before)),
      repaired: outcomes.reduce((sum, { repaired }, i) => sum + this.speeds.weights[i] * repaired, 0),
      after: new Mixture(
        this.location,
        this.speeds,
        outcomes.map(({ after }) => after),
      ),
    };
  }
}
