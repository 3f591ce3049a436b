import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { evenSteps } from '../../src-engine/numerics/grid';
import { riskAt } from '../../src-engine/risk/history';
import { quickHistory } from '../../src-engine/risk/quick-history';
import { expectClose, exponentialCase, fixtureCase, RATE } from '../engine/cases';

const density = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const meanOver = (steps, from, to, f) =>
  evenSteps(from, to, steps).reduce((sum, z) => sum + ((to - from) / steps) * density(z) * f(z), 0);

describe.each(['lincoln', 'conditional'])('%s with growth scatter', (method) => {
  it('is the mean over the speed of the closed form, far into the tail', () => {
    const { series } = runCase(exponentialCase({ method, growthScatter: 0.2, times: [600, 1500, 4000] }));
    expect(series[0].cumulative).toBeLessThan(1e-15);
    for (const { time, cumulative, lambda1 } of series) {
      const hazard = (z) => (200 * Math.exp(-RATE * Math.exp(0.2 * z) * time)) ** 1.1;
      const failed = meanOver(2000, -8, 13, (z) => Math.exp(-hazard(z)));
      const flow = meanOver(2000, -8, 13, (z) => 1.1 * RATE * Math.exp(0.2 * z) * hazard(z) * Math.exp(-hazard(z)));
      expectClose(cumulative, failed, 0.003);
      expectClose(lambda1, flow / (1 - failed), 0.003);
    }
  });

  it('tends to the result without it', () => {
    const input = { ...fixtureCase('longeron-inspected'), method };
    const [plain, scattered] = [0, 0.001].map((growthScatter) => runCase({ ...input, growthScatter }).series);
    plain.forEach(({ lambda }, i) => expectClose(scattered[i].lambda, lambda, 0.003));
  });
});

it('is the mean of many separate cases, where λ₁ jumps with the table and repairs keep their speed', () => {
  const input = exponentialCase({
    method: 'conditional',
    toughness: { type: 'normal', mean: 30, sd: 0 },
    growth: {
      interpolation: 'linear',
      points: [
        [0, 0],
        [1500, 0.1],
        [2200, 0.3],
        [2700, 0.7],
        [3200, 2],
        [4500, 20],
      ],
    },
    repairFlaw: { type: 'weibull', shape: 1, scale: 0.3 },
    inspections: [{ time: 1200, pod: { type: 'lognormal', median: 1, sigma: 0.6 } }],
    serviceLife: 2200,
    times: [2200],
  });
  const points = new Map();
  const at = (z) => {
    const growth = {
      ...input.growth,
      points: input.growth.points.map(([age, size]) => [age / Math.exp(0.15 * z), size]),
    };
    if (!points.has(z))
      points.set(
        z,
        riskAt(
          quickHistory({ ...input, growth }, () => {}),
          2200,
        ),
      );
    return points.get(z);
  };
  const failed = meanOver(900, -4, 6, (z) => at(z).cumulative);
  const { series, numericalError } = runCase({ ...input, growthScatter: 0.15 });
  expect(numericalError).toBeLessThan(0.01);
  expectClose(series[0].cumulative, failed, 0.01);
  for (const part of ['lambda1', 'lambda2']) {
    const flow = meanOver(900, -4, 6, (z) => at(z)[part] * (1 - at(z).cumulative));
    expectClose(series[0][part], flow / (1 - failed), 0.01, part);
  }
});
