import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { expectClose, exponentialCase, fixtureCase } from './cases';

const longeron = fixtureCase('longeron');
const studyOf = (input, settings = {}) => runCase({ ...input, sensitivity: settings }).sensitivity;
const barOf = (study, name) => study.tornado.find(({ parameter }) => parameter === name);
const codes = ({ messages }) => messages.map(({ code }) => code);
const scaled = (points, x, y = 1) => points.map(([a, b]) => [x * a, y * b]);

function expectDirectRun(outcome, input) {
  const { verdict, crossings } = runCase(input);
  expectClose(outcome.peak, verdict.lambda.value, 2e-3);
  expectClose(outcome.cumulative, verdict.cumulative.value, 2e-3);
  const first = Math.min(...crossings.flatMap(({ time }) => time ?? []));
  expect(Math.abs(outcome.crossing - first)).toBeLessThanOrEqual(1e-3 * first);
}

describe('the study of the longeron', () => {
  const { toughness, initialFlaw, maxStress, growth, geometry } = longeron;
  const study = studyOf({ ...longeron, toughness: { ...toughness, samples: 5 } });

  it('varies the toughness over the intervals that Woch publishes', () => {
    const { toughnessMean: mean, toughnessSd: sd } = study.toughness;
    expect([mean.low, mean.high].map(({ factor }) => (36.7 * factor).toFixed(2))).toEqual(['33.54', '39.86']);
    expect(4.29 * sd.low.factor).toBeCloseTo(2.78, 1);
    expect(4.29 * sd.high.factor).toBeCloseTo(10.17, 1);
    expectDirectRun(sd.high, { ...longeron, toughness: { ...toughness, sd: 4.29 * sd.high.factor } });
  });

  it('shows her trends: the sd matters most, and less as time goes on, and the shape more than the scale', () => {
    const spread = ({ low, high }, time) => {
      const [a, b] = [low, high].map(({ curve }) => curve.find(([at]) => at >= time)[1]);
      return Math.abs(Math.log(a / b));
    };
    const { toughnessMean, toughnessSd } = study.toughness;
    expect(spread(toughnessSd, 2000)).toBeGreaterThan(spread(toughnessMean, 2000));
    expect(spread(toughnessSd, 6000)).toBeLessThan(spread(toughnessSd, 2000));
    expect(spread(study.flaw.flawShape, 4000)).toBeGreaterThan(spread(study.flaw.flawScale, 4000));
  });

  it.each([
    ['toughnessMean', (f) => ({ toughness: { ...toughness, mean: f * toughness.mean } })],
    ['flawScale', (f) => ({ initialFlaw: { ...initialFlaw, scale: f * initialFlaw.scale } })],
    ['flawShape', (f) => ({ initialFlaw: { ...initialFlaw, shape: f * initialFlaw.shape } })],
    ['growthSpeed', (f) => ({ growth: { points: scaled(growth.points, 1 / f) } })],
    ['geometryFactor', (f) => ({ geometry: { points: scaled(geometry.points, 1, f) } })],
    ['stressLocation', (f) => ({ maxStress: { ...maxStress, location: f * maxStress.location } })],
    ['stressScale', (f) => ({ maxStress: { ...maxStress, scale: f * maxStress.scale } })],
  ])('agrees with direct runs for %s', (name, change) => {
    expectDirectRun(barOf(study, name).low, { ...longeron, ...change(0.9) });
    expectDirectRun(barOf(study, name).high, { ...longeron, ...change(1.1) });
  });

  it('ranks the inputs that the case has', () => {
    const ratios = study.tornado.map(({ riskRatio }) => riskRatio);
    expect(ratios).toEqual([...ratios].sort((a, b) => b - a));
    expect(barOf(study, 'podSize')).toBeUndefined();
    expectDirectRun(study.base, longeron);
  });
});

describe('a study', () => {
  it('varies the toughness by the share, and says so, without the number of specimens', () => {
    const study = studyOf(longeron, { share: 0.2 });
    expect(study.toughness.toughnessSd.high.factor).toBe(1.2);
    expect(study.flaw.flawScale.high.factor).toBe(1.1);
    expect(codes(study)).toContain('sensitivity-no-samples');
  });

  it('varies a flaw table as the Weibull that it tabulates', () => {
    const points = [0.01, 0.1, 0.3, 1].map((size) => [size, -Math.expm1(-((size / 0.1) ** 1.1))]);
    const table = studyOf(exponentialCase({ initialFlaw: { type: 'table', points } }));
    const weibull = studyOf(exponentialCase());
    for (const name of ['flawScale', 'flawShape']) {
      expectClose(barOf(table, name).high.crossing, barOf(weibull, name).high.crossing, 1e-3, name);
    }
  });

  it('takes a lognormal’s median as its scale, and the inverse of its sigma as its shape', () => {
    const withFlaw = (mu, sigma) => exponentialCase({ initialFlaw: { type: 'lognormal', mu, sigma } });
    const study = studyOf(withFlaw(-3, 0.6));
    expectDirectRun(barOf(study, 'flawScale').high, withFlaw(-3 + Math.log(1.1), 0.6));
    expectDirectRun(barOf(study, 'flawShape').high, withFlaw(-3, 0.6 / 1.1));
  });

  it('holds a planned programme fixed, so that a worse POD breaks its limit', () => {
    const pod = { type: 'lognormal', median: 2, sigma: 0.5 };
    const input = { ...longeron, serviceLife: 5000, plan: { limit: 1e-6, pod } };
    const result = runCase({ ...input, sensitivity: {} });
    const inspections = result.plan.times.map((time) => ({ time, pod: { ...pod, median: 2.2 } }));
    expect(inspections.length).toBeGreaterThan(0);
    expectDirectRun(barOf(result.sensitivity, 'podSize').high, { ...longeron, serviceLife: 5000, inspections });
    expect(codes(result.sensitivity)).toContain('sensitivity-plan-held');
  });

  it('leaves out an end that cannot be computed, and says so', () => {
    const study = studyOf(exponentialCase({ criticalSize: 19 }));
    expect(barOf(study, 'givenCriticalSize')).toMatchObject({ low: { peak: expect.any(Number) }, high: null });
    expect(study.messages[0]).toMatchObject({ code: 'variation-left-out', path: ['criticalSize'] });
  });
});

describe('the study of a life', () => {
  const table = { points: scaled(exponentialCase().growth.points, 2) };
  const lifeWith = ({ speed = 1, stress = 1, severity = 1, flaw = 1, factor = 1 }) => {
    const { growth, geometry, maxStress } = exponentialCase();
    const tables = (own, share) => ({
      growth: { points: scaled(own.points, 1 / speed) },
      geometry: { points: scaled(geometry.points, 1, share * factor) },
    });
    return exponentialCase({
      ...tables(growth, 1),
      toughness: { type: 'normal', mean: 28, sd: 0 },
      maxStress: { ...maxStress, location: 70 * stress },
      configurations: [
        { name: 'new', flaw: { type: 'weibull', shape: 1.1, scale: 0.3 * flaw }, ...tables(table, 1.1) },
      ],
      modifications: [{ time: 2500, to: 'new', cracks: 'removed' }],
      usage: [{ from: 1000, severity: 1.2 * severity, maxStress: { ...maxStress, location: 75 * stress } }],
      flown: 2600,
    });
  };
  const study = studyOf(lifeWith({}));

  it.each([
    ['growthSpeed', 'speed'],
    ['geometryFactor', 'factor'],
    ['stressLocation', 'stress'],
    ['usageSeverity', 'severity'],
    ['configurationFlaws', 'flaw'],
  ])('moves %s in every configuration and usage', (name, change) => {
    expectDirectRun(barOf(study, name).high, lifeWith({ [change]: 1.1 }));
  });

  it('judges the time after the hours flown', () => {
    expect(study.base.curve[0][0]).toBe(2600);
    expect(codes(study)).toContain('sensitivity-record-held');
  });

  it('leaves out a variation that makes the record impossible', () => {
    const inspections = [{ time: 3000, pod: { type: 'ramp', from: 19, to: 19 }, findings: [{}] }];
    const against = studyOf(exponentialCase({ inspections }));
    expect(barOf(against, 'podSize')).toMatchObject({ high: null, low: { peak: expect.any(Number) } });
    expect(against.messages).toContainEqual(
      expect.objectContaining({ code: 'variation-against-record', path: ['inspections', 0, 'findings'] }),
    );
  });
});
