import { Aircraft } from './aircraft';
import type { Lives } from './lives';

export interface Fleet {
  lives: Lives;
  serviceLife: number;
  aircraft: number;
  entryInterval: number;
  /** Whether one finding saves them all. */
  exchange: boolean;
}

/**
 * The fleet's failure probability under one schedule, as a function of the mean of the lives.
 *
 * Until the first failure or finding the aircraft are independent, so the chance that neither has yet happened is
 * exp(−Σ of each one's hazards at its own hours). It falls at each inspection by the findings, and between them by the
 * failures. The falls between the inspections add up to p, so the thesis's N-fold integral needs only one aircraft's
 * hazards, read at the hours that it has flown whenever any aircraft is inspected.
 */
export function fleetProgrammeRisk(fleet: Fleet, times: number[], lowestMean: number): (mean: number) => number {
  const { lives, serviceLife, aircraft, entryInterval } = fleet;
  if (!fleet.exchange && aircraft > 1) {
    const single = fleetProgrammeRisk({ ...fleet, aircraft: 1 }, times, lowestMean);
    return (mean) => -Math.expm1(aircraft * Math.log1p(-single(mean)));
  }

  // When one aircraft has its inspection j, one that entered `lead` places earlier has flown times[j] + lead · Δ.
  const leads = 2 * aircraft - 1;
  const flown = times.flatMap((time) =>
    Array.from({ length: leads }, (_, i) => time + (i + 1 - aircraft) * entryInterval),
  );
  const inService = (hours: number): boolean => hours > 0 && hours < serviceLife;
  const table = new Aircraft(lives, serviceLife, times, Float64Array.from(flown.filter(inService)), lowestMean);
  const calendar = Float64Array.from({ length: times.length * aircraft }, (_, event) => {
    return times[Math.floor(event / aircraft)] + (event % aircraft) * entryInterval;
  });
  const events = Int32Array.from(calendar.keys()).sort((a, b) => calendar[a] - calendar[b]);
  const sums = new Float64Array(times.length * (leads + 1));

  return (mean) => {
    const { failure, lifelong, findings } = table.hazards(mean);
    for (let inspection = 0, reading = 0; inspection < times.length; inspection++) {
      for (let lead = 0, sum = inspection * (leads + 1); lead < leads; lead++, sum++) {
        const hours = flown[inspection * leads + lead];
        sums[sum + 1] = sums[sum] + (hours <= 0 ? 0 : hours < serviceLife ? failure[reading++] : lifelong);
      }
    }
    let [probability, failureHazard, findingHazard] = [0, 0, 0];
    const waitUntil = (hazard: number): void => {
      if (hazard <= failureHazard) return;
      probability -= Math.exp(-failureHazard - findingHazard) * Math.expm1(failureHazard - hazard);
      failureHazard = hazard;
    };
    for (const event of events) {
      const inspection = Math.floor(event / aircraft);
      const first = inspection * (leads + 1) + (event % aircraft);
      waitUntil(sums[first + aircraft] - sums[first]);
      findingHazard += findings[inspection];
    }
    waitUntil(aircraft * lifelong);
    return Math.min(1, probability);
  };
}
