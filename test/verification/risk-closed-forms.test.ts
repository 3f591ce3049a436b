import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { expectClose, exponentialCase, RATE } from '../engine/cases';

const upperTail = (z) => erfc(z / Math.SQRT2) / 2;
/** The initial size of the crack that reaches 20 mm at `time`. */
const startSize = (time) => 20 * Math.exp(-RATE * time);
const level = (factor) => ({
  points: [
    [0, factor],
    [20, factor],
  ],
});

describe.each(['lincoln', 'conditional'])('%s', (method) => {
  it('gives F and λ₁ of a Weibull flaw in exponential growth, from 10⁻²⁵ to nearly 1', () => {
    const { series } = runCase(
      exponentialCase({ method, serviceLife: 12_000, times: [1650, 2500, 4000, 6000, 12_000] }),
    );
    expect(series[0].cumulative).toBeLessThan(1e-23);
    for (const { time, cumulative, lambda1 } of series) {
      const hazard = (startSize(time) / 0.1) ** 1.1;
      expectClose(cumulative, Math.exp(-hazard), 1e-4);
      expectClose(lambda1, (1.1 * RATE * hazard) / Math.expm1(hazard), 1e-4);
    }
  });

  it('gives a normal life for a lognormal flaw, and solves for the time at which F crosses its limit', () => {
    const initialFlaw = { type: 'lognormal', mu: -2, sigma: 0.4 };
    const { series, crossings } = runCase(exponentialCase({ method, initialFlaw, times: [1000, 3000, 5000] }));
    const [mean, sd] = [(Math.log(20) + 2) / RATE, 0.4 / RATE];
    for (const { time, cumulative } of series) expectClose(cumulative, upperTail((mean - time) / sd), 1e-4);
    expectClose(crossings.find(({ quantity }) => quantity === 'cumulative').time, mean - 3.090232306 * sd, 1e-5);
  });

  it('reads a table of Weibull values as that Weibull distribution, beyond its ends too', () => {
    const points = [0.05, 0.1, 0.3].map((size) => [size, -Math.expm1(-((size / 0.1) ** 1.1))]);
    const { series, messages } = runCase(
      exponentialCase({ method, initialFlaw: { type: 'table', points }, times: [2000, 4500] }),
    );
    for (const { time, cumulative } of series)
      expectClose(cumulative, Math.exp(-((startSize(time) / 0.1) ** 1.1)), 1e-4);
    expect(messages.find(({ code }) => code === 'flaw-table-extended').values).toMatchObject({
      first: 2000,
      time: 2000,
    });
  });

  it('gives a constant λ₂ where K/σ and toughness are constant', () => {
    const toughness = { type: 'normal', mean: 30, sd: 0 };
    const { series } = runCase(exponentialCase({ method, toughness, geometry: level(0.25), times: [500] }));
    const perFlight = Math.exp(-(30 / 0.25 - 70) / 5);
    const rate = (method === 'lincoln' ? -Math.expm1(-perFlight) : perFlight) / 1.25;
    expectClose(series[0].lambda2, rate, 1e-5);
    expectClose(series[0].cumulative, -Math.expm1(-rate * 500), 1e-5);
  });

  it('averages a rare load over normal toughness as a lognormal mean, 8 sd below the mean', () => {
    const toughness = { type: 'normal', mean: 200, sd: 10 };
    const maxStress = { type: 'gumbel', location: 70, scale: 5 };
    const { series } = runCase(exponentialCase({ method, toughness, maxStress, geometry: level(0.5), times: [500] }));
    const slope = 1 / (0.5 * 5);
    expectClose(series[0].lambda2, Math.exp(70 / 5 - slope * 200 + (slope * 10) ** 2 / 2) / 1.25, 1e-4);
  });

  it('repairs the cracks above a sharp detection limit, and leaves only those missed', () => {
    const inspections = [{ time: 3000, pod: { type: 'ramp', from: 2, to: 2 }, probability: 0.9 }];
    const [plain, inspected] = [[], inspections].map((list) =>
      runCase(exponentialCase({ method, inspections: list, times: [3000, 3500] })),
    );
    const exceedance = (size) => Math.exp(-((size / 0.1) ** 1.1));
    expectClose(inspected.inspections[0].found, (0.9 * (exceedance(0.1) - exceedance(1))) / (1 - exceedance(1)), 1e-5);
    expectClose(inspected.series[0].lambda, plain.series[0].lambda, 1e-9);
    expectClose(inspected.series[1].lambda, 0.1 * plain.series[1].lambda, 1e-3);
    expectClose(inspected.inspections[0].sfpofAfter, 0.1 * plain.series[0].sfpof, 0.01);
  });

  it('fails at once the flaws born beyond the critical size', () => {
    const { series } = runCase(exponentialCase({ method, criticalSize: 0.3, times: [0] }));
    expectClose(series[0].cumulative, Math.exp(-(3 ** 1.1)), 1e-9);
  });
});

it('reports the conditional rate at time 0 as the mean over the first flight', () => {
  const toughness = { type: 'normal', mean: 30, sd: 0 };
  const { series } = runCase(exponentialCase({ method: 'conditional', toughness, geometry: level(0.4), times: [0] }));
  expectClose(series[0].sfpof, -Math.expm1(-Math.exp(-1)), 1e-5);
});

it('gives λ₁ its earlier value where a point of the growth table reaches the critical size', () => {
  const growth = {
    interpolation: 'linear',
    points: [
      [0, 0],
      [1000, 1],
      [2000, 20],
    ],
  };
  const initialFlaw = { type: 'weibull', shape: 1, scale: 0.2 };
  const { series, verdict } = runCase(
    exponentialCase({ growth, initialFlaw, serviceLife: 1111, times: [1000, 1000.001] }),
  );
  const hazardPerSize = 5 / Math.expm1(5);
  expectClose(series[0].lambda1, hazardPerSize * 0.019, 1e-4);
  expectClose(series[1].lambda1, hazardPerSize * 0.001, 1e-4);
  expect(verdict.lambda).toMatchObject({ time: 1000, value: series[0].lambda });
});
