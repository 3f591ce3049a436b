import { fleetProgrammeAnalysis } from '../studies/fleet-programme/analysis';
import { parse } from '../input/validation';
import { normalQuantile } from '../numerics/normal';
import { seededUniform } from '../numerics/random';
import { noProgress } from '../progress';
import { riskAnalysis } from '../risk/analysis';
import { simulate } from '../risk/check/simulation';
import { repairsBySize } from './lives';
import { exponential, quickFleetProgramme, solved, type Probe } from './probe';

const inspected = {
  ...exponential.input,
  method: 'conditional',
  serviceLife: 3000,
  toughness: { type: 'normal', mean: 28, sd: 2 },
  inspections: [{ time: 2000, pod: { type: 'lognormal', median: 1.5, sigma: 0.5 }, probability: 0.9 }],
};

const eventful = {
  ...inspected,
  ...repairsBySize,
  inspections: [{ ...inspected.inspections[0], time: 1000, findings: [] }, ...inspected.inspections],
  usage: [{ from: 1500, severity: 1.2, stressShare: 1.1 }],
  modifications: [{ time: 2500, to: 'fast', cracks: 'kept' }],
  flown: 1800,
};

/** F at the end of the life, from the lives of the independent check. */
function simulatedRisk(life: object): number {
  const input = parse(riskAnalysis.schema, life);
  return simulate(input, [input.serviceLife], { seed: 1, lives: 64_000 }, noProgress).estimates[0].value;
}

const fleet = {
  ...quickFleetProgramme,
  aircraft: 10,
  entryInterval: 1000,
  inspectionProbability: 0.8,
  normalLives: { detectable: 29_000, critical: 36_000, sd: 7000 },
};
const FLEETS = 40_000;

/** The mean chance, over drawn fleets, that every inspection of a detectable crack before the first failure misses. */
function simulatedFleetProgramme(): number {
  const random = seededUniform(1);
  const { detectable, critical, sd } = fleet.normalLives;
  let sum = 0;
  for (let draw = 0; draw < FLEETS; draw++) {
    const doomed = Array.from({ length: fleet.aircraft }, (_, k) => ({
      entry: k * fleet.entryInterval,
      offset: sd * normalQuantile(random()),
    })).filter(({ offset }) => critical + offset < fleet.serviceLife);
    const failure = Math.min(...doomed.map(({ entry, offset }) => entry + critical + offset));
    const chances = doomed.flatMap(({ entry, offset }) =>
      [12_500, 25_000, 37_500].filter((time) => time >= detectable + offset && entry + time < failure),
    );
    if (doomed.length > 0) sum += (1 - fleet.inspectionProbability) ** chances.length;
  }
  return sum / FLEETS;
}

/** Each tolerance is at least three standard errors of its simulation. */
export const simulations: Probe[] = [
  {
    name: 'testSimulatedRisk',
    basis: 'seededSimulation',
    tolerance: 0.01,
    expected: () => simulatedRisk(inspected),
    result: () => solved(riskAnalysis, inspected).verdict.cumulative.value,
  },
  {
    name: 'testSimulatedLife',
    basis: 'seededSimulation',
    tolerance: 0.01,
    expected: () => simulatedRisk(eventful),
    result: () => solved(riskAnalysis, eventful).verdict.cumulative.value,
  },
  {
    name: 'testSimulatedFleet',
    basis: 'seededSimulation',
    tolerance: 0.03,
    expected: simulatedFleetProgramme,
    result: () => solved(fleetProgrammeAnalysis, fleet).failureProbability[3],
  },
];
