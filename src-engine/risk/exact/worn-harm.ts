import type { Piecewise } from '../../numerics/piecewise';
import { firstIndex } from '../../numerics/search';
import { exposuresAfter, type CarriedExposure, type Exposures } from './carried-exposure';
import { brokenBy, FATAL, Gauge, type ExposureTable } from './exposure';
import type { Fate, Harm } from './loads';

/** A cohort that has aged by less than this share of the growth table is not worth tables at its own speed. */
const LONG_AGO = 0.02;

/**
 * Cracks that have met other loads before. With E their exposure by then, and Δ = (Λ(τ) − Λ(τ₀)) / speed since,
 *
 *     alive = Σ w e^{−E−Δ}        flow = Σ w h e^{−E−Δ}        lost = Σ w e^{−E} (1 − e^{−Δ})
 *
 * over the toughness nodes. They are summed outright, from the weakest that is left: after harsher loads the answer may
 * be a minute part of a fresh crack's, so it cannot be had as a correction to that. But once the few that had broken
 * by τ₀ are nothing beside those that have since, the past is forgotten, and the tables of a fresh crack serve.
 */
export class WornHarm implements Harm {
  readonly flow: Piecewise;
  readonly lost: Piecewise;
  private readonly atStart: Gauge;
  private readonly atAge: Gauge;
  private readonly longAgo: number;
  private fresh?: Harm;
  private readonly answer: Fate = { flow: 0, lost: 0, alive: 1 };

  constructor(
    private readonly table: ExposureTable,
    private readonly speed: number,
    private readonly past: CarriedExposure,
    private readonly freshAt: (speed: number) => Harm,
  ) {
    const { growth, criticalAge } = table.inputs.crack;
    this.longAgo = LONG_AGO * Math.abs(criticalAge - growth.ages[0]);
    ({ flow: this.flow, lost: this.lost } = freshAt(1));
    this.atStart = new Gauge(table);
    this.atAge = new Gauge(table);
  }

  exposuresAfter(ageing: number): Exposures {
    return exposuresAfter(this.table, this.speed, ageing, this.past);
  }

  fate(start: number, age: number, _panel: number, slack: number): Fate {
    if (age - start > this.longAgo) {
      const { answer, speed } = this;
      const { flow, lost } = (this.fresh ??= this.freshAt(speed));
      const panel = flow.panelAt(age);
      answer.flow = flow.within(panel, age);
      answer.lost = lost.within(panel, age);
      answer.alive = 1 - answer.lost;
      const least = Math.min(answer.lost, (answer.flow * (age - start)) / speed);
      const ignorable = Math.max(slack, this.table.inputs.resolution.negligible * least);
      if (answer.lost < 0.5 && this.past.moveTo(start).broken <= ignorable && lost.at(start) <= ignorable)
        return answer;
    }
    return this.summed(start, age, slack);
  }

  private summed(start: number, age: number, slack: number): Fate {
    const { answer, atStart, atAge, past, speed } = this;
    const { accumulated, nodeCount, inputs } = this.table;
    const { weights, below, above } = inputs.toughness;
    const { first, end } = past.moveTo(start);
    atStart.moveTo(start);
    atAge.moveTo(age);
    const startRow = (atStart.step + 1) * nodeCount;
    const ageRow = atAge.step * nodeCount;

    // The nodes that the table's rows alone show to have broken since.
    const doomed = firstIndex(nodeCount, (i) => accumulated[ageRow + i] - accumulated[startRow + i] <= FATAL * speed);
    let flow = 0;
    let lost = doomed > end ? below[doomed] - below[end] : 0;
    let alive = 0;
    let node = first;
    for (; node < Math.min(doomed, end); node++) lost += weights[node] * Math.exp(-past.at(node));

    const { negligible } = inputs.resolution;
    const flowSlack = age > start ? (slack * speed) / (age - start) : 0;
    const slowness = 1 / speed;
    let previous = 0;
    let previousBefore = 0;
    for (node = Math.max(node, doomed); node < nodeCount; node++) {
      const before = node < end ? past.at(node) : 0;
      if (before > FATAL) continue;
      const reached = atAge.exposure(node);
      const earlier = accumulated[startRow + node] > negligible * reached ? atStart.exposure(node) : 0;
      const added = Math.max(0, reached - earlier) * slowness;
      const had = weights[node] * (before < 1 ? 1 - brokenBy(before) : Math.exp(-before));
      const broken = brokenBy(added);
      const left = had * (added < 1 ? 1 - broken : Math.exp(-added));
      flow += left * atAge.rate;
      lost += had * broken;
      alive += left;

      // w·h is log-concave, so once it halves from node to node, the rest is less than the last.
      const term = weights[node] * atAge.rate;
      const rest = term <= 0.5 * previous ? Math.min(weights[node], above[node + 1]) : above[node + 1];
      previous = term;
      if (rest * atAge.rate > negligible * flow + flowSlack || rest * added > negligible * lost + slack) continue;
      const restBefore = weights[node] * before <= 0.5 * previousBefore ? rest : above[node + 1];
      previousBefore = weights[node] * before;
      if (restBefore * before + rest * added > negligible * (alive + above[node + 1])) continue;
      alive += above[node + 1];
      break;
    }
    answer.flow = flow;
    answer.lost = lost;
    answer.alive = alive;
    return answer;
  }
}
