import { EXTINCT } from '../../risk/exact/ensemble';
import { STRIDE } from './speeds';
import type { Stage } from './stage';

/** Per hour, and as shares of the record's probability K. */
export interface Flows {
  size: number;
  load: number;
  unfailed: number;
}

/** What is left out of a mean over the speed: as a share of it, and outright. */
const NEGLIGIBLE = 5e-4;
const NOTHING = 1e-32;
/** Where the odd and the even terms of a mean differ by more than this share, its step is halved. */
const RIPPLE = 0.015;

/** What is believed of one location's speed, given its own record and whatever else is known. */
export class Belief {
  /** The weight of each speed, over K. */
  private readonly weights: Float64Array;
  /** The chance of each speed and of all faster ones. */
  private readonly tails: Float64Array;
  private readonly mode: number;
  /** The sd, in places. */
  private readonly spread: number;
  private readonly known = new WeakMap<Stage, Map<number, Flows>>();

  /** `masses` is K at each speed. */
  constructor(
    weights: Float64Array,
    private readonly masses: Float64Array,
  ) {
    const total = weights.reduce((sum, weight, place) => sum + weight * masses[place], 0);
    this.weights = weights.map((weight, place) => masses[place] && weight / total);
    const chances = this.weights.map((weight, place) => weight * masses[place]);
    this.tails = new Float64Array(chances.length + 1);
    for (let place = chances.length - 1; place >= 0; place--)
      this.tails[place] = this.tails[place + 1] + chances[place];
    const mean = chances.reduce((sum, chance, place) => sum + chance * place, 0);
    this.spread = Math.sqrt(chances.reduce((sum, chance, place) => sum + chance * (place - mean) ** 2, 0));
    this.mode = chances.reduce((best, chance, place) => (chance > chances[best] ? place : best), 0);
  }

  /** The widest step, up to `most`, that resolves the belief itself. */
  private stride(most: number): number {
    return Math.min(most, 2 ** Math.max(0, Math.floor(Math.log2(0.85 * this.spread))));
  }

  /**
   * The mean of `f`, which is at most `bound` times the mass. It walks up in speed until the rest is negligible, also
   * `beside` another sum, and then down through every likely speed. `f` is told what error does not matter.
   */
  mean(f: (place: number, slack: number) => number, bound = 1, beside = 0, stride = this.stride(STRIDE)): number {
    const { weights, tails } = this;
    const values = new Map<number, number>();
    for (; ; stride /= 2) {
      const sums = [0, 0];
      const total = (): number => beside + sums[0] + sums[1];
      const add = (place: number): void => {
        const weight = stride * weights[place];
        if (weight === 0) return;
        const value = values.get(place) ?? f(place, (NOTHING + 0.2 * NEGLIGIBLE * total()) / weight);
        if (stride > 1) values.set(place, value);
        sums[(place / stride) % 2] += weight * value;
      };
      const start = this.mode - (this.mode % stride);
      add(start);
      for (let place = start + stride; place < weights.length; place += stride) {
        if (bound * tails[place - stride + 1] <= NOTHING + NEGLIGIBLE * total()) break;
        add(place);
      }
      // A slower crack may be the greater risk, where a faster one would have been found.
      for (let place = start - stride; place >= 0 && tails[place + stride] < 1 - 1e-6; place -= stride) add(place);
      if (stride === 1 || Math.abs(sums[0] - sums[1]) <= RIPPLE * total()) return sums[0] + sums[1];
    }
  }

  /** A few speeds tell whether much has failed; only then is the share worth a full mean. */
  private unfailedAt(stage: Stage, time: number): number {
    const { weights, masses } = this;
    const survivors = stage.survivorsAt(time);
    const stride = this.stride(8 * STRIDE);
    let [left, all] = [0, 0];
    for (let place = 0; place < weights.length; place += stride) {
      if (stride * weights[place] * masses[place] < 1e-3) continue;
      left += weights[place] * survivors.at(place);
      all += weights[place] * masses[place];
    }
    if (left > 0.98 * all) return Math.min(1, left / all);
    let unfailed = 0;
    for (let place = 0, step = this.stride(STRIDE); place < weights.length; place += step) {
      if (weights[place] * masses[place] > Math.max(1e-5 * unfailed, EXTINCT))
        unfailed += step * weights[place] * survivors.at(place);
    }
    return unfailed;
  }

  flowsAt(stage: Stage, time: number): Flows {
    const known = this.known.get(stage) ?? new Map<number, Flows>();
    this.known.set(stage, known);
    const flows = known.get(time) ?? this.solve(stage, time);
    known.set(time, flows);
    return flows;
  }

  private solve(stage: Stage, time: number): Flows {
    const { fineness, loading } = stage.state;
    const moments = stage.momentsAt(time);
    const bound = 1 / stage.model.point.flightHours;
    const load = this.mean(
      (place, slack) =>
        moments.reduce((sum, each) => sum + each.loadFlow(fineness, place, this.masses[place], slack), 0),
      bound,
    );
    // The flaws' density can change too fast with the speed for any but the finest step.
    const sizeFlow = (place: number, slack: number): number =>
      loading.severity *
      moments.reduce((sum, each) => sum + each.sizeFlow(place, slack / STRIDE / loading.severity), 0);
    return { load, size: this.mean(sizeFlow, bound, load, 1), unfailed: this.unfailedAt(stage, time) };
  }
}
