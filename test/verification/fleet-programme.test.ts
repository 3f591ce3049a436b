import { describe, expect, it } from 'vitest';
import { studyFleetProgramme } from '../../src-engine/studies/fleet-programme/study';
import { fleetProgrammeCaseSchema } from '../../src-engine/studies/fleet-programme/schema';
import { parse } from '../../src-engine/input/validation';
import { normalCdf, normalQuantile } from '../../src-engine/numerics/normal';
import { expectClose, fixtureCase } from '../engine/cases';
import { seeded, times } from '../engine/random';

const thesis = fixtureCase('fleet');
const quick = { minimax: false, compareSchedules: false };
const study = (changes) => studyFleetProgramme(parse(fleetProgrammeCaseSchema, { ...thesis, ...changes }), () => {});
const SPAN = Math.log(237 / 0.286);
const normalLives = (lives) => ({
  initialSize: undefined,
  criticalSize: undefined,
  logRate: undefined,
  pod: undefined,
  normalLives: lives,
});
const equalTimes = (count) => times(count, (i) => (50_000 * (i + 1)) / (count + 1));

/** One fleet, as the thesis simulates it: the chance that every inspection before the first failure misses. */
function missedAll(input, schedule, { normal }) {
  const { aircraft, entryInterval, serviceLife, inspectionProbability, logRate, pod, normalLives: lives } = input;
  const doomed = times(aircraft, (k) => {
    const z = normal();
    const rate = lives ? NaN : Math.exp(logRate.mean + logRate.sd * z);
    const life = lives ? lives.critical + lives.sd * z : SPAN / rate;
    const found = (time) => {
      if (lives) return Number(time >= lives.detectable + lives.sd * z);
      const size = 0.286 * Math.exp(rate * time);
      if (pod.type === 'lognormal') return normalCdf(Math.log(size / pod.median) / pod.sigma);
      return Math.min(1, Math.max(0, (size - pod.from) / (pod.to - pod.from)));
    };
    return { entry: k * entryInterval, life, found };
  }).filter(({ life }) => life < serviceLife);
  if (doomed.length === 0) return 0;
  const missedBy = ({ entry, found }, end) =>
    schedule.reduce((all, time) => (entry + time < end ? all * (1 - inspectionProbability * found(time)) : all), 1);
  if (input.exchange === false)
    return 1 - doomed.reduce((all, own) => all * (1 - missedBy(own, own.entry + own.life)), 1);
  const first = Math.min(...doomed.map(({ entry, life }) => entry + life));
  return doomed.reduce((all, own) => all * missedBy(own, first), 1);
}

function expectSimulated(probability, draw, count = 30_000) {
  const draws = times(count, draw);
  const mean = draws.reduce((a, b) => a + b) / count;
  const error = Math.sqrt(draws.reduce((sum, value) => sum + (value - mean) ** 2, 0)) / count;
  expect(error / mean).toBeLessThan(0.08);
  expect(Math.abs(probability - mean)).toBeLessThan(3.5 * error);
}

describe('agrees with a seeded simulation', () => {
  it.each([
    ['the thesis’s example', {}],
    ['one aircraft', { aircraft: 1 }],
    ['all entering at once', { entryInterval: 0 }],
    ['entries further apart than the life', { aircraft: 3, entryInterval: 60_000 }],
    ['inspections that fall on the same day', { aircraft: 4, entryInterval: 12_500 }],
    ['no exchange of findings', { exchange: false }],
    [
      'a lognormal POD and lives that mostly outlast the service',
      { pod: { type: 'lognormal', median: 30, sigma: 0.6 }, logRate: { mean: -9.3, sd: 0.4 } },
    ],
    ['normal lives', normalLives({ detectable: 29_000, critical: 36_000, sd: 7000 })],
  ])('with %s', (_, changes) => {
    const input = { ...thesis, ...changes };
    const { failureProbability } = study({ ...changes, ...quick });
    const random = seeded(11);
    for (const count of [1, 3, 6])
      expectSimulated(failureProbability[count], () => missedAll(input, equalTimes(count), random));
  });

  it.each(['equal-risk', 'shrinking'])('with the schedule %s', (schedule) => {
    const {
      times: own,
      inspections,
      failureProbability,
    } = study({ ...quick, schedule, aircraft: 2, allowedProbability: 0.15, maxInspections: 16 });
    const random = seeded(12);
    expect(own).toHaveLength(inspections);
    expectSimulated(failureProbability[inspections], () => missedAll({ ...thesis, aircraft: 2 }, own, random));
  });

  it('in the worst case of the minimax programme, with the estimate drawn too', () => {
    const settings = { allowedProbability: 0.05, maxInspections: 8, testCracks: 2, aircraft: 3 };
    const { minimax } = study({ ...settings, compareSchedules: false });
    const { failureProbability } = minimax.curves[1];
    const top = failureProbability.indexOf(Math.max(...failureProbability));
    expectClose(failureProbability[top], 0.05, 0.005);

    const truth = { ...thesis, ...settings, logRate: { mean: minimax.theta[top], sd: 0.346 } };
    const programmes = new Map();
    const random = seeded(13);
    expectSimulated(0.05, () => {
      const mean = Number((truth.logRate.mean + (0.346 / Math.SQRT2) * random.normal()).toFixed(2));
      const design = {
        ...settings,
        ...quick,
        logRate: { mean, sd: 0.346 },
        allowedProbability: minimax.designProbability,
      };
      if (!programmes.has(mean)) programmes.set(mean, study(design));
      const { inspections, times: own } = programmes.get(mean);
      return inspections === null ? 0 : missedAll(truth, own, random);
    });
  });
});

describe('has the closed form', () => {
  it('with no inspections, far into the tail', () => {
    const { failureProbability, verdict } = study({ ...quick, serviceLife: 2000 });
    expectClose(failureProbability[0], 10 * normalCdf((Math.log(2000 / SPAN) - 8.5885) / 0.346), 1e-6);
    expect(failureProbability[0]).toBeLessThan(1e-15);
    expect(verdict).toBe('no-inspections');
  });

  it('of the p-set’s triangles, for one aircraft and a certain inspection', () => {
    const lives = { detectable: 26_000, critical: 30_000, sd: 5000 };
    const { failureProbability } = study({ ...quick, ...normalLives(lives), aircraft: 1, inspectionProbability: 1 });
    const reached = (time) => normalCdf((time - 30_000) / 5000);
    const unseen = [1, 2, 3, 4].reduce(
      (sum, i) => sum + reached(10_000 * (i + 1)) - reached(10_000 * i + 4000),
      reached(10_000),
    );
    expectClose(failureProbability[4], unseen, 1e-7);
  });

  it('of one aircraft’s safe life, which is a prediction bound', () => {
    const { safeLife, safeLifeIfKnown } = study({ ...quick, aircraft: 1, testCracks: 3 });
    const lifeAt = (sd) => SPAN * Math.exp(8.5885 + sd * normalQuantile(0.01));
    expectClose(safeLife, lifeAt(0.346 * Math.sqrt(4 / 3)), 1e-7);
    expectClose(safeLifeIfKnown, lifeAt(0.346), 1e-7);
  });
});

it('needs 8 inspections for the thesis’s example, more without the exchange or a known rate, and fewer if the first is free', () => {
  const { inspections, withoutExchange, minimax, schedules, failureProbability } = study({});
  expect(inspections).toBe(8);
  expect(Math.min(withoutExchange.inspections, minimax.inspections)).toBeGreaterThan(8);
  const shrinking = schedules.find(({ schedule }) => schedule === 'shrinking');
  expect(shrinking.saved).toBeGreaterThan(0);
  shrinking.failureProbability.forEach((probability, count) =>
    expect(probability).toBeLessThanOrEqual(failureProbability[count] * (1 + 1e-9)),
  );
});

it('calls for a redesign when no number of inspections is enough', () => {
  const {
    inspections,
    verdict,
    times: own,
    messages,
  } = study({ inspectionProbability: 0.05, compareSchedules: false });
  expect([inspections, verdict, own]).toEqual([null, 'redesign', []]);
  expect(messages.map(({ code }) => code)).toContain('fleet-redesign');
});

it.each([
  [{ criticalSize: 0.1 }, 'criticalSize: Give a value above 0.286'],
  [{ aircraft: 1001 }, 'aircraft: Give a value of at most 1000'],
  [{ maxInspections: 201 }, 'maxInspections: Give a value of at most 200'],
  [{ logRate: { mean: -8, sd: 0 } }, 'logRate.sd: Give a value above 0'],
  [{ normalLives: { detectable: 1e4, critical: 2e4, sd: 2e3 } }, 'With normal lives there is no crack curve'],
])('refuses %j', (changes, text) => {
  expect(() => study(changes)).toThrow(text);
});
