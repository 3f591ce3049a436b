import type { Piecewise } from '../../numerics/piecewise';
import { fitTogether } from '../../numerics/piecewise-fit';
import { exposuresAfter, type Exposures } from './carried-exposure';
import { brokenBy, FATAL, Gauge, type ExposureTable } from './exposure';
import type { Fate, Harm } from './loads';
import type { ToughnessNodes } from './toughness-nodes';

/**
 * Cracks in fresh material: one of toughness k, born at age τ₀, survives to age τ with S = exp(Λ(τ₀) − Λ(τ)).
 *
 * With U = 1 − e^{−Λ}, two identities part what depends on τ alone, which is tabulated, from the rest:
 *
 *     S = e^{−Λ(τ)} + U(τ₀) S        1 − S = U(τ) − U(τ₀) + U(τ₀) (1 − S)
 *
 * The last terms are for the cracks that would have broken before τ₀, had they existed. They matter only for the few
 * toughness nodes that are weak enough to have U(τ₀) > 0 and strong enough to have S > 0, and mostly there are none.
 */
export class FreshHarm implements Harm {
  readonly flow: Piecewise;
  readonly lost: Piecewise;
  private readonly alive: Piecewise;
  private readonly nodes: ToughnessNodes;
  private readonly atBirth: Gauge;
  private readonly atAge: Gauge;
  /** For each step of the table, how many of the weakest nodes have a U that matters by its end. */
  private readonly exposed: Int32Array;
  private readonly negligible: number;
  private readonly answer: Fate = { flow: 0, lost: 0, alive: 1 };

  constructor(
    private readonly table: ExposureTable,
    private readonly speed: number,
  ) {
    const { inputs } = table;
    const { fit, negligible } = inputs.resolution;
    this.nodes = inputs.toughness;
    this.atBirth = new Gauge(table);
    this.atAge = new Gauge(table);
    this.negligible = 3 * negligible;
    this.exposed = Int32Array.from(table.startInverses, (_, step) => table.countAbove(step + 1, fit.relative * speed));
    const sample = (age: number, values: Float64Array): void => {
      this.sampleFromNothing(age, values);
    };
    [this.flow, this.lost, this.alive] = fitTogether(sample, 3, inputs.breaks, fit);
  }

  exposuresAfter(ageing: number): Exposures {
    return exposuresAfter(this.table, this.speed, ageing);
  }

  private sampleFromNothing(age: number, values: Float64Array): void {
    const { atAge, negligible, speed } = this;
    const { weights, below, above } = this.nodes;
    atAge.moveTo(age);
    let node = this.table.countAbove(atAge.step, FATAL * speed);
    let flow = 0;
    let lost = below[node];
    let alive = 0;
    while (node < weights.length) {
      const exposure = atAge.exposure(node) / speed;
      const broken = brokenBy(exposure);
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

  fate(birth: number, age: number, panel: number, slack: number): Fate {
    const { answer, table, speed } = this;
    const { weights, below } = this.nodes;
    const lostBeforeBirth = this.lost.at(birth);
    const lostFromNothing = this.lost.within(panel, age);
    const mostlyAlive = lostFromNothing < 0.5;
    answer.flow = this.flow.within(panel, age);
    answer.lost = lostFromNothing - lostBeforeBirth;
    answer.alive = mostlyAlive ? 1 - answer.lost : this.alive.within(panel, age);

    // A node's h·S is of the order of 1 / (age − birth) at most, so one bound serves for all three.
    const elapsed = age - birth;
    const ignorable = Math.max(
      slack,
      this.negligible * Math.min(answer.lost, (answer.flow * elapsed) / speed, answer.alive),
    );
    if (lostBeforeBirth <= ignorable) return answer;

    // The strong nodes hardly break at all. They are passed over by the table's bounds, which cost no exponential.
    const birthStep = this.atBirth.stepAt(birth);
    const birthRow = (birthStep + 1) * table.nodeCount;
    const ageRow = (this.atAge.stepAt(age) + 1) * table.nodeCount;
    let node = this.exposed[birthStep] - 1;
    for (; mostlyAlive && node >= 0; node--) {
      const breaking = Math.max(table.accumulated[ageRow + node], table.rates[ageRow + node] * elapsed);
      if (weights[node] * table.accumulated[birthRow + node] * breaking > (ignorable * speed * speed) / 4) break;
    }
    if (below[node + 1] <= ignorable) return answer;
    if (
      node === this.exposed[birthStep] - 1 &&
      table.accumulated[ageRow - table.nodeCount + node] > FATAL * speed + table.accumulated[birthRow + node]
    ) {
      // All that could have broken before birth has broken since.
      answer.lost = lostFromNothing;
    } else {
      this.atBirth.moveTo(birth);
      this.atAge.moveTo(age);
      this.addWeakNodes(node, ignorable, mostlyAlive ? 30 : FATAL);
    }
    if (mostlyAlive) answer.alive = 1 - answer.lost;
    return answer;
  }

  /** Adds the identities' last terms, from `node` down. */
  private addWeakNodes(node: number, ignorable: number, fatal: number): void {
    const { answer, atBirth, atAge } = this;
    const { weights, below } = this.nodes;
    const slowness = 1 / this.speed;
    let whole = 1;
    for (; below[node + 1] > ignorable; node--) {
      const before = slowness * atBirth.exposure(node);
      const weight = weights[node] * brokenBy(before);
      if (whole > 0) {
        const exposure = slowness * atAge.exposure(node) - before;
        whole = exposure > fatal ? 0 : Math.exp(-exposure);
        answer.flow += weight * atAge.rate * whole;
        answer.alive += weight * whole;
      }
      answer.lost += weight * (1 - whole);
      if (whole === 0 && before > 12) {
        answer.lost += below[node];
        return;
      }
    }
  }
}
