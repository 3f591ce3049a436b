import { flawDistribution, type FlawDistribution } from '../../distributions/flaw';
import { detection } from '../../distributions/pod';
import type { Flaw, Gumbel } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import { evenSteps } from '../../numerics/grid';
import { normalDensity } from '../../numerics/normal';
import { flightFailure } from '../../risk/exact/lincoln-loads';
import type { Technique } from '../../risk/exact/sieve';
import { loadWidth, toughnessNodes, type ToughnessNodes } from '../../risk/exact/toughness-nodes';
import { DEFAULT_SIZING_ERROR } from '../../risk/life/schema';
import { structuresOf, type Structure } from '../../risk/life/structures';
import { growthSpread, type RiskCase } from '../../risk/schema';
import { AgeTable } from './age-table';
import { Cells, edgesOf, finer } from './cells';
import { Loads } from './loads';
import { Lattice } from './speeds';

/** A store that makes each value once. */
type Store<Key, Value> = (key: Key, make: () => Value) => Value;

function remembering<Key, Value>(): Store<Key, Value> {
  const known = new Map<Key, Value>();
  return (key, make) => {
    const value = known.get(key) ?? make();
    known.set(key, value);
    return value;
  };
}

/** A function of size to be integrated over the cracks: the cells that resolve it, and its value at their nodes. */
export interface Weighing {
  cells: Cells;
  values: Float64Array;
}

export interface Births {
  distribution: FlawDistribution;
  /** The share that is born older than each age. */
  survival: AgeTable;
}

const keyOf = ({ pod, probability }: Technique): string => JSON.stringify([pod, probability]);

/** The functions of age along one crack's path, each tabulated when it is first needed, for every aircraft and speed. */
export class Tables {
  /** One node, at the critical age. */
  readonly brink: Cells;
  private readonly youngest: number;
  private readonly edges: number[];
  private readonly cellsBy = remembering<number, Cells>();
  private readonly loadsBy = remembering<string, Loads>();
  private readonly birthsBy = remembering<Flaw, Births>();
  private readonly missedBy = remembering<string, AgeTable>();
  private readonly movesBy = remembering<Tables, AgeTable>();
  private readonly weighingsBy = remembering<string, Weighing>();

  constructor(
    readonly crack: Crack,
    private readonly model: Model,
    smallestFlaw: number,
    /** The sizes at which one repair gives way to another. */
    private readonly repairSizes: number[],
  ) {
    const { growth, criticalAge, criticalSize } = crack;
    const { toughness, point } = model;
    this.youngest = growth.extension ? growth.ageAt(Math.min(smallestFlaw, criticalSize / 100)) : growth.origin;
    const riskAt = (age: number): number =>
      flightFailure({ toughness, maxStress: point.maxStress }, crack.factorAt(age));
    this.edges = edgesOf(crack, this.youngest, riskAt);
    this.brink = new Cells([criticalAge - 1e-9 * (criticalAge - this.youngest), criticalAge]);
  }

  private table(f: (size: number) => number, least?: number): AgeTable {
    const { growth, criticalAge } = this.crack;
    return new AgeTable(this.youngest, criticalAge, (age) => f(growth.sizeAt(age)), least);
  }

  cells(fineness: number): Cells {
    return this.cellsBy(fineness, () => new Cells(finer(this.edges, fineness)));
  }

  loadsUnder(maxStress: Gumbel): Loads {
    const { toughness, point } = this.model;
    return this.loadsBy(
      `${maxStress.location} ${maxStress.scale}`,
      () => new Loads(this.crack, maxStress, toughness, point.flightHours, finer(this.edges, 3)),
    );
  }

  birthsOf(flaw: Flaw): Births {
    return this.birthsBy(flaw, () => {
      const distribution = flawDistribution(flaw);
      return { distribution, survival: this.table(distribution.survival, 1) };
    });
  }

  missed(technique: Technique): AgeTable {
    return this.missedBy(keyOf(technique), () => this.table(detection(technique.pod, technique.probability).missed));
  }

  /** The age that a crack of the same size had on the `earlier` path, which ends at its critical age. */
  agesOn(earlier: Tables): AgeTable {
    const { growth, criticalAge } = earlier.crack;
    const ageOf = (size: number): number => Math.max(earlier.youngest, Math.min(criticalAge, growth.ageAt(size)));
    return this.movesBy(earlier, () => this.table(ageOf, earlier.youngest));
  }

  private weighing(key: string, fineness: number, sizes: number[], f: (size: number) => number): Weighing {
    const { growth } = this.crack;
    return this.weighingsBy(`${key} ${fineness}`, () => {
      const cuts = sizes.map((size) => growth.ageAt(size));
      const cells = cuts.length > 0 ? new Cells(finer(this.edges, fineness, cuts)) : this.cells(fineness);
      return { cells, values: cells.nodes.map((age) => f(growth.sizeAt(age))) };
    });
  }

  /** d(a) for the sizes `above` one and `upTo` another. */
  found(technique: Technique, fineness: number, above = 0, upTo = Infinity): Weighing {
    const { found, kinks } = detection(technique.pod, technique.probability);
    const cuts = [...(isSharp(technique) ? kinks : []), ...this.repairSizes];
    const key = `${keyOf(technique)} ${above} ${upTo}`;
    return this.weighing(key, fineness, cuts, (size) => (size > above && size <= upTo ? found(size) : 0));
  }

  /** d(a) times the normal density of ln(measured size / a). */
  measured(technique: Technique, fineness: number, measured: number): Weighing {
    const { found, kinks } = detection(technique.pod, technique.probability);
    const { sizingError: error } = this.model;
    const cuts = [...kinks, ...evenSteps(-8, 8, 24).map((score) => measured * Math.exp(score * error))];
    const likelihood = (size: number): number =>
      (found(size) * normalDensity(Math.log(measured / size) / error)) / error;
    return this.weighing(`${keyOf(technique)} ${measured}`, fineness, cuts, likelihood);
  }

  /** 1 for a crack beyond this size. */
  beyond(limit: number, fineness: number): Weighing {
    return this.weighing(`${limit}`, fineness, limit > 0 ? [limit] : [], (size) => (size >= limit ? 1 : 0));
  }
}

/** Whether a POD bends or rises too sharply for the usual cells. */
export const isSharp = ({ pod }: Technique): boolean => pod.type !== 'lognormal' || pod.sigma < 0.25;

/** Fewer flaws than this are gathered at the youngest age. */
const FEWEST = 1e-13;

/** All about a control point that is the same on every aircraft. */
export class Model {
  readonly structures: (Structure & { tables: Tables })[];
  readonly toughness: ToughnessNodes;
  readonly lattice: Lattice;
  readonly removesBroken: boolean;
  readonly sizingError: number;
  /** Into how many parts the cells are cut. Errors that many speeds would average out must otherwise be made small. */
  readonly fineness: number;

  constructor(
    readonly point: RiskCase,
    stresses: Gumbel[],
  ) {
    const narrowest = stresses.reduce((a, b) => (loadWidth(b) < loadWidth(a) ? b : a), point.maxStress);
    this.toughness = toughnessNodes(point.toughness, narrowest, Infinity, 0.9);
    this.lattice = new Lattice(growthSpread(point));
    this.removesBroken = point.method === 'conditional';
    this.sizingError = point.sizingError ?? DEFAULT_SIZING_ERROR;

    const structures = structuresOf(point);
    const flaws = structures.flatMap(({ born, renewals }) =>
      [born, ...renewals].map(({ flaw }) => flawDistribution(flaw)),
    );
    const narrow = flaws.some(({ sizeAtHazard }) => sizeAtHazard(5) < 3 * sizeAtHazard(0.1));
    this.fineness = this.lattice.sd < 0.04 ? 4 : narrow ? 2 : 1;
    const smallest = Math.max(1e-150, Math.min(...flaws.map(({ sizeAtHazard }) => sizeAtHazard(FEWEST))));
    const repairSizes = structures.flatMap(({ renewals }) => renewals.slice(0, -1).map(({ upTo }) => upTo));
    const tablesOf = remembering<Crack, Tables>();
    this.structures = structures.map((structure) => ({
      ...structure,
      tables: tablesOf(structure.crack, () => new Tables(structure.crack, this, smallest, repairSizes)),
    }));
  }
}
