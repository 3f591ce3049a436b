import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { expectClose, exponentialCase, RATE } from '../engine/cases';
import { seeded, times } from '../engine/random';

const lowerTail = (z) => erfc(-z / Math.SQRT2) / 2;
const pathOf = (...sections) => runCase({ kind: 'path', sections });
const lognormal = (mu, sigma, changes = {}) =>
  exponentialCase({ initialFlaw: { type: 'lognormal', mu, sigma }, ...changes });
/** In exponential growth, a lognormal flaw has a normal life. */
const meanLife = (mu) => (Math.log(20) - mu) / RATE;

describe.each(['lincoln', 'conditional'])('a whole path by %s', (method) => {
  it.each([
    {
      name: 'two sections',
      flaws: [
        [-2, 0.4],
        [-1, 0.3],
      ],
    },
    {
      name: 'a short second section',
      flaws: [
        [-3, 0.4],
        [2.9, 0.005],
      ],
    },
    {
      name: 'three sections',
      flaws: [
        [-2, 0.4],
        [0, 0.2],
        [1, 0.15],
      ],
    },
  ])('has the normal life of $name, from 10⁻²⁵ upwards', ({ flaws }) => {
    const mean = flaws.reduce((sum, [mu]) => sum + meanLife(mu), 0);
    const sd = Math.hypot(...flaws.map(([, sigma]) => sigma / RATE));
    const scores = [-10.4, -9, -6, -3, 0, 3];
    const first = { serviceLife: mean + 3 * sd, times: scores.map((z) => mean + z * sd) };
    const { series, crossings, numericalError } = pathOf(
      ...flaws.map(([mu, sigma], i) => lognormal(mu, sigma, { method, ...(i === 0 ? first : { serviceLife: 100 }) })),
    );
    expect(series[0].cumulative).toBeLessThan(2e-25);
    scores.forEach((z, i) => {
      const hazard = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / sd / lowerTail(-z);
      expectClose(series[i].cumulative, lowerTail(z), i === 0 ? 1e-2 : 1e-3, `F at ${z}`);
      expectClose(series[i].lambda, hazard, i === 0 ? 1e-2 : 1e-3, `λ at ${z}`);
    });
    expect(numericalError).toBeLessThan(1e-2);
    expectClose(crossings.at(-1).time, mean - 3.090232306 * sd, 1e-4);
  });

  it('matches simulated sums of lives, with flaws born critical, loads, and an inspection in each section', () => {
    const random = seeded(7);
    const inspections = [{ time: 1000, pod: { type: 'ramp', from: 2, to: 8 } }];
    const loaded = {
      toughness: { type: 'normal', mean: 27, sd: 0 },
      geometry: {
        points: [
          [0, 0.25],
          [20, 0.25],
        ],
      },
    };
    const outputTimes = [0, 500, 1000, 1500, 3000, 5000];
    const { series, messages } = pathOf(
      lognormal(1.5, 1.2, { method, inspections, times: outputTimes }),
      lognormal(2, 1, { method, inspections, ...loaded }),
    );
    const lifeOf = (size) => Math.max(0, Math.log(20 / size) / RATE);
    const firstLife = () => {
      const flaw = () => Math.exp(1.5 + 1.2 * random.normal());
      const size = flaw();
      const found = lifeOf(size) > 1000 && random.uniform() < (size * Math.exp(1000 * RATE) - 2) / 6;
      return found ? 1000 + lifeOf(flaw()) : lifeOf(size);
    };
    const loadRate = Math.exp(-(27 / 0.25 - 70) / 5) / 1.25;
    // The lincoln method's λ₂ is the load rate times 1 − F₁, so its loads are thinned by that share.
    const secondLife = () => {
      const bySize = lifeOf(Math.exp(2 + random.normal()));
      if (method === 'conditional') return Math.min(bySize, random.exponential() / loadRate);
      let time = 0;
      do time += random.exponential() / loadRate;
      while (time < bySize && random.uniform() > lowerTail(Math.log(20) - RATE * time - 2));
      return Math.min(bySize, time);
    };
    const lives = times(200_000, () => firstLife() + secondLife());
    for (const { time, cumulative } of series) {
      // At an inspection's time the series holds the value just before it.
      const share = lives.filter((life) => life < time || life === 0).length / lives.length;
      expect(Math.abs(cumulative - share), `${time} h`).toBeLessThan(
        4 * Math.sqrt((share * (1 - share)) / lives.length),
      );
    }
    expect(series[0].cumulative).toBeGreaterThan(0.01);
    expect(messages.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['path-first-inspections', 'path-inspections-ignored']),
    );
  });
});

it('names the section that it cannot compute', () => {
  expect(() => pathOf(exponentialCase(), exponentialCase({ flightHours: 0 }))).toThrow('sections[1].flightHours');
});
