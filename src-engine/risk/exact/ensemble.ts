import type { Piecewise } from '../../numerics/piecewise';
import type { Tally } from './cohort';
import type { Location } from './location';
import type { Technique } from './sieve';

/** All like locations, from one inspection to the next. It never changes; an inspection makes a new one. */
export interface Ensemble {
  /** At the growth table's own speed. */
  readonly location: Location;
  /** The start of service, or the last inspection. */
  readonly start: number;
  tally(time: number): Tally;
  /** The tally at the start, with the flows averaged over the first flight. */
  firstFlight(): Tally;
  /** The flow through the critical size alone, which is far cheaper than a tally. */
  sizeFlow(time: number): number;
  /** The times at which that flow jumps, in no order. */
  jumpsUntil(end: number): number[];
  /** The share of the locations that still counts, by integration. */
  survivors(time: number): number;
  /** That share, weighted by a function of crack age, for each of the function's panels. */
  survivorsByPanel(time: number, weight: Piecewise): Float64Array;
  /** What is found is replaced by a repair flaw in fresh material. `repaired` is a share of all locations. */
  inspect(time: number, technique: Technique): { before: Tally; repaired: number; after: Ensemble };
}

/** With fewer survivors than this, every location is taken to have failed, and the next flight fails for certain. */
export const EXTINCT = 1e-20;

/** 1 − F₁ for `lincoln` and 1 − F for `conditional`, from the tally while that is the more exact. */
export function survivorsOf(ensemble: Ensemble, time: number, { sizeLoss, loadLoss }: Tally): number {
  const failed = ensemble.location.loads.removesBroken ? sizeLoss + loadLoss : sizeLoss;
  return failed < 0.5 ? 1 - failed : ensemble.survivors(time);
}
