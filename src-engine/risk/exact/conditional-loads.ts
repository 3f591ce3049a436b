import type { Piecewise } from '../../numerics/piecewise';
import { fitTogether } from '../../numerics/piecewise-fit';
import { segmentAt } from '../../numerics/search';
import { ExposureTable, Gauge } from './exposure';
import type { Fate, LoadInputs, Loads } from './loads';
import type { ToughnessNodes } from './toughness-nodes';

/** An exposure that nothing survives: e⁻⁹⁰ is under every floor. */
const FATAL = 90;

/**
 * The true hazard: a crack of toughness k, born at age τ₀, survives to age τ with S = exp(Λ(τ₀) − Λ(τ)).
 *
 * With U = 1 − e^{−Λ}, two identities part what depends on τ alone, which is tabulated, from the rest:
 *
 *     S = e^{−Λ(τ)} + U(τ₀) S        1 − S = U(τ) − U(τ₀) + U(τ₀) (1 − S)
 *
 * The last terms are for the cracks that would have broken before τ₀, had they existed. They matter only for the few
 * toughness nodes that are weak enough to have U(τ₀) > 0 and strong enough to have S > 0, and mostly there are none.
 */
export class ConditionalLoads implements Loads {
  readonly removesBroken = true;
  readonly flow: Piecewise;
  readonly lost: Piecewise;
  private readonly alive: Piecewise;
  private readonly table: ExposureTable;
  private readonly nodes: ToughnessNodes;
  private readonly atBirth: Gauge;
  private readonly atAge: Gauge;
  /** For each step of the table, how many of the weakest nodes have a U that matters by its end. */
  private readonly exposed: Int32Array;
  private readonly negligible: number;
  private readonly answer: Fate = { flow: 0, lost: 0, alive: 1 };

  constructor(inputs: LoadInputs) {
    const { fit, negligible } = inputs.resolution;
    const table = new ExposureTable(inputs);
    this.table = table;
    this.nodes = inputs.toughness;
    this.atBirth = new Gauge(table);
    this.atAge = new Gauge(table);
    this.negligible = 10 * negligible;
    this.exposed = Int32Array.from(table.startInverses, (_, step) => table.countAbove(step + 1, fit.relative));
    const sample = (age: number, values: Float64Array): void => {
      this.sampleFromNothing(age, values);
    };
    [this.flow, this.lost, this.alive] = fitTogether(sample, 3, inputs.breaks, fit);
  }

  private sampleFromNothing(age: number, values: Float64Array): void {
    const { atAge, negligible } = this;
    const { weights, below, above } = this.nodes;
    atAge.moveTo(age);
    let node = this.table.countAbove(atAge.step, FATAL);
    let flow = 0;
    let lost = below[node];
    let alive = 0;
    while (node < weights.length) {
      const exposure = atAge.exposure(node);
      const broken = exposure < 1e-8 ? exposure : -Math.expm1(-exposure);
      const whole = exposure < 1 ? 1 - broken : Math.exp(-exposure);
      flow += weights[node] * atAge.rate * whole;
      lost += weights[node] * broken;
      alive += weights[node] * whole;
      const rest = above[++node];
      if (rest * exposure <= negligible * Math.min(lost, alive) && rest * atAge.rate <= negligible * flow) break;
    }
    values[0] = flow;
    values[1] = lost;
    values[2] = alive + above[node];
  }

  fate(born: number, age: number, panel: number, slack: number): Fate {
    // Pooling may date a crack's birth before the youngest age there is.
    const birth = Math.max(born, this.table.ends[0]);
    const { answer, atBirth, atAge } = this;
    const { weights, below } = this.nodes;
    const lostFromNothing = this.lost.within(panel, age);
    answer.flow = this.flow.within(panel, age);
    answer.lost = lostFromNothing - this.lost.at(birth);
    answer.alive = lostFromNothing < 0.5 ? 1 - lostFromNothing : this.alive.within(panel, age);

    const strongest = this.exposed[segmentAt(this.table.ends, birth)] - 1;
    // A node's h·S is of the order of 1 / (age − birth) at most.
    const smallest = Math.min(answer.lost, answer.flow * (age - birth), answer.alive);
    const ignorable = Math.max(slack, this.negligible * smallest);
    if (below[strongest + 1] <= ignorable) return answer;

    atBirth.moveTo(birth);
    atAge.moveTo(age);
    let whole = 1;
    for (let node = strongest; below[node + 1] > ignorable; node--) {
      const before = atBirth.exposure(node);
      const weight = weights[node] * (before > 20 ? 1 : -Math.expm1(-before));
      if (whole > 0) {
        const exposure = atAge.exposure(node) - before;
        whole = exposure > FATAL ? 0 : Math.exp(-exposure);
        if (whole === 0 && node === strongest) {
          answer.lost = lostFromNothing;
          break;
        }
        answer.flow += weight * atAge.rate * whole;
        answer.alive += weight * whole;
      }
      answer.lost += weight * (1 - whole);
      if (whole === 0 && before > 20) {
        answer.lost += below[node];
        break;
      }
    }
    return answer;
  }
}
