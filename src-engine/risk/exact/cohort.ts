import { gaussError, gaussRuleFor, gaussRuleWithin } from '../../numerics/gauss';
import { breaksWithin } from '../../numerics/grid';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import type { Loading } from '../life/events';
import { CarriedExposure } from './carried-exposure';
import type { Cracks, Lineage } from './cracks';
import type { Fate, Harm } from './loads';
import { forRefitting } from './resolution';
import type { Location, TabulatedStructure } from './location';

/** Failures by each of the two ways: reaching the critical size, and a load. Flows are per hour. */
export interface Tally {
  sizeFlow: number;
  loadFlow: number;
  sizeLoss: number;
  loadLoss: number;
}

export const emptyTally = (): Tally => ({ sizeFlow: 0, loadFlow: 0, sizeLoss: 0, loadLoss: 0 });

/** How a location flies. Its cracks cover `speed` hours of the growth table in an hour: its own X times the severity. */
export interface Flight extends Loading {
  speed: number;
}

/** A jump of the density by less than this share is not worth a look by the search for peaks. */
const NOTABLE_JUMP = 1e-3;
/** The guides know nothing of a cohort's past, so this much more change of a logarithm is allowed for across a piece. */
const PAST_VARIATION = 2;
/** Across a whole panel, a quintic is as hard to integrate as a logarithm that changes by this. */
const PANEL_VARIATION = 1.4;
const MOST_HALVINGS = 6;

/**
 * Cracks of one structure that have flown alike since one time. Growth only shifts a crack's age, so they are held as a
 * fixed density ρ over age at that time, less what inspections have taken.
 */
export class Cohort {
  readonly structure: TabulatedStructure;
  private readonly past?: CarriedExposure;
  private readonly harm: Harm;
  /** ρ, cut wherever the loads at the start may bend. */
  private readonly density: Piecewise;
  /** What the cracks of the oldest n panels have lost on reaching the critical age, for as many n as were needed. */
  private readonly finished = [emptyTally()];
  private readonly sums: Fate = { flow: 0, lost: 0, alive: 0 };

  constructor(
    private readonly location: Location,
    private readonly flight: Flight,
    private readonly cracks: Cracks,
    readonly since: number,
  ) {
    const { structure, density, exposures } = cracks;
    this.structure = structure;
    this.past =
      !exposures || exposures instanceof CarriedExposure
        ? exposures
        : new CarriedExposure(exposures, density, structure.tables.kinks, location.toughness, location.resolution.fit);
    this.harm = structure.tables.loadsUnder(flight.maxStress)(flight.speed, this.past);
    this.density = density.between(-Infinity, Infinity, this.past?.seams ?? this.harm.flow.breaks);
  }

  /** How far along the growth curve the cracks have come by `time`. */
  private ageing(time: number): number {
    return (time - this.since) * this.flight.speed;
  }

  /** The starting age of the cracks that reach the critical age at `time`. */
  private frontAt(time: number): number {
    return this.structure.crack.criticalAge - this.ageing(time);
  }

  lineageAt(time: number): Lineage | undefined {
    const { lineage } = this.cracks;
    const flown = (time - this.since) * this.flight.severity;
    const legs = lineage?.legs.map((leg, i, all) => (i < all.length - 1 ? leg : { ...leg, hours: leg.hours + flown }));
    return lineage && legs && { ...lineage, legs };
  }

  /** The cracks that are still growing at `time`, by their age then. */
  cracksAt(time: number): Cracks {
    const { structure, density } = this.cracks;
    const ageing = this.ageing(time);
    return {
      structure,
      density: density.shifted(ageing).between(-Infinity, structure.crack.criticalAge),
      exposures: ageing === 0 ? this.past : this.harm.exposuresAfter(ageing),
      lineage: this.lineageAt(time),
    };
  }

  /** The cracks still growing at `time`, times a function of their age then. Absent if none is left. */
  thinned(time: number, chance: Piecewise): Cohort | undefined {
    const { density } = this.cracks;
    const { fit } = this.location.resolution;
    const ageing = this.ageing(time);
    const [from, to] = [density.from, Math.min(this.frontAt(time), density.to)];
    if (to <= from) return undefined;
    const seams = breaksWithin(from, to, [...density.breaks, ...chance.breaks.map((age) => age - ageing)]);
    const left = fitPiecewise(
      (start) => density.at(start) * chance.at(start + ageing),
      [from, to],
      forRefitting(this.location.resolution),
      seams,
    );
    return this.withDensity(left.scaled(1, fit.floor));
  }

  scaled(factor: number): Cohort | undefined {
    return this.withDensity(this.cracks.density.scaled(factor, this.location.resolution.fit.floor));
  }

  private withDensity(density: Piecewise): Cohort | undefined {
    const cracks = { ...this.cracks, density, exposures: this.past };
    return density.count > 0 ? new Cohort(this.location, this.flight, cracks, this.since) : undefined;
  }

  /** Cuts the starting ages of the cracks still growing into pieces on which both density and loads are smooth. */
  private forEachPiece(
    time: number,
    visit: (from: number, to: number, panel: number, loadPanel: number) => void,
  ): void {
    const { breaks } = this.density;
    const { flow } = this.harm;
    const ageing = this.ageing(time);
    const end = Math.min(this.frontAt(time), this.density.to);
    let from = breaks[0];
    let panel = 0;
    let loadPanel = flow.panelAt(from + ageing);
    while (from < end && loadPanel < flow.count) {
      const densityEnd = breaks[panel + 1];
      const loadEnd = flow.breaks[loadPanel + 1] - ageing;
      const to = Math.min(densityEnd, loadEnd, end);
      if (to > from) {
        visit(from, to, panel, loadPanel);
        from = to;
      }
      if (densityEnd <= loadEnd) panel++;
      else loadPanel++;
    }
  }

  /** Raises `least` towards the load failures at `time`, cheaply, so that what is negligible is known beforehand. */
  underestimate(time: number, least: Tally): void {
    const { density, harm } = this;
    const hours = time - this.since;
    const slowness = 1 / Math.max(1, this.flight.speed);
    const sums = { flow: 0, lost: 0, heaviest: 0, start: 0, panel: 0 };
    this.forEachPiece(time, (from, to, panel, loadPanel) => {
      const mass = (to - from) * density.lowest(panel);
      const part = mass * harm.flow.lowest(loadPanel);
      sums.flow += part;
      sums.lost += Math.min(mass * harm.lost.lowest(loadPanel) * slowness, hours * part);
      if (part <= sums.heaviest) return;
      sums.heaviest = part;
      sums.start = (from + to) / 2;
      sums.panel = loadPanel;
    });
    // Harsher loads in the past may have left far less to break than the guides know.
    const { start, panel } = sums;
    const flow = this.past && sums.heaviest > 0 ? harm.fate(start, start + this.ageing(time), panel, 0).flow : Infinity;
    const left = Math.min(1, flow / harm.flow.lowest(panel));
    least.loadFlow += left * sums.flow;
    least.loadLoss += left * sums.lost;
  }

  /**
   * Adds to `sums` the integral of ρ(τ₀) · fate(τ₀, τ₀ + ageing) over a piece, by the Gauss rule for a logarithm that
   * changes by `variation`. Where the flow then turns out to change faster, and matters, the piece is halved.
   */
  private addPiece(piece: Piece, from: number, to: number, variation: number, halvings: number): void {
    const { density, harm, sums } = this;
    const { nodes, weights } = gaussRuleWithin(variation, piece.tolerance);
    const half = (to - from) / 2;
    let flow = 0;
    let lost = 0;
    let lowest = Infinity;
    let highest = 0;
    for (let i = 0; i < nodes.length; i++) {
      const start = from + half * (1 + nodes[i]);
      const mass = density.within(piece.panel, start);
      const fate = harm.fate(start, start + piece.ageing, piece.loadPanel, piece.slack);
      flow += half * weights[i] * mass * fate.flow;
      lost += half * weights[i] * mass * fate.lost;
      lowest = Math.min(lowest, fate.flow);
      highest = Math.max(highest, fate.flow);
    }
    const seen =
      halvings > 0 && flow > piece.notable && highest > 2 * lowest ? Math.log(highest / lowest) / -nodes[0] : 0;
    if (seen > variation && flow * gaussError(nodes.length, seen) > piece.notable) {
      this.addPiece(piece, from, from + half, variation, halvings - 1);
      this.addPiece(piece, from + half, to, variation, halvings - 1);
    } else {
      sums.flow += flow;
      sums.lost += lost;
    }
  }

  /**
   * Adds the failures since the cohort's start: ∫ρ(τ₀) fate(τ₀, τ) dτ₀ over the cracks still growing, and the same up to
   * the critical age over the rest. `least` tells the size of the sums over all cohorts; what is far below is skipped.
   */
  addFailures(time: number, least: Tally, tally: Tally): void {
    const { density, harm, sums } = this;
    const { removesBroken, resolution } = this.location;
    const flowSlack = resolution.negligible * least.loadFlow + resolution.fit.floor;
    const lossSlack = resolution.negligible * least.loadLoss + resolution.fit.floor;
    const slack = Math.min(lossSlack, flowSlack * (time - this.since));
    const slowness = Math.max(1, 1 / this.flight.speed);
    const unknown = PANEL_VARIATION + (this.past ? PAST_VARIATION : 0);
    const piece = {
      ageing: this.ageing(time),
      panel: 0,
      loadPanel: 0,
      slack: 0,
      tolerance: 0,
      notable: 10 * flowSlack,
    };

    sums.flow = sums.lost = 0;
    this.forEachPiece(time, (from, to, panel, loadPanel) => {
      const mass = (to - from) * density.highest(panel);
      const mostLost = mass * harm.lost.highest(loadPanel) * slowness;
      const tolerance = Math.min(
        flowSlack / (mass * harm.flow.highest(loadPanel)),
        (removesBroken ? slack : lossSlack) / mostLost,
      );
      if (tolerance >= 1) return;
      const rate = density.rate(panel);
      const steepest = Math.max(Math.abs(rate + harm.flow.rate(loadPanel)), Math.abs(rate + harm.lost.rate(loadPanel)));
      piece.panel = panel;
      piece.loadPanel = loadPanel;
      piece.slack = slack / mass;
      piece.tolerance = Math.max(tolerance, 3 * resolution.negligible);
      const curvature = unknown / Math.min(density.width(panel), harm.flow.width(loadPanel));
      this.addPiece(piece, from, to, Math.max(steepest, curvature) * (to - from), MOST_HALVINGS);
    });
    tally.loadFlow += sums.flow;
    tally.loadLoss += sums.lost;
    this.addFinished(this.frontAt(time), tally);
  }

  /**
   * speed · ρ(front) · alive(front, critical age). Where it jumps, as a point of the growth table reaches the critical
   * size, this is the earlier value, unless the `later` is asked for.
   */
  sizeFlow(time: number, later = false): number {
    const { criticalAge } = this.structure.crack;
    const { speed } = this.flight;
    const front = this.frontAt(time);
    const nudge = 1e-11 * (Math.abs(criticalAge) + speed * time);
    const arriving = speed * this.density.at(later ? front - nudge : front + nudge);
    return arriving && arriving * this.harm.fate(front, criticalAge, this.harm.flow.count - 1, 0).alive;
  }

  /** The times at which that flow jumps. */
  jumps(): number[] {
    const { criticalAge } = this.structure.crack;
    return this.cracks.density.jumps(NOTABLE_JUMP).map((age) => this.since + (criticalAge - age) / this.flight.speed);
  }

  /** Adds the losses of the cracks that started above `front`, which have come to the critical age or broken on the way. */
  private addFinished(front: number, tally: Tally): void {
    const { finished, density } = this;
    const { breaks, count } = density;
    if (count === 0 || front >= density.to) return;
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
    const { density, harm } = this;
    const half = (density.breaks[panel + 1] - from) / 2;
    const { nodes, weights } = gaussRuleFor(2 * PAST_VARIATION + 2 * half * Math.abs(density.rate(panel)));
    for (let i = 0; i < nodes.length; i++) {
      const start = from + half * (1 + nodes[i]);
      const mass = half * weights[i] * density.within(panel, start);
      const fate = harm.fate(start, this.structure.crack.criticalAge, harm.flow.count - 1, 0);
      tally.sizeLoss += mass * fate.alive;
      tally.loadLoss += mass * fate.lost;
    }
  }

  /**
   * ∫ρ(τ₀) alive(τ₀, τ) chance(τ) dτ₀: the share of all locations that has one of these cracks at `time` and has not
   * failed, each counted by `chance`, which is 0 outside its panels. `byPanel` gains the part in each of them.
   */
  survivors(time: number, chance: Piecewise, byPanel?: Float64Array): number {
    const { density, harm } = this;
    const { removesBroken, resolution } = this.location;
    const ageing = this.ageing(time);
    let sum = 0;
    if (chance.count === 0) return sum;
    this.forEachPiece(time, (pieceFrom, pieceTo, panel, loadPanel) => {
      const mostLost = harm.lost.highest(loadPanel) / Math.min(1, this.flight.speed);
      const unharmed = !removesBroken || (!this.past && mostLost < resolution.negligible);
      const steepness = Math.abs(density.rate(panel)) + (unharmed ? 0 : Math.abs(harm.flow.rate(loadPanel)));
      const end = Math.min(pieceTo, chance.to - ageing);
      let from = Math.max(pieceFrom, chance.from - ageing);
      for (let step = chance.panelAt(from + ageing), to: number; from < end; from = to, step++) {
        to = step < chance.count - 1 ? Math.max(from, Math.min(end, chance.breaks[step + 1] - ageing)) : end;
        const mass = (to - from) * density.highest(panel) * chance.highest(step);
        const negligible = resolution.negligible * (byPanel?.[step] ?? sum);
        if (mass <= negligible) continue;
        const half = (to - from) / 2;
        const variation = (steepness + Math.abs(chance.rate(step))) * (to - from);
        const { nodes, weights } = gaussRuleFor(variation + (this.past ? PAST_VARIATION : 0));
        let part = 0;
        for (let i = 0; i < nodes.length; i++) {
          const start = from + half * (1 + nodes[i]);
          const alive = unharmed ? 1 : harm.fate(start, start + ageing, loadPanel, negligible / mass).alive;
          part += half * weights[i] * density.within(panel, start) * alive * chance.within(step, start + ageing);
        }
        sum += part;
        if (byPanel) byPanel[step] += part;
      }
    });
    return sum;
  }
}

/** Where a piece lies among the panels, and the errors that do not matter: of a fate, of the rule, and of the flow. */
interface Piece {
  ageing: number;
  panel: number;
  loadPanel: number;
  slack: number;
  tolerance: number;
  notable: number;
}
