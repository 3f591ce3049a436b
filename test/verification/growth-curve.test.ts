import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { handbookSolution } from '../../src-engine/fracture/handbook';
import { rainflow } from '../../src-engine/fracture/rainflow';
import { unclosedMessages } from '../../src-engine/fracture/unclosed-history';
import { expectClose, fixtureCase } from '../engine/cases';
import { fit, widePlate } from '../engine/fits';
import { seeded, times } from '../engine/random';

const alternating = (valley, peak) => ({ stress: times(21, (i) => (i % 2 ? peak : valley)) });

/** Hours from 1 mm to `size` at ten cycles of `range` in two hours. */
const parisHours = (size, range) =>
  (0.001 ** -0.75 - (size / 1000) ** -0.75) / (0.75 * 2e-11 * (range * Math.sqrt(Math.PI)) ** 3.5) / 5;

describe('rainflow', () => {
  it('gives the counts of the example in ASTM E1049', () => {
    const { spectrum } = fit(
      'growth-curve',
      { load: [-2, 1, -3, 5, -1, 3, -4, 4, -2] },
      { ...widePlate, law: { type: 'paris', C: 1e-6, m: 3 } },
    );
    expect(spectrum.levels.map(({ stress, cycles }) => [Number(stress.toFixed(6)), cycles]).reverse()).toEqual([
      [3, 0.5],
      [4, 1.5],
      [6, 0.5],
      [8, 1],
      [9, 0.5],
    ]);
  });

  it('finds that share as a whole second count from the highest peak does', () => {
    const growthBy = (cycles) => cycles.reduce((sum, { valley, peak, count }) => sum + count * (peak - valley) ** 3, 0);
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 14 }), (history) => {
        const top = history.indexOf(Math.max(...history));
        const share =
          growthBy(rainflow([...history.slice(top), ...history.slice(0, top + 1)])) / growthBy(rainflow(history)) - 1;
        fc.pre(Math.abs(share - 0.05) > 1e-9);
        const percents = unclosedMessages(history, rainflow(history), growthBy).map(({ values }) => values.percent);
        expect(percents).toEqual(share > 0.05 ? [expect.closeTo(100 * share, 9)] : []);
      }),
      { seed: 1049, numRuns: 1000 },
    );
  });

  it('says how much faster an unclosed history grows a crack when it repeats', () => {
    const law = { type: 'paris', C: 1e-10, m: 3 };
    const curve = (load, hours = 1) => fit('growth-curve', { load }, { ...widePlate, law, hours });
    const life = (load) =>
      runCase({
        ...{ kind: 'paris-life', units: widePlate.units, C: law.C, m: law.m, geometryFactor: 1, flightHours: 1 },
        ...{ initialSize: 1, limitSize: 16, column: 1, data: { columns: ['load'], rows: load.map((each) => [each]) } },
      });
    const warning = ({ messages }) => messages.find(({ code }) => code === 'history-unclosed');
    const open = [40, 100, 40, 80, 0, 40];
    const [once, often] = [curve(open), curve(times(2000, () => open).flat(), 2000)];
    const ratio = once.growth.points.at(-1)[0] / often.growth.points.at(-1)[0];
    for (const result of [once, life(open)]) expectClose(1 + warning(result).values.percent / 100, ratio, 1e-3);
    const closed = [0, 40, 100, 40, 80, 0];
    expect([often, curve(closed), life(closed)].filter(warning)).toEqual([]);
  });

  it('takes short histories, level stretches and points that are no reversal', () => {
    expect([[], [3], [3, 3]].map(rainflow)).toEqual([[], [], []]);
    expect(rainflow([1, 4])).toEqual([{ valley: 1, peak: 4, count: 0.5 }]);
    expect(rainflow([0, 1, 1, 2, 5, 5, 3, 0])).toEqual(rainflow([0, 5, 0]));
  });

  it('accounts for all of a random history’s travel', () => {
    const history = times(5000, seeded(1).normal);
    const travel = history.slice(1).reduce((sum, value, i) => sum + Math.abs(value - history[i]), 0);
    expectClose(
      rainflow(history).reduce((sum, { valley, peak, count }) => sum + 2 * count * (peak - valley), 0),
      travel,
      1e-12,
    );
  });
});

describe('growth under constant amplitude follows Paris’s closed form', () => {
  it.each([
    ['from zero', alternating(0, 80), {}, 80],
    ['with a stress factor, ignoring compression', alternating(-1, 2), { stressFactor: 40 }, 80],
    [
      'by Walker at R = ½',
      alternating(80, 160),
      { law: { ...widePlate.law, type: 'walker', gamma: 0.5 } },
      80 * Math.SQRT2,
    ],
    [
      'by a table',
      alternating(0, 80),
      { law: { type: 'table', points: [1, 10].map((range) => [range, 2e-11 * range ** 3.5]) } },
      80,
    ],
  ])('%s', (_, history, settings, range) => {
    const { points } = fit('growth-curve', history, { ...widePlate, ...settings }).growth;
    expect(points.at(-1)[1]).toBe(20);
    for (const [time, size] of points.slice(1)) expectClose(time, parisHours(size, range), 1e-5);
  });

  it('in inches and ksi', () => {
    const law = { type: 'paris', m: 3.5, C: (2e-11 * 1.0988435 ** 3.5) / 0.0254 };
    const imperial = {
      units: { length: 'in', stress: 'ksi' },
      stressUnit: 'MPa',
      law,
      initialSize: 1 / 25.4,
      finalSize: 20 / 25.4,
    };
    expectClose(
      fit('growth-curve', alternating(0, 80), { ...widePlate, ...imperial }).growth.points.at(-1)[0],
      parisHours(20, 80),
      1e-5,
    );
  });
});

describe('a handbook solution, over its whole range', () => {
  const beta = (handbook, size) => handbookSolution({ width: 100, ...handbook }).beta(size);

  it('has the numerical values of an edge crack', () => {
    [1.1215, 1.1892, 1.3673, 1.6599, 2.1114, 2.8246, 4.0331, 6.3549].forEach((exact, tenths) =>
      expectClose(beta({ type: 'edge-crack' }, 10 * tenths), exact, 0.007),
    );
    expectClose(beta({ type: 'edge-crack' }, 70), 6.376, 1e-4);
  });

  it('has Isida’s values of a centre crack', () => {
    [1, 1.006, 1.0246, 1.0577, 1.1094, 1.1867, 1.3033, 1.4882, 1.816].forEach((exact, tenths) =>
      expectClose(beta({ type: 'centre-crack' }, 5 * tenths), exact, 0.01),
    );
  });

  it('has the numerical values of a crack at a hole, which when long is a centre crack that takes in the hole', () => {
    const wide = (radii) => beta({ type: 'hole-crack', diameter: 2e-7 }, 1e-7 * radii);
    const exact = { 0: 3 * 1.1215, 0.1: 2.772, 0.2: 2.374, 0.5: 1.727, 1: 1.306, 2: 1.03, 5: 0.845 };
    for (const [radii, value] of Object.entries(exact)) expectClose(wide(Number(radii)), value, 0.01);
    for (const radii of [10, 30, 100, 1e4]) expectClose(wide(radii), Math.sqrt((radii + 2) / (2 * radii)), 0.01);
  });

  it('has the stress concentration of a hole of any width, for a small crack', () => {
    for (const share of [0.01, 0.2, 0.4, 0.6, 0.79]) {
      const concentration = (2 + (1 - share) ** 3) / (1 - share);
      expectClose(beta({ type: 'hole-crack', diameter: 100 * share }, 1e-6), 1.1215 * concentration, 0.03);
    }
  });
});

it('gives curves that a control point takes as they are', () => {
  const handbook = { type: 'hole-crack', width: 50, diameter: 6 };
  const { inputs } = fit('growth-curve', alternating(0, 80), { ...widePlate, handbook, finalSize: undefined });
  const { criticalSize, messages } = runCase({ ...fixtureCase('longeron'), ...inputs });
  expectClose(criticalSize, 17, 1e-9);
  expect(messages.filter(({ code }) => code.startsWith('suspect'))).toEqual([]);
});
