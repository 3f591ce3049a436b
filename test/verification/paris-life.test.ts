import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { FirstPassage } from '../../src-engine/studies/paris-life/first-passage';
import { evenSteps } from '../../src-engine/numerics/grid';
import { normalCdf } from '../../src-engine/numerics/normal';
import { convertStudy } from '../../src-shared/studies/paris-units';
import { seeded, times } from '../engine/random';

const study = {
  kind: 'paris-life',
  units: { length: 'm', stress: 'MPa' },
  C: 2e-8,
  m: 3,
  geometryFactor: 1.1,
  initialSize: 0.002,
  limitSize: 0.01,
  flightHours: 2,
  spectrum: [
    { stress: 50, cycles: 8 },
    { stress: 100, cycles: 2 },
  ],
};
const run = (changes = {}) => runCase({ ...study, ...changes });
/** The same growth at ΔK = 6 MPa√m, whatever the exponent. */
const withExponent = (m) => ({ m, C: study.C * 6 ** (3 - m) });
const expectRatio = (found, wanted, digits) => expect(found / wanted).toBeCloseTo(1, digits);

test.each([0.5, 1.5, 3, 4.5])('m = %s follows the paper’s formulas as written', (m) => {
  const { C } = withExponent(m);
  const moment = (power) => 0.8 * 50 ** power + 0.2 * 100 ** power;
  const [rate, omega] = [C * 1.1 ** m * Math.PI ** (m / 2) * moment(m), moment(2 * m) / moment(m) ** 2];
  const time = 0.99 * run({ m, C }).meanLife;
  const mean = (0.002 ** (1 - m / 2) + (1 - m / 2) * 5 * rate * time) ** (2 / (2 - m));
  const sd = Math.sqrt((2 * rate * omega * (mean ** (1 + m / 2) - 0.002 ** (1 + m / 2))) / (2 + m));
  const [point] = run({ m, C, times: [time] }).series;
  expectRatio(point.meanSize, mean, 10);
  expectRatio(point.sizeSd, sd, 10);
  expectRatio(point.risk, normalCdf((mean - 0.01) / sd), 8);
});

test.each([2, 2 - 1e-13, 2 + 1e-13, 2 + 1e-9])('m = %s grows exponentially', (m) => {
  const rate = 5 * withExponent(2).C * 1.21 * Math.PI * 4000;
  const result = run({ ...withExponent(m), times: [100] });
  expectRatio(result.meanLife, Math.log(5) / rate, 7);
  expectRatio(result.series[0].meanSize, 0.002 * Math.exp(100 * rate), 7);
  expectRatio(result.safeLife, run(withExponent(2)).safeLife, 7);
});

test.each([1, 2, 3.5])(
  'with m = %s each density is the derivative of its risk, and each life has the allowed risk',
  (m) => {
    const at = (...asked) => run({ ...withExponent(m), times: asked }).series;
    const { paper, firstPassage, meanLife, safeLife } = run({ ...withExponent(m), allowedRisk: 1e-7 });
    for (const time of [paper.life, meanLife, meanLife + paper.sd]) {
      const [before, point, after] = at(time - 1e-4, time, time + 1e-4);
      expectRatio((after.risk - before.risk) / 2e-4, point.density, 5);
      expectRatio((after.firstPassageRisk - before.firstPassageRisk) / 2e-4, point.firstPassageDensity, 5);
    }
    expectRatio(at(paper.life)[0].risk, 1e-7, 7);
    expectRatio(at(firstPassage.life)[0].firstPassageRisk, 1e-7, 7);
    expect(safeLife).toBe(Math.min(paper.life, firstPassage.life));
  },
);

test('first passage agrees with a simulation of Poisson cycles, and the paper’s scatter is too small', () => {
  // Some 5,600 cycles a life: with far fewer, the walk is too coarse for the model, and the study warns of it.
  const C = 2e-9;
  const random = seeded(5);
  const lives = times(3000, () => {
    let [size, time] = [0.002, 0];
    while (size < 0.01) {
      const k = 1.1 * (random.uniform() < 0.8 ? 50 : 100) * Math.sqrt(Math.PI * size);
      size += C * k * k * k;
      time += random.exponential() / 5;
    }
    return time;
  });
  const mean = lives.reduce((a, b) => a + b) / lives.length;
  const sd = Math.sqrt(lives.reduce((total, life) => total + (life - mean) ** 2, 0) / (lives.length - 1));
  const { firstPassage, paper, governing } = run({ C, allowedRisk: 0.05 });
  // Three standard errors. The mean is also late by the last cycles' overshoot and the finite steps, under 1.5 h.
  expect(Math.abs(mean - firstPassage.mean)).toBeLessThan((3 * sd) / Math.sqrt(3000) + 1.5);
  expect(Math.abs(sd / firstPassage.sd - 1)).toBeLessThan(3 / Math.sqrt(6000));
  const early = (limit) => lives.filter((life) => life < limit).length / 3000;
  expect(Math.abs(early(firstPassage.life) - 0.05)).toBeLessThan(3 * Math.sqrt((0.05 * 0.95) / 3000));
  expect(early(paper.life)).toBeGreaterThan(0.1);
  expect(governing).toBe('firstPassage');
});

test('the far tail of first passage is the integral of its density', () => {
  const life = new FirstPassage(1000, 2);
  const grid = evenSteps(970, 980, 20_000);
  const integral = grid.slice(1).reduce((total, time) => total + life.densityAt(time - 2.5e-4) * 5e-4, 0);
  expect(integral).toBeLessThan(1e-20);
  expectRatio(life.riskAt(980), integral, 5);
});

test('the risk is held at its maximum, which is the total mass, and sizes end at the blow-up', () => {
  const quick = { m: 6, C: 1e-9 };
  const { blowUpTime, paper } = run(quick);
  const { series, messages } = run({ ...quick, times: [...evenSteps(0, blowUpTime, 2000), 2 * blowUpTime] });
  expect(paper.totalMass).toBeLessThan(0.999);
  series.slice(1).forEach(({ risk }, i) => expect(risk).toBeGreaterThanOrEqual(series[i].risk));
  expectRatio(run({ ...quick, times: [paper.peakTime * (1 - 1e-9)] }).series[0].risk, paper.totalMass, 7);
  expect(series[0]).toMatchObject({ meanSize: 0.002, sizeSd: 0, risk: 0, density: 0, firstPassageDensity: 0 });
  expect(series.at(-1)).toMatchObject({ meanSize: null, sizeSd: null, risk: paper.totalMass, density: 0 });
  expect(messages.map(({ code }) => code)).toEqual(expect.arrayContaining(['paris-past-peak', 'paris-past-blow-up']));
});

test('no exponent, size or time gives a number that is not finite', () => {
  for (const m of [0.01, 1, 2, 2.000001, 4, 9]) {
    for (const limitSize of [0.0025, 0.01, 10]) {
      for (const asked of [undefined, [0, 1e-30, 1, 1e6, 1e12]]) {
        const result = run({ ...withExponent(m), limitSize, times: asked, densityTime: asked && 1e12 });
        const broken = [];
        JSON.stringify(
          result,
          (key, value) => (typeof value === 'number' && !Number.isFinite(value) && broken.push(key), value),
        );
        expect(broken).toEqual([]);
      }
    }
  }
});

test('the default times show the rise of both risks', () => {
  const { series } = run();
  for (const name of ['risk', 'firstPassageRisk']) {
    expect(series.filter((point) => point[name] > 1e-6 && point[name] < 0.99).length).toBeGreaterThan(4);
    expect(series.at(-1)[name]).toBeGreaterThan(0.99);
  }
});

test('other units give the same life', () => {
  const units = { length: 'mm', stress: 'ksi' };
  expectRatio(runCase({ ...convertStudy(study, study.units, units), units }).safeLife, run().safeLife, 9);
});

test('a stress history gives the life of its rainflow count', () => {
  const data = { columns: ['Stress'], rows: [0, 100, 20, 70, 0].map((stress) => [stress]) };
  const spectrum = [100, 50].map((stress) => ({ stress, cycles: 1 }));
  expectRatio(run({ spectrum: undefined, data, column: 'Stress' }).safeLife, run({ spectrum }).safeLife, 10);
});

test.each([
  [{ spectrum: [] }, /spectrum: The spectrum is empty/],
  [{ spectrum: [{ stress: 50, cycles: 0 }] }, /spectrum is empty/],
  [{ limitSize: 0.001 }, /limitSize: The limit size must be above the initial size, 0.002/],
  [{ C: 1e-30 }, /C: The crack needs over/],
  [{ C: 0.1 }, /C: The crack reaches its limit within one cycle/],
])('%j is refused in plain words', (changes, text) => {
  expect(() => run(changes)).toThrow(text);
});
