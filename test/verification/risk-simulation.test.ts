import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { Crack } from '../../src-engine/fracture/crack';
import { noProgress } from '../../src-engine/progress';
import { judge } from '../../src-engine/risk/check/agreement';
import { checkRisk } from '../../src-engine/risk/check/check';
import { flawSampler, speedSampler, toughnessSampler } from '../../src-engine/risk/check/draws';
import { HAZARD_ERROR, loadHazard } from '../../src-engine/risk/check/load-hazard';
import { simulate } from '../../src-engine/risk/check/simulation';
import { wording } from '../../src-main/cli/terminal';
import { checkFinding } from '../../src-shared/results/check';
import { exponentialCase, expectClose, fixtureCase, RATE } from '../engine/cases';
import { eventLives } from './event-lives';

const longeron = fixtureCase('longeron-inspected');
const simulated = (input, times, seed = 1, lives = 64_000) => simulate(input, times, { seed, lives }, noProgress);

/** The chance that an exponential crack from a Weibull flaw reaches 20 mm within this time. */
const reaches = (time) => Math.exp(-(((20 * Math.exp(-RATE * time)) / 0.1) ** 1.1));

describe('simulated lives', () => {
  const times = [2600, 2800, 3200, 4000, 5000];
  const exact = times.map(reaches);

  it('agree with a closed form, down to 10⁻⁹ and below', () => {
    const { verdict, series } = judge(simulated(exponentialCase(), [2400, ...times]), [reaches(2400), ...exact], 0);
    expect(verdict).toBe('agrees');
    expect(reaches(2400)).toBeLessThan(1e-10);
    expectClose(series[0].simulated, reaches(2400), 0.03);
  });

  it('agree with a closed form through a repair', () => {
    const inspections = [{ time: 1000, pod: { type: 'ramp', from: 0, to: 0 }, probability: 0.9 }];
    const curve = times.map((time) => 0.1 * reaches(time) + 0.9 * reaches(time - 1000));
    expect(judge(simulated(exponentialCase({ inspections }), times), curve, 0).verdict).toBe('agrees');
  });

  it('hold the truth in their band whatever the seed', () => {
    const verdicts = Array.from({ length: 100 }, (_, seed) => {
      return judge(simulated(exponentialCase(), times, seed, 16_000), exact, 0).verdict;
    });
    expect(verdicts).not.toContain('disagrees');
  });

  it.each([0.8, 1.05, 1.2])('disagree with a curve that is %d times the truth at one time', (factor) => {
    const wrong = exact.map((value, i) => (i === 2 ? factor * value : value));
    const { verdict, judged } = judge(simulated(exponentialCase(), times), wrong, 1e-3);
    expect(verdict).toBe('disagrees');
    expect(judged?.largestDeviation).toBeCloseTo(factor - 1, 1);
  });

  it('are inconclusive when they are too few, or when there is no risk to judge', () => {
    expect(judge(simulated(exponentialCase(), times, 1, 1000), exact, 0).verdict).toBe('inconclusive');
    expect(judge(simulated(exponentialCase(), [10]), [1e-28], 0)).toMatchObject({
      verdict: 'inconclusive',
      judged: null,
    });
  });

  it('repeat with their seed, and with no other', () => {
    const run = (seed) => simulated(longeron, [6000], seed, 1000).estimates;
    expect(run(5)).toEqual(run(5));
    expect(run(5)).not.toEqual(run(6));
  });

  it('are drawn with bounded weights that average 1', () => {
    const wide = toughnessSampler({ type: 'normal', mean: 30, sd: 20 });
    for (const [draw, bound] of [
      [flawSampler(longeron.initialFlaw), 5],
      [speedSampler(0.2), 5],
      [wide, 5],
    ] as const) {
      const weights = Array.from({ length: 10_000 }, (_, i) => draw((i + 0.5) / 10_000).weight);
      expect(Math.max(...weights)).toBeLessThan(bound);
      expectClose(weights.reduce((a, b) => a + b) / weights.length, 1, 1e-3);
    }
  });

  it.each([8, 20, 37])('meet the load hazard of a fine sum, at a toughness of %d', (toughness) => {
    const crack = new Crack(longeron);
    const { location, scale } = longeron.maxStress;
    for (const to of [500, 2000, crack.criticalAge]) {
      const step = (to + 3000) / 200_000;
      let sum = 0;
      for (let age = step / 2 - 3000; age < to; age += step) {
        sum += (step * Math.exp((location - toughness / crack.factorAt(age)) / scale)) / longeron.flightHours;
      }
      expectClose(loadHazard(longeron, crack)(toughness, -3000, to, longeron.maxStress), sum, HAZARD_ERROR);
    }
  });
});

describe('the conditional method agrees with the simulation', () => {
  const pod = { type: 'lognormal', median: 1.5, sigma: 0.5 };
  it.each([
    ['with inspections', {}],
    ['with growth scatter', { growthScatter: 0.15 }],
    ['under a plan', { inspections: [], serviceLife: 7000, plan: { limit: 1e-7, pod, probability: 0.95 } }],
    ['where toughness reaches down to 0', { toughness: { type: 'normal', mean: 36.7, sd: 12 } }],
    ['where repairs may be born critical', { repairFlaw: { type: 'lognormal', mu: 0, sigma: 1.2 } }],
    ['with inspections at time 0 and at one time', { inspections: [0, 4000, 4000].map((time) => ({ time, pod })) }],
  ])('%s', { timeout: 60_000 }, (_, changes) => {
    const { verdict, messages } = checkRisk({ ...longeron, ...changes, check: { lives: 64_000 } }, noProgress);
    expect([verdict, messages]).toEqual(['agrees', []]);
  });
});

describe('the conditional method agrees with the simulation through events', () => {
  it.each(eventLives)('%s', { timeout: 60_000 }, (_, input) => {
    const { series, inspections } = runCase(input);
    const { verdict, inspections: shares = [] } = judge(
      simulated(input, input.times, 1, input.growthScatter ? 64_000 : 48_000),
      series.map(({ cumulative }) => cumulative),
      1e-3,
      inspections.map(({ found }) => found),
    );
    expect([verdict, ...shares.map((share) => share.verdict)]).toEqual(Array(inspections.length + 1).fill('agrees'));
  });

  const clear = fixtureCase('lives/record-clear');

  it('from the hours flown on', () => {
    const check = checkRisk({ ...clear, check: { lives: 64_000 } }, noProgress);
    expect(check).toMatchObject({ verdict: 'agrees', flown: 5200, messages: [] });
    expect(check.series[0].time).toBe(5295);
    expect(check.inspections.map(({ time }) => time)).toEqual([3300, 4700, 7000]);
  });

  it('and disagrees on a share found that is 3 % off', () => {
    const simulation = simulated(clear, [8000], 1, 16_000);
    const found = simulation.found.map(({ value }, i) => (i === 1 ? 1.03 : 1) * value);
    const judgement = judge(simulation, [simulation.estimates[0].value], 1e-3, found);
    expect(judgement.verdict).toBe('disagrees');
    expect(checkFinding(judgement, wording)).toMatch(/share found lies outside .* first at 4.?700 h/);
  });

  it('unless few lives match a finding, however many follow it', () => {
    const inspections = [{ ...clear.inspections[0], findings: [{ size: 2.6 }] }];
    const { estimates } = simulated({ ...clear, inspections, sizingError: 0.001 }, [9000], 1, 16_000);
    expect(estimates[0].effectiveLives).toBeLessThan(100);
  });
});
