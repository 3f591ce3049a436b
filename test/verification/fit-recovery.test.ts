import { describe, expect, it } from 'vitest';
import { expectClose, RATE } from '../engine/cases';
import { fit, records, units } from '../engine/fits';
import { seeded, times } from '../engine/random';

/** Each true value must lie within twice the reach of its 90 % interval (3.3 sd), and that must be narrow. */
function expectRecovered({ parameters, messages }, truth, width = 0.15) {
  for (const [name, value] of Object.entries(truth)) {
    const { value: estimate, interval } = parameters.find((figure) => figure.name === name);
    expect(Math.abs(estimate - value), name).toBeLessThan(interval[1] - interval[0]);
    expect((interval[1] - interval[0]) / Math.abs(value), name).toBeLessThan(width);
  }
  expect(messages.map(({ code }) => code)).not.toContain('poor-fit');
}

it('gives Woch’s intervals for five toughness specimens', () => {
  const scale = 4.29 / Math.sqrt(2.5);
  const { intervals } = fit('normal', { Kc: [-2, -1, 0, 1, 2].map((step) => 36.7 + step * scale) }, { column: 'kc' });
  expect(intervals.meanLargeSample.map((end) => end.toFixed(2))).toEqual(['33.54', '39.86']);
  // She prints 2.78 and 10.17, cut off and not rounded.
  expect(intervals.sd.map((end) => Math.floor(100 * end) / 100)).toEqual([2.78, 10.17]);
  expectClose(intervals.mean[1], 36.7 + (2.132 * 4.29) / Math.sqrt(5), 1e-4);
});

it('gives the closed form for a complete lognormal sample', () => {
  const { distribution } = fit('lognormal', { a: [1, 2, 3, 6].map(Math.exp) }, { column: 1 });
  expectClose(distribution.mu, 3, 1e-9);
  expectClose(distribution.sigma, Math.sqrt(3.5), 1e-9);
});

describe('seeded synthetic data give back', () => {
  it('a normal distribution', () => {
    const { normal } = seeded(1);
    expectRecovered(fit('normal', { x: times(2000, () => 37 + 4 * normal()) }, { column: 1 }), { mean: 37, sd: 4 });
  });

  it.each([
    ['weibull', (random) => random.weibull(1.4, 9), { shape: 1.4, scale: 9 }],
    ['lognormal', (random) => Math.exp(2 + 0.7 * random.normal()), { mu: 2, sigma: 0.7 }],
  ])('a %s distribution with most lives censored', (model, draw, truth) => {
    const random = seeded(2);
    const pairs = times(8000, () => [draw(random), 8 * random.uniform()]);
    const columns = { life: pairs.map(([a, b]) => Math.min(a, b)), cut: pairs.map(([a, b]) => Number(b < a)) };
    const result = fit(model, columns, { column: 'life', censored: 'cut' });
    expect(result.rows.censored).toBeGreaterThan(5000);
    expectRecovered(result, truth);
  });

  it('a Gumbel tail from tied values, whatever lies below the threshold', () => {
    const { gumbel, uniform } = seeded(3);
    const nz = times(20_000, () => gumbel(3.9, 0.47)).map((value) =>
      value > 4.605 ? +value.toFixed(2) : 4 * uniform(),
    );
    expectRecovered(fit('gumbel', { nz }, { column: 1, above: 4.605 }), { location: 3.9, scale: 0.47 });
  });

  it('a POD from hits and misses', () => {
    const { uniform, normal } = seeded(4);
    const size = times(6000, () => Math.exp(3 * uniform() - 1));
    const hit = size.map((a) => Number(Math.log(a / 1.5) > 0.5 * normal()));
    expectRecovered(fit('pod-hit-miss', { size, hit }, { size: 1, hit: 2 }), { median: 1.5, sigma: 0.5 });
  });

  it.each([false, true])('a POD from censored and negative signals (linear: %s)', (linearSignal) => {
    const { uniform, normal } = seeded(5);
    const size = times(3000, () => Math.exp(3 * uniform() - 1));
    const level = size.map((a) => 1.2 * Math.log(a / 1.5) + 0.6 * normal());
    const scale = linearSignal ? Number : Math.exp;
    const signal = level.map((y) => (y < -1 ? -7 : scale(y)));
    const limits = { threshold: scale(0), floor: scale(-1), saturation: scale(1.5), linearSignal };
    expectRecovered(fit('pod-signal', { size, signal }, { size: 1, signal: 2, ...limits }), {
      median: 1.5,
      sigma: 0.5,
      slope: 1.2,
    });
  });

  it('the scatter of growth, from either layout, and per hour', () => {
    const { normal } = seeded(6);
    const rates = times(1500, () => Math.exp(-9 + 0.3 * normal()));
    const size = [1, 2, 5, 9];
    const wide = fit(
      'growth-rate',
      { size, ...Object.fromEntries(rates.map((q, i) => [`s${i}`, size.map((a) => Math.log(a) / q)])) },
      { size: 'size' },
    );
    expectRecovered(wide, { logRateMean: -9, logRateSd: 0.3 });
    const rows = rates.flatMap((q, i) => size.map((a) => [i, Math.log(a) / q, a]));
    const data = { columns: ['id', 'cycles', 'a'], rows };
    const long = fit('growth-rate', { x: [] }, { data, specimen: 1, time: 2, size: 3, perHour: 50 });
    expectClose(long.logRate.mean, wide.logRate.mean + Math.log(50), 1e-9);
    expectClose(long.logRate.sd, wide.logRate.sd, 1e-9);
  });

  it.each([
    ['linear', (nz) => 4 + 21 * nz, (stress) => (stress - 4) / 21, { c0: 4, c1: 21 }],
    ['quadratic', (nz) => 5 + 20 * nz + nz * nz, (stress) => Math.sqrt(95 + stress) - 10, { c1: 20, c2: 1 }],
    ['power', (nz) => 25 * nz ** 1.2, (stress) => (stress / 25) ** (1 / 1.2), { powerFactor: 25, powerExponent: 1.2 }],
  ])('peak stress and flight length through a %s transfer function', (transfer, gauge, loadFactorFor, truth) => {
    const { gumbel, uniform, normal } = seeded(7);
    const nz = times(20_000, () => loadFactorFor((gumbel(71.9, 8.6) * gauge(1)) / 18));
    const tested = times(285, () => 1 + 7 * uniform());
    const testFlights = records({ nz: tested, gauge: tested.map((x) => gauge(x) + 0.1 * normal()) });
    const settings = { loadFactor: 'nz', duration: 'minutes', durationUnit: 'minutes', stressAtOneG: 18, above: 3.8 };
    const result = fit(
      'peak-stress',
      { nz, minutes: nz.map(() => 43 + 5 * normal()) },
      { ...settings, testFlights, testLoadFactor: 1, testStress: 2, transfer },
    );
    expectRecovered(result, { ...truth, scale: 8.6, flightHours: 43 / 60 });
    expectClose(result.inputs.maxStress.location, 71.9, 0.01);
  });

  it('initial flaws from findings in mils, most inspections finding nothing', () => {
    const { weibull, uniform } = seeded(8);
    const hours = times(10_000, () => 1500 + 1000 * uniform());
    const mils = hours
      .map((time) => (weibull(1.12, 0.089) * Math.exp(RATE * time)) / 0.0254)
      .map((a) => (a < 40 ? 0 : a));
    const growth = {
      points: [
        [0, 1],
        [3000, 20],
      ],
    };
    const result = fit(
      'initial-flaw',
      { mils, hours },
      { units, size: 1, time: 2, sizeUnit: 'mils', detectionLimit: 40, growth },
    );
    expect(result.rows.censored).toBeGreaterThan(7000);
    expectRecovered(result, { shape: 1.12, scale: 0.089 });
  });
});

describe('over many seeded samples', () => {
  const share = (outcomes) => outcomes.filter(Boolean).length / outcomes.length;

  it('a 90 % interval holds the truth nine times in ten', () => {
    const { weibull } = seeded(9);
    const held = times(400, () => fit('weibull', { a: times(60, () => weibull(2, 5)) }, { column: 1 }).intervals.scale);
    expect(Math.abs(share(held.map(([low, high]) => low < 5 && 5 < high)) - 0.9)).toBeLessThan(0.045);
  });

  it('a90/95 is above the true a90 nineteen times in twenty', () => {
    const { uniform, normal } = seeded(10);
    const bounds = times(300, () => {
      const size = times(200, () => Math.exp(3 * uniform() - 1.5));
      return fit(
        'pod-hit-miss',
        { size, hit: size.map((a) => Number(Math.log(a) > 0.5 * normal())) },
        { size: 1, hit: 2 },
      ).a90_95;
    });
    expect(Math.abs(share(bounds.map((bound) => bound > Math.exp(0.5 * 1.28155))) - 0.95)).toBeLessThan(0.04);
  });
});
