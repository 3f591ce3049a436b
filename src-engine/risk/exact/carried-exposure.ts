import { ORDER, quinticAt, WITH_ENDS, writePowers, writeSeries } from '../../numerics/chebyshev';
import { breaksWithin } from '../../numerics/grid';
import { insetOf, layPanels, type Panel } from '../../numerics/panels';
import type { Piecewise } from '../../numerics/piecewise';
import type { Accuracy } from '../../numerics/piecewise-fit';
import { firstIndex, segmentAt } from '../../numerics/search';
import { brokenBy, FATAL, Gauge, type ExposureTable } from './exposure';
import type { ToughnessNodes } from './toughness-nodes';

/** The exposure E(τ, k) of the cracks of each present age and toughness. A share e^{−E} of them is unbroken. */
export interface Exposures {
  /** The ages at which it may jump or bend. */
  readonly seams: ArrayLike<number> & Iterable<number>;
  /** Writes E for each toughness node. It falls from one to the next; any value over `DEAD` stands for all such. */
  read(age: number, exposures: Float64Array): void;
}

const DEAD = 1.5 * FATAL;
/** ln(E + this) is what is interpolated, and a tenth of this is taken as no exposure. */
const SLIGHT = 1e-8;
/** An error of ln E changes the survivors by E times as much, but few with more than this E are left to matter. */
const TELLING = 3;
const MOSTLY_BROKEN = 12;
/** The error of ln E may be this many times a density's, since it alternates across a panel and is then summed. */
const TOLERANCE = 25;
/** One seam in so many always ends a panel, so that nothing the cracks have met can hide between samples. */
const KEPT_SEAMS = 6;

/** E′(τ, k) = E(τ − Δ, k) + (Λ(τ, k) − Λ(τ − Δ, k)) / speed, for cracks that have aged by Δ under this table's loads. */
export function exposuresAfter(table: ExposureTable, speed: number, ageing: number, past?: Exposures): Exposures {
  const [atStart, atAge] = [new Gauge(table), new Gauge(table)];
  return {
    seams: Array.from(past?.seams ?? table.inputs.crack.kinks(), (age) => age + ageing),
    read(age, exposures) {
      if (past) past.read(age - ageing, exposures);
      else exposures.fill(0);
      atStart.moveTo(Math.max(age - ageing, table.ends[0]));
      atAge.moveTo(age);
      for (let node = table.countAbove(atAge.step + 1, 0.01 * SLIGHT * speed) - 1; node >= 0; node--) {
        exposures[node] += Math.max(0, atAge.exposure(node) - atStart.exposure(node)) / speed;
        if (exposures[node] < 20 * DEAD) continue;
        exposures.fill(exposures[node], 0, node);
        return;
      }
    },
  };
}

/** The toughness nodes of a panel that are neither all broken nor all but untouched, with a quintic for each. */
interface Band {
  first: number;
  end: number;
  powers: Float64Array;
  /** The largest share of its cracks that is broken, at any of the samples. */
  broken: number;
}

const logs = new Float64Array(ORDER);
const series = new Float64Array(ORDER);

/** Fits a band to six samples of E. `error` is the largest relative error of the survivors that it may cause. */
function fitBand(
  samples: Float64Array[],
  { weights, below, above }: ToughnessNodes,
  least: number,
): Band & { error: number } {
  const countOver = (limit: number): number[] =>
    samples.map((sample) => firstIndex(weights.length, (node) => sample[node] <= limit));
  const [first, end] = [Math.min(...countOver(DEAD)), Math.max(...countOver(0.1 * SLIGHT))];
  const powers = new Float64Array(ORDER * (end - first));
  const alive = samples.map(() => above[end] + least);
  const broken = samples.map(() => below[first]);
  let error = 0;
  for (let node = first; node < end; node++) {
    let [lowest, highest] = [Infinity, 0];
    for (let i = 0; i < ORDER; i++) {
      const exposure = samples[i][node];
      lowest = Math.min(lowest, exposure);
      highest = Math.max(highest, exposure);
      logs[i] = Math.log(exposure + SLIGHT);
      const gone = brokenBy(exposure);
      alive[i] += weights[node] * (exposure < 1 ? 1 - gone : Math.exp(-exposure));
      broken[i] += weights[node] * gone;
    }
    const remainder = writeSeries(WITH_ENDS, logs, series);
    writePowers(series, powers, ORDER * (node - first));
    // However broken a node is at the samples, a wild quintic could bring it back to life between them.
    const matters = lowest < MOSTLY_BROKEN && weights[node] > least;
    error = Math.max(error, remainder * (matters ? Math.min(highest, TELLING) : 1e-3));
  }
  for (let i = 0; i < ORDER; i++) logs[i] = Math.log(alive[i]);
  return {
    first,
    end,
    powers,
    broken: Math.max(...broken),
    error: Math.max(error, writeSeries(WITH_ENDS, logs, series)),
  };
}

/**
 * What loads have done to a cohort by the time of an event, which the cracks take into their next loads or structure.
 * The survivors e^{−E} fall off a cliff in both age and toughness, but ln E is close to B/A − k / (A g(τ)), and smooth.
 * So that is tabulated, once for each event, and the cost of a life does not grow with the length of its past.
 */
export class CarriedExposure implements Exposures {
  readonly seams: Float64Array;
  private readonly bands: Band[] = [];
  private band: Band;
  private x = NaN;

  /** Over the ages of `density`. K/σ bends or steps at `kinks`. */
  constructor(source: Exposures, density: Piecewise, kinks: number[], nodes: ToughnessNodes, accuracy: Accuracy) {
    const samples = Array.from(WITH_ENDS.nodes, () => new Float64Array(nodes.weights.length));
    const take = (panel: Panel): boolean => {
      const inset = insetOf(panel);
      const half = (panel.to - panel.from) / 2 - inset;
      let mass = accuracy.floor;
      WITH_ENDS.nodes.forEach((node, i) => {
        const age = panel.from + inset + half * (1 + node);
        source.read(age, samples[i]);
        mass = Math.max(mass, 2 * half * density.at(age));
      });
      const band = fitBand(samples, nodes, accuracy.floor / mass);
      if (band.error > TOLERANCE * accuracy.relative && !panel.last) return false;
      this.bands.push(band);
      return true;
    };
    const seams = breaksWithin(density.from, density.to, source.seams);
    const breaks = breaksWithin(density.from, density.to, [...kinks, ...seams.filter((_, i) => i % KEPT_SEAMS === 0)]);
    this.seams = layPanels({ breaks, seams, cut: accuracy.cut }, take);
    this.band = this.bands[0];
  }

  /** At the age last moved to, the nodes before `first` are all broken, and those from `end` on untouched. */
  moveTo(age: number): Omit<Band, 'powers'> {
    const { seams } = this;
    const panel = segmentAt(seams, age);
    this.x = Math.max(-1, Math.min(1, (2 * (age - seams[panel])) / (seams[panel + 1] - seams[panel]) - 1));
    this.band = this.bands[panel];
    return this.band;
  }

  /** E for a node within the band. */
  at(node: number): number {
    const { powers, first } = this.band;
    return Math.max(0, Math.exp(quinticAt(powers, ORDER * (node - first), this.x)) - SLIGHT);
  }

  read(age: number, exposures: Float64Array): void {
    const { first, end } = this.moveTo(age);
    for (let node = first; node < end; node++) exposures[node] = this.at(node);
    exposures.fill(Math.max(1.01 * DEAD, first < end ? exposures[first] : 0), 0, first).fill(0, end);
  }
}
