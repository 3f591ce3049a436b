import type { FlawDistribution } from '../../distributions/flaw';
import type { Gumbel } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import { breaksWithin } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import { birthDensity, youngestAges } from './birth-density';
import type { LoadInputs } from './load-inputs';
import type { Loads } from './loads';
import { tabulateSieve, type Measurement, type Sieve, type Technique } from './sieve';

/** Flaws as they are born. */
export interface Births {
  distribution: FlawDistribution;
  /** Over age, below the critical age. */
  density: Piecewise;
  /** The share beyond the critical size, which fails at once. */
  critical: number;
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/** The functions of age along one crack's path. Each is tabulated when it is first needed, for every speed. */
export class StructureTables {
  /** From the age of the smallest flaw to the critical age, with every kink of K/σ between. */
  readonly kinks: number[];
  /** 1 at each of those ages. */
  readonly anyAge: Piecewise;
  private readonly loads = new Map<string, Loads>();
  private readonly births = new Map<FlawDistribution, Births>();
  private readonly sieves = new Map<string, Sieve>();

  constructor(
    readonly crack: Crack,
    flaws: FlawDistribution[],
    private readonly shared: Omit<LoadInputs, 'crack' | 'maxStress' | 'breaks'>,
    private readonly tabulateLoads: (inputs: LoadInputs) => Loads,
  ) {
    const youngest = Math.min(...flaws.map((flaw) => youngestAges(flaw, crack)[0]));
    this.kinks = breaksWithin(youngest, crack.criticalAge, crack.kinks());
    this.anyAge = fitPiecewise(() => 1, [youngest, crack.criticalAge], shared.resolution.fit);
  }

  loadsUnder(maxStress: Gumbel): Loads {
    return remembered(this.loads, `${maxStress.location} ${maxStress.scale}`, () =>
      this.tabulateLoads({ ...this.shared, crack: this.crack, maxStress, breaks: this.kinks }),
    );
  }

  birthsOf(distribution: FlawDistribution): Births {
    return remembered(this.births, distribution, () => ({
      distribution,
      density: birthDensity(distribution, this.crack, this.shared.resolution.fit),
      critical: distribution.survival(this.crack.criticalSize),
    }));
  }

  sieveOf({ pod, probability }: Technique, measured?: Measurement): Sieve {
    return remembered(this.sieves, JSON.stringify([pod, probability, measured]), () =>
      tabulateSieve(this.crack, this.kinks[0], this.shared.resolution.fit, { pod, probability }, measured),
    );
  }
}
