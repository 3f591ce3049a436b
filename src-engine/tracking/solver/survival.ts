import { firstIndex } from '../../numerics/search';
import type { Cells } from './cells';
import type { Fate, Loads, LoadsOnCells } from './loads';
import type { Leg } from './route';

/** Loads that have broken less than this share of the cracks have broken none. */
const HARMLESS = 1e-6;
/** The share of an exposure that may come from another stress or path, or be lacking for a late birth, in an even past. */
const UNEVEN = 0.08;

/** What the loads along a route have left of its cracks, by `conditional`. A crack was born at the start of a leg. */
export class Survival {
  private readonly loads: Loads[];
  /** For each leg, the age below which it has done no harm. */
  private readonly safeAges: number[];
  /** How many of the newest legs have the present loads, and the equivalent hours back to the start of each leg. */
  private readonly alike: number;
  private readonly hoursBack: number[];
  /** The most flight hours to an equivalent hour. */
  private readonly slowest: number;

  constructor(private readonly legs: Leg[]) {
    this.loads = legs.map(({ tables, maxStress }) => tables.loadsUnder(maxStress));
    const flown = legs.reduce((total, { time }) => total + time, 0);
    this.safeAges = legs.map(({ tables }, i) => {
      const cells = tables.cells(1);
      const { highest } = this.loads[i].on(cells);
      const node = firstIndex(highest.length, (each) => highest[each] * flown > HARMLESS);
      return node > 0 ? cells.nodes[node - 1] : -Infinity;
    });
    const other = this.loads.findIndex((loads) => loads !== this.loads[0]);
    this.alike = other < 0 ? legs.length : other;
    let back = 0;
    this.hoursBack = legs.map(({ hours }) => (back += hours));
    this.slowest = Math.max(...legs.map(({ time, hours }) => hours && time / hours));
  }

  on(cells: Cells): LoadsOnCells {
    return this.loads[0].on(cells);
  }

  /** Whether loads have spared every crack of this age or less. */
  isSafe(age: number, speed: number, birth: number): boolean {
    for (let i = 0; i <= birth; i++) {
      const { step, hours } = this.legs[i];
      if (hours > 0 && age > this.safeAges[i]) return false;
      age -= speed * hours;
      if (step.moved) age = step.moved.ages.at(age);
    }
    return true;
  }

  /** ∫h dt in the kth toughness, back to the start of the leg `birth`. */
  private exposure(k: number, age: number, speed: number, birth: number): number {
    const { legs, loads } = this;
    let [total, reached] = [0, 0];
    for (let i = 0; i <= birth; i++) {
      const { step, time, hours } = legs[i];
      if (i === 0 || loads[i] !== loads[i - 1]) reached = loads[i].exposure(k, age);
      if (hours > 0) {
        age -= speed * hours;
        const before = loads[i].exposure(k, age);
        total += ((reached - before) * time) / hours;
        reached = before;
        if (birth < this.alike && reached * this.slowest < 2e-3 * total) break;
      }
      if (step.moved) age = step.moved.ages.at(age);
    }
    return total / speed;
  }

  /**
   * Where the present loads have done nearly all the harm, the exposure is the same multiple of Λ in every toughness
   * that matters, so one toughness tells it.
   */
  fate(table: LoadsOnCells, node: number, age: number, speed: number, birth: number): Fate {
    const { k, exposure: whole } = table.edgeAt(node);
    const recent = Math.min(birth, this.alike - 1);
    if (this.loads[0].exposure(k, age - speed * this.hoursBack[recent]) < UNEVEN * whole) {
      const own = this.exposure(k, age, speed, recent);
      const all = recent === birth ? own : this.exposure(k, age, speed, birth);
      if (all - own < UNEVEN * all) return table.evenFate(node, all / whole);
    }
    return table.fate(node, (each) => this.exposure(each, age, speed, birth));
  }
}
