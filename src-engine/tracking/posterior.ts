import type { Point } from '../input/fields';
import { refuse } from '../messages/message';
import { evenSteps, thinned } from '../numerics/grid';
import { normalDensity, normalQuantile } from '../numerics/normal';
import { extent } from '../numerics/statistics';
import type { DrawnSpeed } from './result';
import { convolved, type Lattice } from './solver/speeds';

const SHARES = [0.05, 0.5, 0.95];
const DRAWN_POINTS = 120;

/** The speed that the fleet shares, before anything is known. */
export function priorSpeed(uncertainty: number): DrawnSpeed {
  const [low, median, high] = SHARES.map((share) => Math.exp(uncertainty * normalQuantile(share)));
  const density = evenSteps(-3.5, 3.5, DRAWN_POINTS).map((score): Point => {
    const speed = Math.exp(uncertainty * score);
    return [speed, normalDensity(score) / (uncertainty * speed)];
  });
  return { low, median, high, density: uncertainty > 0 ? density : [] };
}

/** The locations that have one record: how many, and its K at each speed. */
export interface Evidence {
  count: number;
  masses: Float64Array;
}

/** The speed that the fleet shares, given every record. */
export class Posterior {
  private readonly scatter: Float64Array;
  private readonly likelihoods = new Map<Evidence, Float64Array>();
  /** The chance of each place of the lattice. */
  private readonly chances: Float64Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly uncertainty: number,
    scatter: number,
    evidence: Evidence[],
  ) {
    this.scatter = lattice.kernel(scatter);
    const logs = Float64Array.from({ length: lattice.count }, (_, place) =>
      place === lattice.origin ? 0 : -0.5 * (lattice.logSpeed(place) / uncertainty) ** 2,
    );
    for (const each of evidence) {
      const likelihood = convolved(each.masses, this.scatter);
      this.likelihoods.set(each, likelihood);
      for (let place = 0; place < logs.length; place++) logs[place] += each.count * Math.log(likelihood[place]);
    }
    const [, highest] = extent(logs);
    if (highest === -Infinity) refuse('records-share-no-speed', {}, ['aircraft']);
    const chances = logs.map((log) => Math.exp(log - highest));
    const total = chances.reduce((sum, chance) => sum + chance);
    this.chances = chances.map((chance) => chance / total);
  }

  /** ∫ N(x; θ, scatter) p(θ) / L(θ) dθ. Where L is 0, so is K at every speed that θ reaches, and the weight is idle. */
  weightsFor(evidence: Evidence): Float64Array {
    const likelihood = this.likelihoods.get(evidence) ?? [];
    return convolved(
      this.chances.map((chance, place) => chance && Math.min(1e300, chance / likelihood[place])),
      this.scatter,
    );
  }

  speed(): DrawnSpeed {
    const { chances, lattice, uncertainty } = this;
    // The lattice cannot show a prior that is narrower than its step, and no fleet's record could move one.
    if (uncertainty <= lattice.step / 2) return priorSpeed(uncertainty);
    const [low, median, high] = SHARES.map((share) => {
      let [place, below] = [0, 0];
      while (below + chances[place] < share) below += chances[place++];
      return lattice.speed(place - 0.5 + (share - below) / chances[place]);
    });
    const [, peak] = extent(chances);
    const shown = [...chances.keys()].filter((place) => chances[place] > 1e-3 * peak);
    const density = thinned(shown, DRAWN_POINTS).map((place): Point => {
      const speed = lattice.speed(place);
      return [speed, chances[place] / (lattice.step * speed)];
    });
    return { low, median, high, density };
  }
}
