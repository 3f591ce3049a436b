import type { Analysis } from '../analysis';
import { parse } from '../input/validation';
import type { Message } from '../messages/message';
import { noProgress } from '../progress';
import { riskAnalysis } from '../risk/analysis';
import type { RiskResult } from '../risk/result';
import type { SelfTestCase } from './result';

/** One verification case. Neither side is computed until it is asked for. */
export interface Probe extends Pick<SelfTestCase, 'name' | 'basis' | 'tolerance'> {
  expected: () => number;
  result: () => number | null | undefined;
}

/** Runs a case through its schema, as an analyst's would be. */
export function solved<Case, Result extends { messages: Message[] }>(
  analysis: Pick<Analysis<Case, Result, unknown, unknown>, 'schema' | 'run'>,
  input: object,
): Result {
  return analysis.run(parse(analysis.schema, input), noProgress);
}

const RATE = Math.log(20) / 3000;

/** A crack that grows as e^{rate·t} from 1 mm to 20 mm, under loads too small to break it. */
export const exponential = {
  rate: RATE,
  input: {
    kind: 'risk',
    units: { length: 'mm', stress: 'MPa' },
    flightHours: 1.25,
    serviceLife: 5000,
    initialFlaw: { type: 'weibull', shape: 1.1, scale: 0.1 },
    toughness: { type: 'normal', mean: 250, sd: 0 },
    maxStress: { type: 'gumbel', location: 70, scale: 5 },
    growth: {
      points: [
        [0, 1],
        [3000, 20],
      ],
    },
    geometry: {
      points: [
        [1, 0.06],
        [20, 0.28],
      ],
    },
  },
};

export const exponentialRisk = (changes: object): RiskResult =>
  solved(riskAnalysis, { ...exponential.input, ...changes });

/** −ln of the share of the flaws that have reached 20 mm by `time`. */
export const hazardAt = (time: number): number => (200 * Math.exp(-RATE * time)) ** 1.1;

export const levelFactor = (factor: number): object => ({
  points: [
    [0, factor],
    [20, factor],
  ],
});

export const oneColumn = (values: number[]): object => ({
  kind: 'fit',
  column: 1,
  data: { columns: ['x'], rows: values.map((value) => [value]) },
});

/** A centre crack in a plate so wide that β is 1. */
export const widePlate = {
  model: 'growth-curve',
  units: { length: 'mm', stress: 'MPa' },
  hours: 1,
  law: { type: 'paris', C: 1e-9, m: 3 },
  handbook: { type: 'centre-crack', width: 1e6 },
  initialSize: 1,
  finalSize: 16,
};

export const quickFleetProgramme = {
  kind: 'fleet',
  serviceLife: 50_000,
  allowedProbability: 0.01,
  maxInspections: 4,
  minimax: false,
  compareSchedules: false,
};
