import type { Gumbel } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import { firstIndex, segmentAt } from '../../numerics/search';
import { flightFailure } from '../../risk/exact/lincoln-loads';
import type { ToughnessNodes } from '../../risk/exact/toughness-nodes';
import type { Cells } from './cells';

/** What loads have left of the cracks of one age, averaged over toughness: the share, and its failures per hour. */
export interface Fate {
  alive: number;
  flow: number;
}

/** Beyond e¹² failures a flight, or an exposure of 20, a crack is as good as broken. */
const CERTAIN = 12;
const FATAL = 20;
/** The fates under an even past are kept at these steps in the logarithm of its slowness. */
const SLOWNESS_STEP = 0.2;
const SLOWNESS_STEPS = 40;

/** One peak stress on one crack's path. */
export class Loads {
  private readonly rows: Float64Array;
  /** 1 / (K/σ) at each row's start and end. */
  private readonly inverses: Float64Array;
  private readonly columns: (Float64Array | undefined)[] = [];
  private readonly byCells = new Map<Cells, LoadsOnCells>();

  constructor(
    readonly crack: Crack,
    readonly maxStress: Gumbel,
    readonly toughness: ToughnessNodes,
    readonly flightHours: number,
    rows: number[],
  ) {
    this.rows = Float64Array.from(rows);
    this.inverses = Float64Array.from({ length: 2 * (rows.length - 1) }, (_, i) => {
      const [from, to] = [rows[i >> 1], rows[(i >> 1) + 1]];
      return 1 / Math.max(1e-30, crack.factorAt(from + (i % 2 ? 1 - 1e-6 : 1e-6) * (to - from)));
    });
  }

  on(cells: Cells): LoadsOnCells {
    const known = this.byCells.get(cells) ?? new LoadsOnCells(this, cells.nodes);
    this.byCells.set(cells, known);
    return known;
  }

  /** ln(h t̄), for the kth toughness where 1 / (K/σ) is `inverse`. */
  logHazard(k: number, inverse: number): number {
    const { location, scale } = this.maxStress;
    return Math.max(-600, Math.min(CERTAIN, (location - this.toughness.values[k] * inverse) / scale));
  }

  /** For each row: Λ and h at its start, and the slope of ln h, which is taken as even within it. */
  private column(k: number): Float64Array {
    const { rows, inverses } = this;
    const column = new Float64Array(3 * (rows.length - 1));
    for (let row = 0, total = 0; row < rows.length - 1; row++) {
      const [from, width] = [this.logHazard(k, inverses[2 * row]), rows[row + 1] - rows[row]];
      const slope = (this.logHazard(k, inverses[2 * row + 1]) - from || 1e-12) / width;
      const hazard = Math.exp(from) / this.flightHours;
      column[3 * row] = total;
      column[3 * row + 1] = hazard;
      column[3 * row + 2] = slope;
      total += (hazard * Math.expm1(slope * width)) / slope;
    }
    return (this.columns[k] = column);
  }

  /** Λ = ∫h dτ from nothing to this age, in the kth toughness. */
  exposure(k: number, age: number): number {
    const { rows } = this;
    if (age <= rows[0]) return 0;
    const column = this.columns[k] ?? this.column(k);
    const row = segmentAt(rows, age);
    const slope = column[3 * row + 2];
    return column[3 * row] + (column[3 * row + 1] * Math.expm1(slope * (age - rows[row]))) / slope;
  }
}

/** The loads at the nodes of some cells. */
export class LoadsOnCells {
  /** The chance that a flight breaks a crack, per hour: `lincoln`'s flow, and a bound on the true one. */
  readonly rates: Float64Array;
  /** The largest rate up to each node. */
  readonly highest: Float64Array;
  private readonly inverses: Float64Array;
  private readonly edges: ({ k: number; exposure: number } | undefined)[] = [];
  private readonly even: (Fate | undefined)[][] = [];

  constructor(
    private readonly loads: Loads,
    private readonly nodes: Float64Array,
  ) {
    const factors = nodes.map((age) => Math.max(1e-30, loads.crack.factorAt(age)));
    this.inverses = factors.map((factor) => 1 / factor);
    this.rates = factors.map((factor) => flightFailure(loads, factor) / loads.flightHours);
    let highest = 0;
    this.highest = this.rates.map((rate) => (highest = Math.max(highest, rate)));
  }

  /** The toughness that parts the broken from the unbroken at a node, for a crack grown from nothing, with its Λ. */
  edgeAt(node: number): { k: number; exposure: number } {
    const known = this.edges[node];
    if (known) return known;
    const exposureOf = (k: number): number => this.loads.exposure(k, this.nodes[node]);
    const k = firstIndex(this.loads.toughness.values.length - 1, (each) => exposureOf(each) < 1);
    return (this.edges[node] = { k, exposure: exposureOf(k) });
  }

  /** The fate at a node, given the exposure of each toughness, which falls as the toughness rises. */
  fate(node: number, exposureOf: (k: number) => number): Fate {
    const { loads } = this;
    const { weights, above } = loads.toughness;
    let [alive, flow, exposure] = [0, 0, Infinity];
    for (let k = firstIndex(weights.length, (each) => exposureOf(each) < FATAL); k < weights.length; k++) {
      exposure = exposure < 1e-6 ? 0 : exposureOf(k);
      const left = weights[k] * Math.exp(-exposure);
      const hazard = Math.exp(loads.logHazard(k, this.inverses[node]));
      alive += left;
      flow += left * hazard;
      if (exposure < 1e-4 && hazard * above[k + 1] <= 1e-3 * flow) {
        alive += above[k + 1];
        break;
      }
    }
    return { alive, flow: flow / loads.flightHours };
  }

  /** The fate of a crack whose exposure is `slowness` · Λ in every toughness. */
  evenFate(node: number, slowness: number): Fate {
    const solved = (factor: number): Fate => this.fate(node, (k) => factor * this.loads.exposure(k, this.nodes[node]));
    const place = Math.log(slowness) / SLOWNESS_STEP + SLOWNESS_STEPS;
    if (!(place >= 0 && place < 2 * SLOWNESS_STEPS)) return solved(slowness);
    const i = Math.floor(place);
    const known = (this.even[node] ??= []);
    const low = (known[i] ??= solved(Math.exp((i - SLOWNESS_STEPS) * SLOWNESS_STEP)));
    const high = (known[i + 1] ??= solved(Math.exp((i + 1 - SLOWNESS_STEPS) * SLOWNESS_STEP)));
    const share = place - i;
    return { alive: low.alive + share * (high.alive - low.alive), flow: low.flow + share * (high.flow - low.flow) };
  }
}
