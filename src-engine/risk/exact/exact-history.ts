import type { Crack } from '../../fracture/crack';
import type { Progress } from '../../progress';
import { lincolnCumulative, riskPoint, type History, type Stretch } from '../history';
import type { RiskPoint } from '../result';
import type { Inspection } from '../life/schema';
import type { RiskCase } from '../schema';
import type { Tally } from './cohort';
import { EXTINCT, survivorsOf, type Ensemble } from './ensemble';
import { tabulateLocation, type Substitutes } from './location';
import { Mixture } from './mixture';
import { Population } from './population';
import type { Resolution } from './resolution';

/** A case's locations as they enter service. */
export function ensembleAtEntry(
  input: RiskCase,
  crack: Crack,
  resolution: Resolution,
  progress: Progress,
  substitutes?: Substitutes,
): Ensemble {
  const location = tabulateLocation(input, crack, resolution, substitutes);
  return input.growthScatter ? Mixture.atEntry(location, input.growthScatter, progress) : Population.atEntry(location);
}

export function pointOf(ensemble: Ensemble, time: number, tally: Tally): RiskPoint {
  const { loads, flightHours } = ensemble.location;
  const { sizeFlow, loadFlow, sizeLoss, loadLoss } = tally;
  const survivors = survivorsOf(ensemble, time, tally);
  if (survivors < EXTINCT) return riskPoint(time, 1 / flightHours, 0, 1, flightHours);
  if (!loads.removesBroken) {
    const cumulative = lincolnCumulative(survivors < 0.5 ? 1 - survivors : sizeLoss, loadLoss);
    return riskPoint(time, sizeFlow / survivors, loadFlow, cumulative, flightHours);
  }
  const cumulative = survivors < 0.5 ? 1 - survivors : sizeLoss + loadLoss;
  return riskPoint(time, sizeFlow / survivors, loadFlow / survivors, cumulative, flightHours);
}

export function stretchOf(ensemble: Ensemble): Stretch {
  const { start } = ensemble;
  const { loads, flightHours } = ensemble.location;
  const known = new Map<number, RiskPoint>();
  // At birth the weakest locations make the true hazard very large, so the mean over a flight stands for it.
  const tally = (time: number): Tally =>
    time === start && loads.removesBroken ? ensemble.firstFlight() : ensemble.tally(time);
  const at = (time: number): RiskPoint => {
    const point = known.get(time) ?? pointOf(ensemble, time, tally(time));
    known.set(time, point);
    return point;
  };
  return {
    start,
    opening: () => at(start),
    at,
    settling: loads.removesBroken ? flightHours : 0,
    jumpsUntil: (end) => ensemble.jumpsUntil(end),
    sizeFlow: (time) => ensemble.sizeFlow(time),
  };
}

/** `inspections` are in order of time. */
export function exactHistory(entry: Ensemble, inspections: Inspection[], progress: Progress): History {
  let ensemble = entry;
  const history: History = { stretches: [stretchOf(ensemble)], found: [] };
  inspections.forEach((inspection, i) => {
    progress(i / inspections.length);
    const { before, repaired, after } = ensemble.inspect(inspection.time, inspection);
    const survivors = survivorsOf(ensemble, inspection.time, before);
    history.found.push(survivors < EXTINCT ? 0 : Math.min(1, repaired / survivors));
    history.stretches.push(stretchOf(after));
    ensemble = after;
  });
  return history;
}
