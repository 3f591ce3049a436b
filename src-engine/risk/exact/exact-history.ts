import { firstIndex } from '../../numerics/search';
import type { Progress } from '../../progress';
import { lincolnCumulative, riskPoint, type History, type Stretch } from '../history';
import type { RiskPoint } from '../result';
import type { Inspection } from '../schema';
import type { Location } from './location';
import { Population, type Census } from './population';

/** With fewer survivors than this, every location is taken to have failed, and the next flight fails for certain. */
const EXTINCT = 1e-20;

function pointOf(time: number, census: Census, { loads, flightHours }: Location): RiskPoint {
  const { sizeFlow, loadFlow, sizeLoss, loadLoss, survivors } = census;
  if (survivors < EXTINCT) return riskPoint(time, 1 / flightHours, 0, 1, flightHours);
  if (!loads.removesBroken) {
    return riskPoint(time, sizeFlow / survivors, loadFlow, lincolnCumulative(sizeLoss, loadLoss), flightHours);
  }
  const cumulative = survivors < 0.5 ? 1 - survivors : sizeLoss + loadLoss;
  return riskPoint(time, sizeFlow / survivors, loadFlow / survivors, cumulative, flightHours);
}

export function stretchOf(population: Population): Stretch {
  const { location, start, births } = population;
  const { loads, flightHours, crack } = location;
  const known = new Map<number, RiskPoint>();
  const at = (time: number): RiskPoint => {
    // At birth the weakest locations make the true hazard very large, so the mean over a flight stands for it.
    const census = (): Census =>
      time === start && loads.removesBroken ? population.overFirstFlight() : population.at(time);
    const point = known.get(time) ?? pointOf(time, census(), location);
    known.set(time, point);
    return point;
  };
  return {
    start,
    opening: () => at(start),
    at,
    settling: loads.removesBroken ? flightHours : 0,
    jumpsUntil: (end) =>
      births.flatMap((born) => {
        const { kinks } = crack.growth;
        const arrival = (age: number): number => born + (crack.criticalAge - age);
        const firstBefore = (time: number): number => firstIndex(kinks.length, (i) => arrival(kinks[i]) <= time);
        return kinks.slice(firstBefore(end), firstBefore(start)).map(arrival);
      }),
    sizeFlow: (time) => population.sizeFlow(time),
  };
}

/** `inspections` are in order of time. */
export function exactHistory(location: Location, inspections: Inspection[], progress: Progress): History {
  let population = Population.atEntry(location);
  const history: History = { stretches: [stretchOf(population)], found: [] };
  inspections.forEach((inspection, i) => {
    progress((i / inspections.length) ** 2);
    const { before, repaired, after } = population.inspect(inspection.time, inspection);
    history.found.push(before.survivors < EXTINCT ? 0 : Math.min(1, repaired / before.survivors));
    history.stretches.push(stretchOf(after));
    population = after;
  });
  return history;
}
