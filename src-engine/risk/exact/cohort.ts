import { gaussRule, gaussRuleFor } from '../../numerics/gauss';
import { breaksWithin } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import type { Births, Location } from './location';
import type { Sieve } from './sieve';

/** Failures by each of the two ways: reaching the critical size, and a load. Flows are per hour. */
export interface Tally {
  sizeFlow: number;
  loadFlow: number;
  sizeLoss: number;
  loadLoss: number;
}

export const emptyTally = (): Tally => ({ sizeFlow: 0, loadFlow: 0, sizeLoss: 0, loadLoss: 0 });

export interface Birth {
  born: number;
  /** 0 for the initial flaws, and n for the repairs of the nth inspection. */
  generation: number;
  /** Absent once other generations have been pooled with this one. */
  flaws?: Births;
}

type PieceVisitor = (from: number, to: number, densityPanel: number, loadPanel: number) => void;

/**
 * The cracks that were born at one time: the initial flaws, or one inspection's repairs. Growth only shifts a crack's
 * age, so they are held as a fixed density over age at birth, less what inspections have taken.
 */
export class Cohort {
  /** What the cracks of the oldest n panels have lost on reaching the critical age, for as many n as were needed. */
  private readonly finished = [emptyTally()];

  constructor(
    private readonly location: Location,
    readonly birth: Birth,
    readonly density: Piecewise,
    /** Its birth, or its last inspection. */
    private readonly since = birth.born,
  ) {}

  get born(): number {
    return this.birth.born;
  }

  /** How far along the growth curve the cracks have come by `time`. */
  private ageing(time: number): number {
    return (time - this.born) * this.location.speed;
  }

  /** The birth age of the cracks that reach the critical age at `time`. */
  private frontAt(time: number): number {
    return this.location.crack.criticalAge - this.ageing(time);
  }

  /** Cuts the birth ages of the cracks still growing into pieces on which both density and loads are smooth. */
  private forEachPiece(time: number, visit: PieceVisitor): void {
    const { breaks, count } = this.density;
    const { flow } = this.location.loads;
    const elapsed = this.ageing(time);
    const end = Math.min(this.frontAt(time), breaks[count]);
    let from = breaks[0];
    let densityPanel = 0;
    let loadPanel = flow.panelAt(from + elapsed);
    while (from < end && loadPanel < flow.count) {
      const densityEnd = breaks[densityPanel + 1];
      const loadEnd = flow.breaks[loadPanel + 1] - elapsed;
      const to = Math.min(densityEnd, loadEnd, end);
      if (to > from) {
        visit(from, to, densityPanel, loadPanel);
        from = to;
      }
      if (densityEnd <= loadEnd) densityPanel++;
      else loadPanel++;
    }
  }

  /** Raises `least` towards the load failures at `time`, cheaply, so that what is negligible is known beforehand. */
  underestimate(time: number, least: Tally): void {
    const { density } = this;
    const { flow, lost } = this.location.loads;
    const hours = time - this.born;
    this.forEachPiece(time, (from, to, densityPanel, loadPanel) => {
      const mass = (to - from) * density.lowest(densityPanel);
      least.loadFlow += mass * flow.lowest(loadPanel);
      least.loadLoss += mass * Math.min(lost.lowest(loadPanel), hours * flow.lowest(loadPanel));
    });
  }

  /** Adds this cohort's failures since its birth. `least` tells the size of the sums over all cohorts. */
  addFailures(time: number, least: Tally, tally: Tally): void {
    const { density } = this;
    const { loads, resolution } = this.location;
    const elapsed = this.ageing(time);
    const flowSlack = resolution.negligible * least.loadFlow + resolution.fit.floor;
    const lossSlack = resolution.negligible * least.loadLoss + resolution.fit.floor;
    const slack = Math.min(lossSlack, flowSlack * (time - this.born));

    this.forEachPiece(time, (from, to, densityPanel, loadPanel) => {
      const mass = (to - from) * density.highest(densityPanel);
      const mostLost = mass * loads.lost.highest(loadPanel);
      const quiet = mass * loads.flow.highest(loadPanel) <= flowSlack;
      if (quiet && mostLost <= (loads.removesBroken ? slack : lossSlack)) return;
      const rate = density.rate(densityPanel);
      const steepest = Math.max(
        Math.abs(rate + loads.flow.rate(loadPanel)),
        Math.abs(rate + loads.lost.rate(loadPanel)),
      );
      const { nodes, weights } = gaussRuleFor(steepest * (to - from));
      const half = (to - from) / 2;
      for (let i = 0; i < nodes.length; i++) {
        const birth = from + half * (1 + nodes[i]);
        const weight = half * weights[i] * density.within(densityPanel, birth);
        const fate = loads.fate(birth, birth + elapsed, loadPanel, slack / mass);
        tally.loadFlow += weight * fate.flow;
        tally.loadLoss += weight * fate.lost;
      }
    });
    tally.sizeFlow += this.sizeFlow(time);
    this.addFinished(this.frontAt(time), tally);
  }

  /** Where the flow jumps, as a point of the growth table reaches the critical size, this is the earlier value. */
  sizeFlow(time: number): number {
    const { crack, loads, speed } = this.location;
    const front = this.frontAt(time);
    const nudge = 1e-11 * (Math.abs(crack.criticalAge) + speed * time);
    const density = speed * this.density.at(time > this.since ? front + nudge : front - nudge);
    if (density === 0 || !loads.removesBroken) return density;
    return density * loads.fate(front, crack.criticalAge, loads.flow.count - 1, 0).alive;
  }

  /** Adds the losses of the cracks born above `front`, which have come to the critical age or broken on the way. */
  private addFinished(front: number, tally: Tally): void {
    const { finished, density } = this;
    const { breaks, count } = density;
    if (count === 0 || front >= breaks[count]) return;
    const panel = density.panelAt(front);
    for (let older = count - finished.length; older > panel; older--) {
      const sum = { ...finished[finished.length - 1] };
      this.finish(older, breaks[older], sum);
      finished.push(sum);
    }
    tally.sizeLoss += finished[count - 1 - panel].sizeLoss;
    tally.loadLoss += finished[count - 1 - panel].loadLoss;
    this.finish(panel, Math.max(front, breaks[panel]), tally);
  }

  private finish(panel: number, from: number, tally: Tally): void {
    const { crack, loads } = this.location;
    const half = (this.density.breaks[panel + 1] - from) / 2;
    const { nodes, weights } = gaussRule(5);
    for (let i = 0; i < nodes.length; i++) {
      const birth = from + half * (1 + nodes[i]);
      const weight = half * weights[i] * this.density.within(panel, birth);
      const fate = loads.fate(birth, crack.criticalAge, loads.flow.count - 1, 0);
      tally.sizeLoss += weight * fate.alive;
      tally.loadLoss += weight * fate.lost;
    }
  }

  /**
   * The share of all locations that has one of these cracks at `time` and has not failed. With `chance`, a function of
   * age, each counts by that, and `byPanel` then gains the part in each of its panels.
   */
  survivors(time: number, chance?: Piecewise, byPanel?: Float64Array): number {
    const { density } = this;
    const { loads, resolution } = this.location;
    const elapsed = this.ageing(time);
    let sum = 0;
    this.forEachPiece(time, (start, end, densityPanel, loadPanel) => {
      const unharmed = !loads.removesBroken || loads.lost.highest(loadPanel) < resolution.negligible;
      const steepness = Math.abs(density.rate(densityPanel)) + (unharmed ? 0 : Math.abs(loads.flow.rate(loadPanel)));
      let panel = chance?.panelAt(start + elapsed) ?? 0;
      for (let from = start, to: number; from < end; from = to, panel++) {
        to =
          chance && panel < chance.count - 1 ? Math.max(from, Math.min(end, chance.breaks[panel + 1] - elapsed)) : end;
        const mass = (to - from) * density.highest(densityPanel) * (chance?.highest(panel) ?? 1);
        const negligible = resolution.negligible * (byPanel?.[panel] ?? sum);
        if (mass <= negligible) continue;
        const half = (to - from) / 2;
        const { nodes, weights } = gaussRuleFor((steepness + Math.abs(chance?.rate(panel) ?? 0)) * (to - from));
        const slack = negligible / mass;
        let part = 0;
        for (let i = 0; i < nodes.length; i++) {
          const birth = from + half * (1 + nodes[i]);
          const alive = unharmed ? 1 : loads.fate(birth, birth + elapsed, loadPanel, slack).alive;
          const counted = chance?.within(panel, birth + elapsed) ?? 1;
          part += half * weights[i] * density.within(densityPanel, birth) * alive * counted;
        }
        sum += part;
        if (byPanel) byPanel[panel] += part;
      }
    });
    return sum;
  }

  /** The cracks still growing at `time` that an inspection then misses. */
  missedBy({ missed }: Sieve, time: number): Cohort {
    const { density, location } = this;
    const elapsed = this.ageing(time);
    const [from, to] = [density.breaks[0], Math.min(this.frontAt(time), density.breaks[density.count])];
    const { fit } = location.resolution;
    const seams = missed.breaks.map((age) => age - elapsed);
    const left = (birth: number): number => density.at(birth) * missed.at(birth + elapsed);
    const kept = fitPiecewise(left, from < to ? breaksWithin(from, to, density.breaks) : [from], fit, seams);
    return new Cohort(location, this.birth, kept.scaled(1, fit.floor), time);
  }
}
