import { firstIndex } from '../../numerics/search';
import type { Cells } from './cells';
import type { Model, Weighing } from './model';
import { routeOf, type Clock, type Leg, type Strand } from './route';
import { Survival } from './survival';

/** Gauss's two weights for an even slope of density are half the mass, ± this times the difference of its halves. */
const TILT = 1 / Math.sqrt(3);
/** A node with less than this share of an integral is not asked how many of its cracks loads have broken. */
const SLIGHT = 1e-8;
/** Below this step in the logarithm of the speed, the flow through the critical size takes the density itself. */
const FINEST_STEP = 1e-3;

let scratch = {
  marks: new Float64Array(),
  nodes: new Float64Array(),
  kept: new Float64Array(),
  masses: new Float64Array(),
};

/** The cracks of one strand at one time. Each figure is at one place of the lattice, and is not normalised. */
export class Moment {
  private readonly legs: Leg[];
  private readonly survival?: Survival;
  private readonly shares: Float64Array;

  constructor(
    private readonly model: Model,
    readonly strand: Strand,
    private readonly now: Clock,
  ) {
    this.legs = routeOf(model, strand, now);
    if (model.removesBroken) this.survival = new Survival(this.legs);
    this.shares = new Float64Array(this.legs.length);
  }

  /** The mass of each birth. Those are traces too, so all are solved, oldest first, before this one takes the scratch. */
  private sharesAt(place: number): Float64Array {
    for (let i = this.legs.length - 1; i >= 0; i--) this.shares[i] = this.legs[i].step.born?.mass.at(place) ?? 0;
    return this.shares;
  }

  /**
   * Traces the cells from the node `first` back through the route, and sums what `weigh` makes of each birth's masses
   * at their nodes. A cell's mass is a difference of the survival function, so that no kink of a table is missed.
   */
  private trace(
    cells: Cells,
    first: number,
    place: number,
    weigh: (masses: Float64Array, birth: number) => number,
  ): number {
    const shares = this.sharesAt(place);
    const speed = this.model.lattice.speed(place);
    const count = cells.nodes.length;
    if (scratch.marks.length <= count) {
      const [marks, nodes, kept, masses] = [0, 1, 2, 3].map(() => new Float64Array(2 * count));
      scratch = { marks, nodes, kept, masses };
    }
    const { kept, masses } = scratch;
    let { marks, nodes } = cells;
    let [total, shift] = [0, 0];
    kept.fill(1, first, count);
    for (let i = 0; i < this.legs.length; i++) {
      const { born, missed, moved } = this.legs[i].step;
      shift += speed * this.legs[i].hours;
      if (missed) for (let node = first; node < count; node++) kept[node] *= missed.at(nodes[node] - shift);
      if (moved) {
        for (let node = first; node <= count; node++) scratch.marks[node] = moved.ages.at(marks[node] - shift);
        for (let node = first; node < count; node++) scratch.nodes[node] = moved.ages.at(nodes[node] - shift);
        ({ marks, nodes } = scratch);
        shift = 0;
      }
      if (!born || shares[i] === 0) continue;
      const { survival } = born;
      let start = survival.at(marks[first] - shift);
      for (let node = first; node < count; node += 2) {
        const middle = survival.at(marks[node + 1] - shift);
        const end = survival.at(marks[node + 2] - shift);
        const mass = start > end ? start - end : 0;
        const younger = Math.max(0, Math.min(mass, mass / 2 + TILT * (start - 2 * middle + end)));
        masses[node] = shares[i] * kept[node] * younger;
        masses[node + 1] = shares[i] * kept[node + 1] * (mass - younger);
        start = end;
      }
      total += weigh(masses, i);
    }
    return total;
  }

  /** The integral of a function of size over the unfailed mass. */
  integral({ cells, values }: Weighing, place: number): number {
    const { survival } = this;
    const { nodes } = cells;
    const speed = this.model.lattice.speed(place);
    return this.trace(cells, 0, place, (masses, birth) => {
      let whole = 0;
      for (let node = 0; node < nodes.length; node++) whole += masses[node] * values[node];
      if (!survival) return whole;
      const table = survival.on(cells);
      const harmed = firstIndex(nodes.length, (node) => !survival.isSafe(nodes[node], speed, birth));
      let left = 0;
      for (let node = 0; node < nodes.length; node++) {
        const part = masses[node] * values[node];
        const spared = node < harmed || part <= SLIGHT * whole;
        left += spared ? part : part * survival.fate(table, node, nodes[node], speed, birth).alive;
      }
      return left;
    });
  }

  /** Failures by load per hour. `mass` is at least the unfailed mass, and an error of `slack` does not matter. */
  loadFlow(fineness: number, place: number, mass: number, slack: number): number {
    const { survival, legs, now } = this;
    const cells = legs[0].tables.cells(fineness);
    const table = legs[0].tables.loadsUnder(now.maxStress).on(cells);
    const { rates, highest } = table;
    const first = firstIndex(rates.length, (node) => highest[node] * mass > slack) & ~1;
    const speed = this.model.lattice.speed(place);
    return this.trace(cells, first, place, (masses, birth) => {
      let flow = 0;
      for (let node = first; node < rates.length; node++) {
        const bound = masses[node] * rates[node];
        if (!survival) flow += bound;
        else if (bound > (slack + 1e-4 * flow) / 4)
          flow += masses[node] * survival.fate(table, node, cells.nodes[node], speed, birth).flow;
      }
      return flow;
    });
  }

  /** The flow through the critical size per equivalent hour, with the density averaged over this speed's step. */
  sizeFlow(place: number, slack: number): number {
    const { survival, legs, model } = this;
    const { step: logStep } = model.lattice;
    const shares = this.sharesAt(place);
    const speed = model.lattice.speed(place);
    const { crack, brink } = legs[0].tables;
    let [age, kept, grown, flow] = [crack.criticalAge, speed, 0, 0];
    for (let i = 0; i < legs.length && kept > 0; i++) {
      const { step, hours, tables } = legs[i];
      const { born, missed, moved } = step;
      const { growth } = tables.crack;
      age -= speed * hours;
      grown += speed * hours;
      if (age <= growth.origin) break;
      if (missed) kept *= missed.at(age);
      if (moved) {
        const before = moved.from.crack;
        const earlier = before.growth.ageAt(growth.sizeAt(age));
        if (earlier > before.criticalAge) break;
        const stretch = growth.speedAt(age) / before.growth.speedAt(earlier);
        if (!Number.isFinite(stretch)) break;
        [age, kept, grown] = [earlier, kept * stretch, grown * stretch];
      }
      if (!born) continue;
      const width = grown * logStep;
      const density =
        logStep >= FINEST_STEP && width > 0
          ? (born.survival.at(age - width / 2) - born.survival.at(age + width / 2)) / width
          : born.distribution.density(growth.sizeAt(age)) * growth.speedAt(age);
      const part = shares[i] * kept * density;
      if (!survival) flow += part;
      else if (part > slack) flow += part * survival.fate(survival.on(brink), 0, brink.nodes[0], speed, i).alive;
    }
    return flow;
  }
}
