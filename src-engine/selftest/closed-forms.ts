import { fitAnalysis } from '../fitting/analysis';
import { fleetProgrammeAnalysis } from '../studies/fleet-programme/analysis';
import { convertDraft } from '../input/conversion';
import { normalCdf } from '../numerics/normal';
import { parisAnalysis } from '../studies/paris-life/analysis';
import { pathAnalysis } from '../path/analysis';
import type { PathResult } from '../path/result';
import { riskAnalysis } from '../risk/analysis';
import { lifeProbes } from './lives';
import {
  exponential,
  exponentialRisk as risk,
  hazardAt,
  levelFactor,
  oneColumn,
  quickFleetProgramme,
  solved,
  widePlate,
  type Probe,
} from './probe';

const { rate, input } = exponential;
const inches = { length: 'in', stress: 'ksi' } as const;
/** Φ⁻¹(0.999). */
const ONE_IN_THOUSAND = 3.090232306;

/** Two sections whose lives are normal, with the mean `LIFE` and the sd `SPREAD`. */
const [LIFE, SPREAD] = [(Math.log(20) + 2) / rate, 0.4 / rate];
function twinPath(earlyGrowth: number, time: number): PathResult {
  const section = { ...input, initialFlaw: { type: 'lognormal', mu: -2, sigma: 0.4 }, times: [time] };
  return solved(pathAnalysis, { kind: 'path', sections: [section, { ...section, earlyGrowth }] });
}

const probes: Omit<Probe, 'basis' | 'tolerance'>[] = [
  {
    name: 'testTailLincoln',
    expected: () => Math.exp(-hazardAt(1650)),
    result: () => risk({ times: [1650] }).series[0].cumulative,
  },
  {
    name: 'testRateConditional',
    expected: () => (1.1 * rate * hazardAt(4500)) / Math.expm1(hazardAt(4500)),
    result: () => risk({ method: 'conditional', times: [4500] }).series[0].lambda1,
  },
  {
    name: 'testInches',
    expected: () => Math.exp(-hazardAt(1650)),
    result: () => {
      const converted = convertDraft(input, riskAnalysis.schema, { length: 'mm', stress: 'MPa' }, inches);
      return risk({ ...converted, units: inches, times: [1650] }).series[0].cumulative;
    },
  },
  {
    name: 'testCrossing',
    expected: () => (Math.log(20) + 2 - 0.4 * ONE_IN_THOUSAND) / rate,
    result: () => {
      const { crossings } = risk({ initialFlaw: { type: 'lognormal', mu: -2, sigma: 0.4 } });
      return crossings.find(({ quantity }) => quantity === 'cumulative')?.time;
    },
  },
  {
    // The mean of exp((B − k / g) / A) over a normal k is that of a lognormal variable.
    name: 'testLoadRate',
    expected: () => Math.exp(70 / 5 - 200 / 2.5 + (10 / 2.5) ** 2 / 2) / 1.25,
    result: () =>
      risk({ toughness: { type: 'normal', mean: 200, sd: 10 }, geometry: levelFactor(0.5), times: [500] }).series[0]
        .lambda2,
  },
  {
    name: 'testLoadSurvival',
    expected: () => -Math.expm1((-500 * Math.exp((70 - 30 / 0.25) / 5)) / 1.25),
    result: () => {
      const toughness = { type: 'normal', mean: 30, sd: 0 };
      return risk({ method: 'conditional', toughness, geometry: levelFactor(0.25), times: [500] }).series[0].cumulative;
    },
  },
  {
    name: 'testFound',
    expected: () => (0.9 * (Math.exp(-1) - Math.exp(-hazardAt(3000)))) / -Math.expm1(-hazardAt(3000)),
    result: () =>
      risk({ inspections: [{ time: 3000, pod: { type: 'ramp', from: 2, to: 2 }, probability: 0.9 }] }).inspections[0]
        .found,
  },
  {
    // K/σ is 0.17 at 10.5 mm, halfway along its table.
    name: 'testDamageTolerance',
    expected: () => Math.log(10.5 / 3) / rate / 2,
    result: () => {
      const damageTolerance = { initialSize: 1.27, detectableSize: 3, limitStress: 250 / 0.17 };
      return solved(riskAnalysis, { ...input, serviceLife: 1000, damageTolerance }).damageTolerance?.interval;
    },
  },
  {
    name: 'testGrowthCurve',
    expected: () => (2 * (0.001 ** -0.5 - 0.016 ** -0.5)) / (1e-9 * (80 * Math.sqrt(Math.PI)) ** 3),
    result: () => solved(fitAnalysis, { ...oneColumn([0, 80, 0]), ...widePlate }).growth?.points.at(-1)?.[0],
  },
  {
    name: 'testLognormalFit',
    expected: () => Math.sqrt(3.5),
    result: () => {
      const { distribution } = solved(fitAnalysis, { ...oneColumn([1, 2, 3, 6].map(Math.exp)), model: 'lognormal' });
      return distribution?.type === 'lognormal' ? distribution.sigma : null;
    },
  },
  {
    name: 'testMeanLife',
    expected: () => Math.log(10) / (1e-9 * Math.PI * (30 * 40 ** 2 + 2 * 90 ** 2)),
    result: () => {
      const spectrum = [
        { stress: 40, cycles: 30 },
        { stress: 90, cycles: 2 },
      ];
      const crack = { C: 1e-9, m: 2, geometryFactor: 1, initialSize: 2, limitSize: 20 };
      return solved(parisAnalysis, { kind: 'paris-life', units: input.units, flightHours: 1, spectrum, ...crack })
        .meanLife;
    },
  },
  {
    // A crack goes unseen only if it becomes detectable and critical within one interval.
    name: 'testTriangles',
    expected: () => {
      const reached = (time: number): number => normalCdf((time - 30_000) / 5000);
      return [1, 2, 3, 4].reduce(
        (sum, i) => sum + reached(10_000 * (i + 1)) - reached(10_000 * i + 4000),
        reached(10_000),
      );
    },
    result: () => {
      const normalLives = { detectable: 26_000, critical: 30_000, sd: 5000 };
      return solved(fleetProgrammeAnalysis, { ...quickFleetProgramme, aircraft: 1, normalLives }).failureProbability[4];
    },
  },
];

/** A path is solved from tables of its sections' lives. */
const pathProbes: typeof probes = [
  {
    // U + T / 2 is normal, and T is all but certain to be the shorter.
    name: 'testEarlyGrowth',
    expected: () => normalCdf((6500 - 1.5 * LIFE) / Math.hypot(SPREAD, SPREAD / 2)),
    result: () => twinPath(0.5, 6500).series[0].cumulative,
  },
  {
    name: 'testPathBound',
    expected: () => normalCdf((3000 - LIFE) / SPREAD) ** 2,
    result: () => twinPath(0.5, 3000).bound.series[0].cumulative,
  },
];

export const closedForms: Probe[] = [
  ...[...probes, ...lifeProbes].map((probe): Probe => ({
    ...probe,
    basis: 'closedForm',
    tolerance: 1e-4,
  })),
  ...pathProbes.map((probe): Probe => ({ ...probe, basis: 'closedForm', tolerance: 1e-3 })),
];
