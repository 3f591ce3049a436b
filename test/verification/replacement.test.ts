import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { hazardOf } from '../../src-engine/studies/replacement/life';
import { renewalsBy } from '../../src-engine/studies/replacement/renewal';
import { exampleReplacement } from '../../src-main/example/studies/replacement';
import { seeded, times } from '../engine/random';

const study = (changes = {}) => runCase({ ...exampleReplacement, costs: undefined, ...changes });
const expectNear = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

// The figures are from Tretjakovs's thesis, chapter 4.
describe('the published airline', () => {
  const { unconstrained, constrained, map } = study();

  test('has both optima', () => {
    const printed = (policy) => [
      policy.buyState,
      policy.sellState,
      Math.round(policy.gain),
      policy.failureRate.toPrecision(3),
    ];
    expect(printed(unconstrained)).toEqual([14, 31, 320, '5.13e-9']);
    expect(printed(constrained)).toEqual([10, 22, 275, '8.63e-11']);
    expect(unconstrained.failedProbability.toPrecision(3)).toBe('0.00000513');
  });

  test('has table 1', () => {
    const table = [
      11.22418, 11.2241, 11.22373, 11.22214, 11.21631, 11.1976, 11.14416, 11.00568, 10.67608, 9.94749, 8.43827, 5.48639,
    ];
    table.forEach((value, i) => expectNear(constrained.states[i].failureBeforeSale, value * 1e-7, 2e-4));
  });

  test.each([
    [1, 5, -68.1],
    [1, 31, 283.8],
    [7, 19, 245.6],
    [14, 16, 34.0],
  ])('has the gain of figure 16 for states %i and %i', (buy, sell, gain) =>
    expect(Math.abs(map.gain[buy - 1][sell - 2] - gain)).toBeLessThan(0.06),
  );
});

/** Every pair of an airline with a Weibull life, from the stationary probabilities of its chain. */
function allPairs({
  life,
  step,
  serviceLife,
  income,
  newPrice,
  depreciation,
  tradeLoss,
  operatingCost,
  costGrowth,
  failureLoss,
}) {
  const n = serviceLife / step;
  const price = (i) => newPrice * (1 - depreciation / n) ** (i - 1);
  const resale = (i) => price(i) * (1 - tradeLoss);
  const first = (2 * operatingCost) / (n - 1) / (1 + costGrowth);
  const cost = (i) => first * (1 + ((costGrowth - 1) * (i - 1)) / (n - 2));
  const hazard = (i) => ((i * step) / life.scale) ** life.shape;
  const pair = (buy, sell) => {
    const weight = (i) => Math.exp(hazard(buy) - hazard(i));
    const failed = -Math.expm1(hazard(buy) - hazard(sell));
    let [total, reward] = [weight(sell) + failed, weight(sell) * (resale(sell) - price(buy)) - failed * price(buy)];
    for (let i = buy; i < sell; i++) {
      const fails = -Math.expm1(hazard(i) - hazard(i + 1));
      total += weight(i);
      reward += weight(i) * ((1 - fails) * (income - cost(i)) - fails * (cost(i) + resale(i) + failureLoss));
    }
    return { gain: reward / total, failureRate: failed / total / step };
  };
  return times(n - 1, (b) => times(n - 1 - b, (s) => pair(b + 1, b + s + 2))).flat();
}

test('policy iteration agrees with exhaustive search, at a profit and at a loss', () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
  const powers = (min, max) => between(min, max).map((power) => 10 ** power);
  const airlines = fc.record({
    life: fc.record({ type: fc.constant('weibull'), shape: between(0.5, 8), scale: powers(3.5, 5.5) }),
    serviceLife: fc.integer({ min: 3, max: 40 }).map((states) => 1000 * states),
    step: fc.constant(1000),
    income: between(0, 3000),
    newPrice: between(0, 40_000),
    depreciation: between(0, 3),
    tradeLoss: between(0, 1),
    operatingCost: between(0, 40_000),
    costGrowth: between(0.2, 6),
    failureLoss: powers(0, 7),
    allowedFailureRate: powers(-12, -3),
  });
  const seen = new Set();
  const agrees = (airline) => {
    const { unconstrained, constrained, iterations } = study(airline);
    const pairs = allPairs(airline);
    const allowed = pairs.filter(({ failureRate }) => failureRate <= airline.allowedFailureRate);
    const best = (some) => Math.max(...some.map(({ gain }) => gain));
    expect(unconstrained.gain).toBeCloseTo(best(pairs), 5);
    expect(constrained?.gain ?? -Infinity).toBeCloseTo(best(allowed), 5);
    iterations.slice(1).forEach(({ gain }, i) => expect(gain).toBeGreaterThan(iterations[i].gain - 1e-6));
    const { states, failedProbability } = unconstrained;
    expect(states.reduce((sum, { stationary }) => sum + stationary, failedProbability)).toBeCloseTo(1, 12);
    seen.add(unconstrained.gain < 0 ? 'loss' : 'profit').add(constrained ? 'allowed' : 'none');
  };
  fc.assert(fc.property(airlines, agrees), { seed: 5, numRuns: 400 });
  expect(seen.size).toBe(4);
});

test('a step’s failure probability is exact in both tails', () => {
  expectNear(study({ life: { type: 'weibull', shape: 20, scale: 1e6 } }).stepFailure[0], (2 ** 20 - 1) * 1e-60, 1e-12);
  // Mills' ratio at z = 39 and 39.001, where 1 − F itself underflows.
  const { stepFailure } = study({ life: { type: 'normal', mean: 1, sd: 1000 }, serviceLife: 39_002, step: 39.002 });
  const [from, to] = [999, 1000].map((state) => (state * 39.002 - 1) / 1000);
  expectNear(stepFailure[998], 1 - (from / to) * Math.exp((from ** 2 - to ** 2) / 2), 1e-6);
});

describe('age and block replacement', () => {
  const weibull = (shape) => ({ type: 'weibull', shape, scale: 1000 });
  const classical = (life, planned, failure) => study({ life, costs: { planned, failure } }).classical[0];

  test.each([
    ['an exponential life', 1, 1, 1000],
    ['a falling hazard', 0.5, 1, 2000],
    ['a failure that costs no more', 2, 10, 500 * Math.sqrt(Math.PI)],
  ])('is none for %s', (_, shape, planned, meanLife) => {
    const { age, block } = classical(weibull(shape), planned, 10);
    expect([age.interval, block.interval]).toEqual([null, null]);
    expectNear(age.ratio, 10 / meanLife, 1e-9);
  });

  test('by age costs (c_f − c_p) times the hazard rate at its optimum', () => {
    const { interval, ratio } = classical(weibull(2), 1, 5).age;
    expectNear(interval, 510.66, 1e-4);
    expectNear(ratio, (4 * 2 * interval) / 1000 ** 2, 1e-5);
  });

  test('tends to the closed form where failures are very dear', () => {
    const { age, block } = classical(weibull(3), 1, 1e7);
    for (const { interval } of [age, block]) expectNear(interval, 1000 * (1 / 2e7) ** (1 / 3), 1e-4);
  });

  test('by block is none where only age replacement pays', () => {
    const { age, block } = classical(weibull(2), 1, 2);
    expect(age.interval).toBeGreaterThan(1000);
    expect(block.interval).toBeNull();
  });

  test('solves the renewal function of an exponential and of a gamma life', () => {
    expectNear(renewalsBy(hazardOf(weibull(1)), 3000), 3, 1e-8);
    expectNear(
      renewalsBy((t) => t - Math.log1p(t), 5),
      5 / 2 - (1 - Math.exp(-10)) / 4,
      1e-8,
    );
  });

  test('by block has the availability of a simulation', () => {
    const { block } = study({ life: weibull(2.5), downtimes: { planned: 2, failure: 12 } }).classical[0];
    const random = seeded(3);
    const blocks = 200_000;
    const downtime = (interval) => {
      let failures = 0;
      for (let i = 0; i < blocks; i++) {
        for (let time = random.weibull(2.5, 1000); time < interval; time += random.weibull(2.5, 1000)) failures++;
      }
      return (2 + (12 * failures) / blocks) / interval;
    };
    expectNear(1 / block.availability - 1, downtime(block.interval), 0.01);
    for (const factor of [0.7, 1.4]) expect(downtime(factor * block.interval)).toBeGreaterThan(block.ratio);
  });
});
