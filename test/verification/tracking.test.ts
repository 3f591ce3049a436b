import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { evenSteps } from '../../src-engine/numerics/grid';
import { normalDensity } from '../../src-engine/numerics/normal';
import { sum } from '../../src-engine/numerics/statistics';
import { noProgress } from '../../src-engine/progress';
import { quickResolution } from '../../src-engine/risk/exact/resolution';
import { riskAt } from '../../src-engine/risk/history';
import { flownOf } from '../../src-engine/risk/life/events';
import { Life } from '../../src-engine/risk/life/life';
import { quickHistory } from '../../src-engine/risk/quick-history';
import { learnFleet } from '../../src-engine/tracking/learning';
import { expectClose, exponentialCase, fixtureCase, RATE } from '../engine/cases';
import { ordinaryLife } from '../engine/ordinary-case';
import { seeded, times } from '../engine/random';
import { eventLives } from './event-lives';

const methods = ['lincoln', 'conditional'];

/** A fleet of one aircraft is that aircraft's risk case. */
function expectAsRiskCase(input) {
  const flown = flownOf(input);
  const history = quickHistory(input, noProgress);
  const { learnt } = learnFleet(input, [{ ...input, flown }]).parts[0];
  const { serviceLife, flightHours } = input;
  for (const time of [flown + flightHours, ...[0.21, 0.53, 1].map((share) => flown + share * (serviceLife - flown))]) {
    const [fast, exact] = [learnt.sfpofAt(time), riskAt(history, time).sfpof].map((risk) => Math.max(risk, 1e-24));
    expectClose(fast, exact, 0.03, `SFPOF at ${time}`);
  }
  if (input.method !== 'conditional') return;
  const failed = riskAt(history, serviceLife).cumulative;
  if (failed > 1e-20) expectClose(learnt.expected(flown, serviceLife).failures, failed, 0.03, 'failures');
}

describe('the fast solver agrees with that of a risk case', () => {
  describe.each(methods)('by %s', (method) => {
    it.each(eventLives)('on %s', (_, input) => expectAsRiskCase({ ...input, method }));
  });

  it.each(times(12, (i) => i + 1))('on the random life %i', (seed) => expectAsRiskCase(ordinaryLife(seed)));

  it('on monthly severities, which it merges', () => {
    const usage = times(24, (i) => ({ from: 2500 + 40 * i, severity: 1 + 0.6 * Math.sin(2.1 * i) }));
    expectAsRiskCase({ ...fixtureCase('longeron'), method: 'conditional', usage, flown: 3450, serviceLife: 4000 });
  });

  it('where the uncertainty adds to the scatter', () => {
    expectAsRiskCase({ ...fixtureCase('lives/record-found'), method: 'lincoln', growthUncertainty: 0.2 });
  });

  it('where slow cracks that were missed add to the risk of fast ones', () => {
    const input = { ...ordinaryLife(2), method: 'lincoln', growthScatter: 0.2 };
    const { learnt } = learnFleet(input, [{ ...input, flown: flownOf(input) }]).parts[0];
    // The exact solver's value at its finest resolution, which is too slow for a test.
    expectClose(learnt.sfpofAt(input.serviceLife), 2.861e-20, 0.03);
  });

  it('in the work that is planned, however it is added', () => {
    const [, input] = eventLives.find(([name]) => name === 'every event');
    const { flown, inspections, usage, modifications } = input;
    const record = { flown, inspections: inspections.slice(0, 2), usage: usage.slice(0, 1) };
    const outlook = learnFleet({ ...input, locations: 1 }, [record])
      .parts[0].learnt.with({ inspections: inspections.slice(3), modifications })
      .with({ inspections: inspections.slice(2, 3), usage: usage.slice(1) });
    const result = runCase({ ...input, times: [9000] });
    expectClose(outlook.sfpofAt(9000), result.series[0].sfpof, 0.03);
    expectClose(
      outlook.expected(flown, 9000).findings,
      sum(result.inspections.slice(2).map(({ found }) => found)),
      0.005,
    );
    const limitTime = outlook.limitTime({ limit: result.series[0].sfpof, from: 7001, until: 12_000 });
    expectClose(limitTime, 9000, 0.005);
  });
});

/** Each number of `expected`, against the same place in `actual`. */
function expectAlike(actual, expected, tolerance, at = '') {
  if (typeof expected === 'number') expectClose(actual, expected, tolerance, at);
  else if (typeof expected === 'string') expect(actual).toBe(expected);
  else for (const key of Object.keys(expected)) expectAlike(actual[key], expected[key], tolerance, `${at}.${key}`);
}

// From a separate, slow Gauss-Legendre implementation of the model.
const references = JSON.parse(readFileSync(new URL('../fixtures/tracking-expected.json', import.meta.url), 'utf8'));
it.each(references)('gives the reference fleet by $method to $tolerance', ({ method, tolerance, result }) => {
  expectAlike(runCase({ ...fixtureCase('tracking'), method }), result, tolerance);
});

it('with no scatter, weighs the exact lives at each speed by the posterior', () => {
  const point = { ...fixtureCase('longeron'), method: 'lincoln' };
  const inspection = (findings) => ({ time: 2500, pod: { type: 'ramp', from: 0.8, to: 2 }, findings });
  const thetas = evenSteps(-0.8, 1, 60);
  // A speed is a severity. Of three locations, the second was cracked.
  const [clear, cracked] = [[], [{ size: 1.5 }]].map((findings) =>
    thetas.map((theta) => {
      const usage = [{ from: 0, severity: Math.exp(theta) }];
      const input = { ...point, usage, flown: 2800, inspections: [inspection(findings)] };
      return Life.atEntry(input, quickResolution(input), noProgress).while(() => true);
    }),
  );
  const weights = thetas.map(
    (theta, i) => normalDensity(theta / 0.15) * clear[i].ensemble.mass ** 2 * cracked[i].ensemble.mass,
  );
  const mean = (values) => sum(values.map((value, i) => value * weights[i])) / sum(weights);

  const record = { flown: 2800, inspections: [inspection([{ size: 1.5, location: 2 }])] };
  const { after, parts } = learnFleet({ ...point, locations: 3, growthUncertainty: 0.15 }, [record]);
  const below = (speed) =>
    mean(thetas.map((theta) => Math.min(1, Math.max(0, (Math.log(speed) - theta) / 0.03 + 0.5))));
  expectAlike([after.low, after.median, after.high].map(below), [0.05, 0.5, 0.95], 0.03);
  expectClose(parts[0].learnt.sfpofAt(3500), mean(clear.map(({ stretch }) => stretch.at(3500).sfpof)), 0.03);
});

it('finds a known speed inside its 90 % interval about nine times in ten', () => {
  const { uniform } = seeded(12);
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const [uncertainty, scatter, sizingError, fleets] = [0.2, 0.1, 0.2, 200];
  const point = exponentialCase({ growthUncertainty: uncertainty, growthScatter: scatter, sizingError });
  const pod = { type: 'lognormal', median: 0.4, sigma: 0.5 };
  const ranks = times(fleets, () => {
    const theta = uncertainty * normal();
    const parts = times(10, (n) => {
      const time = n % 2 ? 1000 : 1500;
      const flaw = 0.1 * (-Math.log(uniform())) ** (1 / 1.1);
      const size = flaw * Math.exp(RATE * time * Math.exp(theta + scatter * normal()));
      const found = Math.log(size / pod.median) > pod.sigma * normal();
      const findings = found ? [{ size: size * Math.exp(sizingError * normal()) }] : [];
      return { flown: time, inspections: [{ time, pod, findings }] };
    });
    const { low, median, high } = learnFleet(point, parts).after;
    return { inside: low < Math.exp(theta) && Math.exp(theta) < high, error: Math.log(median) - theta };
  });
  // Three sd of a binomial share. The prior alone would be inside as often, so the estimate must also be the nearer.
  expect(Math.abs(ranks.filter(({ inside }) => inside).length / fleets - 0.9)).toBeLessThan(0.064);
  expect(Math.sqrt(sum(ranks.map(({ error }) => error ** 2)) / fleets)).toBeLessThan(0.8 * uncertainty);
});
