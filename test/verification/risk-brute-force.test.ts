import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { expectClose } from '../engine/cases';
import { bruteForce } from './brute-force';

const base = {
  kind: 'risk',
  units: { length: 'mm', stress: 'MPa' },
  flightHours: 1,
  serviceLife: 3000,
  times: [20, 400, 1000, 1010, 1700, 2600],
  criticalSize: 12,
  initialFlaw: { type: 'lognormal', mu: -1.5, sigma: 0.7 },
  toughness: { type: 'normal', mean: 36, sd: 2.5 },
  maxStress: { type: 'gumbel', location: 72, scale: 8 },
  growth: {
    interpolation: 'linear',
    points: [
      [0, 0],
      [1000, 0.5],
      [2000, 2],
      [2500, 5],
      [3000, 12],
    ],
  },
  geometry: {
    points: [
      [0, 0],
      [1, 0.07],
      [5, 0.17],
      [12, 0.32],
    ],
  },
};
const ramp = { type: 'ramp', from: 1, to: 3 };

const variants = {
  'more inspections than cohorts are kept': {
    repairFlaw: { type: 'weibull', shape: 1, scale: 0.5 },
    inspections: Array.from({ length: 26 }, (_, i) => ({
      time: 97 * (i + 1),
      pod: { type: 'lognormal', median: 2, sigma: 0.8 },
      probability: 0.5,
    })),
  },
  'no inspections': {},
  'inspections at time 0, twice at one time, and at the end of a life that output times pass': {
    serviceLife: 1700,
    inspections: [0, 1000, 1000, 1700].map((time) => ({
      time,
      pod: { type: 'lognormal', median: 0.6, sigma: 0.8 },
      probability: 0.8,
    })),
  },
  'a toughness without scatter': { toughness: { type: 'normal', mean: 36, sd: 0 } },
  'a K/σ that rises, steps and falls': {
    geometry: {
      points: [
        [0, 0],
        [2, 0.15],
        [2, 0.24],
        [5, 0.28],
        [5, 0.2],
        [8, 0.12],
        [12, 0.25],
      ],
    },
  },
  'a Weibull shape under 1': {
    initialFlaw: { type: 'weibull', shape: 0.5, scale: 0.02 },
    inspections: [{ time: 1000, pod: { type: 'lognormal', median: 1, sigma: 0.8 } }],
  },
  'a certain inspection, then a tabulated one, with large repair flaws': {
    repairFlaw: { type: 'weibull', shape: 1, scale: 1 },
    inspections: [
      { time: 1000, pod: ramp },
      {
        time: 1700,
        pod: {
          type: 'table',
          points: [
            [0.5, 0],
            [1, 0.6],
            [3, 0.5],
            [6, 0.95],
          ],
        },
        probability: 0.8,
      },
    ],
  },
};

describe.each(['lincoln', 'conditional'])('%s against midpoint sums', (method) => {
  it.each(Object.entries(variants))('with %s', (_, variant) => {
    const input = { ...base, ...variant, method };
    const result = runCase(input);
    // Richardson's extrapolation: λ₁ of the sums is of first order in the step, the rest of second.
    const [coarse, fine] = [bruteForce(input, 1), bruteForce(input, 0.5)];
    expect(result.numericalError).toBeLessThan(5e-4);
    result.series.forEach((point, i) => {
      for (const [quantity, order] of [
        ['lambda1', 1],
        ['lambda2', 2],
        ['cumulative', 2],
      ]) {
        const expected =
          fine.series[i][quantity] + (fine.series[i][quantity] - coarse.series[i][quantity]) / (2 ** order - 1);
        if (expected > 1e-25) expectClose(point[quantity], expected, 1e-3, `${quantity} at ${point.time} h:`);
        else expect(point[quantity]).toBeLessThan(2e-25);
      }
    });
    result.inspections.forEach(({ found }, i) => expectClose(found, fine.found[i], 1e-3, 'found'));
  });
});
