import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { riskPictures } from '../../src-engine/risk/pictures';
import { expectClose, exponentialCase, fixtureCase, RATE } from './cases';

const longeron = fixtureCase('longeron');
const messagesOf = (input, code) => runCase(input).messages.filter((message) => message.code.startsWith(code));
const scaled = (points, column, factor) => points.map((row) => row.with(column, row[column] * factor));
const pod = { type: 'ramp', from: 1, to: 2 };

describe('the critical size', () => {
  it('is where K/σ first reaches mean toughness over modal stress, even if it falls again', () => {
    const geometry = {
      points: [
        [1, 0.1],
        [5, 0.5],
        [8, 0.2],
        [20, 0.9],
      ],
    };
    const input = exponentialCase({ geometry, toughness: { type: 'normal', mean: 28, sd: 0 } });
    expectClose(runCase(input).criticalSize, 4, 1e-12);
    expect(messagesOf(input, 'critical-size')).toEqual([]);
  });

  it('is the shorter table’s end otherwise, with a message', () => {
    const input = exponentialCase({
      geometry: {
        points: [
          [1, 0.06],
          [15, 0.2],
        ],
      },
    });
    expect(runCase(input).criticalSize).toBe(15);
    expect(messagesOf(input, 'critical-size-at-table-end')).toMatchObject([
      { path: ['geometry'], values: { size: 15 } },
    ]);
  });
});

describe('the extension of the growth curve', () => {
  const points = [
    [0, 1],
    [100, 1.2],
    [200, 1.9],
    [300, 4],
    [400, 20],
  ];
  const extensionOf = (growth) => riskPictures({ growth }).growth.extension;

  it('fits the points up to twice the first size', () => {
    expect(extensionOf({ points }).fittedPoints).toBe(3);
    expectClose(extensionOf({ points }).rate, Math.log(1.9) / 200, 1e-12);
  });

  it('takes the analyst’s range, and at least two points', () => {
    expect(extensionOf({ points, fitUpTo: 4 }).fittedPoints).toBe(4);
    expectClose(extensionOf({ points, fitUpTo: 0.5 }).rate, Math.log(1.2) / 100, 1e-12);
  });

  it('is told in a message', () => {
    expectClose(messagesOf(exponentialCase(), 'growth-extrapolated')[0].values.rate, RATE, 1e-12);
  });
});

describe('the astrass scheme', () => {
  it('replaces each negative value by the previous time’s plus 10⁻²⁸, and logs it', () => {
    const { messages, series } = runCase(fixtureCase('coarse-flaw-table'));
    const clamps = messages.filter(({ code }) => code === 'clamped-negative').map(({ values }) => values);
    expect(new Set(clamps.map(({ quantity }) => quantity))).toEqual(new Set(['F1', 'f1']));
    for (const { raw, replacement } of clamps) expect(raw < 0 && replacement >= 1e-28).toBe(true);
    for (const { time, replacement } of clamps.filter(({ quantity }) => quantity === 'f1')) {
      const row = series.findIndex((point) => point.time === time);
      expectClose(series[row].lambda1, replacement, 1e-3);
      expectClose(replacement, (series[row - 1]?.lambda1 ?? 0) + 1e-28, 1e-3);
    }
  });

  it('agrees with lincoln late in life, and says what its cut of the toughness tail drops early', () => {
    const [lincoln, astrass] = ['lincoln', 'astrass'].map((method) => runCase({ ...longeron, method }));
    expectClose(astrass.series[5].lambda1, lincoln.series[5].lambda1, 0.01);
    expectClose(astrass.series[5].lambda2, lincoln.series[5].lambda2, 0.002);
    const { values } = astrass.messages.find(({ code }) => code === 'toughness-tail-cut');
    expect(values).toMatchObject({ time: 1000, until: 2000 });
    expectClose(values.factor, 4800, 0.02);
  });
});

describe('suspect inputs', () => {
  it.each(['longeron', 'longeron-inspected', 'wing-spar'])('are not seen in %s', (name) => {
    expect(messagesOf(fixtureCase(name), 'suspect')).toEqual([]);
  });

  it.each([
    ['suspect-sizes', { growth: { points: scaled(longeron.growth.points, 1, 1e-3) } }],
    ['suspect-table-ranges', { geometry: { points: scaled(longeron.geometry.points, 0, 1e-3) } }],
    [
      'suspect-geometry',
      {
        geometry: {
          points: [
            [1.43, 1.12],
            [5, 1.2],
            [34, 6],
          ],
        },
      },
    ],
    ['suspect-flaw', { initialFlaw: { type: 'weibull', shape: 1.12, scale: 0.0000891 } }],
    ['suspect-gumbel', { maxStress: { type: 'gumbel', location: 8.6, scale: 71.9 } }],
    ['suspect-toughness-scatter', { toughness: { type: 'normal', mean: 4.29, sd: 36.7 } }],
    ['suspect-magnitude', { toughness: { type: 'normal', mean: 1160, sd: 100 } }],
    ['suspect-flight-length', { flightHours: 43 }],
    ['suspect-fine-pod', { inspections: [{ time: 10, pod: { type: 'lognormal', median: 0.0015, sigma: 0.5 } }] }],
    ['suspect-fine-pod', { plan: { limit: 1e-7, pod: { type: 'lognormal', median: 0.0015, sigma: 0.5 } } }],
    ['suspect-coarse-pod', { inspections: [{ time: 10, pod: { type: 'lognormal', median: 60, sigma: 0.5 } }] }],
    ['mixed-units', { units: { length: 'mm', stress: 'ksi' } }],
    ['inspection-after-life', { inspections: [{ time: 7000, pod }] }],
    ['all-failed', { serviceLife: 1e6, method: 'conditional' }],
    ['cumulative-overstates', { serviceLife: 1e6 }],
  ])('get %s', (code, changes) => {
    expect(messagesOf({ ...longeron, ...changes }, code)).not.toEqual([]);
  });
});

describe('bad input', () => {
  it.each([
    [{ flighthours: 1 }, 'flighthours: There is no such field'],
    [{ flightHours: '1,2' }, 'flightHours: "1,2" is not a number'],
    [{ serviceLife: undefined }, 'serviceLife: A value is needed'],
    [{ kind: 'risc' }, 'kind: Choose one of: risk'],
    [{ initialFlaw: { type: 'gamma' } }, 'initialFlaw.type: Choose one of: weibull, lognormal, table'],
    [
      {
        growth: {
          points: [
            [0, 2],
            [10, 1],
            [20, 3],
          ],
        },
      },
      'growth.points[1][1]: This must not be below the 2',
    ],
    [
      {
        growth: {
          points: [
            [0, 1],
            [0, 2],
          ],
        },
      },
      'growth.points[1][0]: This must be above the 0',
    ],
    [{ growth: { points: [[0, 1], [5], [6, 2]] } }, 'growth.points[1]: Each row needs exactly two numbers'],
    [
      {
        growth: {
          points: [
            [0, 1],
            [5, 1],
            [6, 9],
          ],
        },
      },
      'growth.fitUpTo: The first sizes are equal',
    ],
    [{ geometry: { points: [] } }, 'geometry.points: Too few entries'],
    [{ criticalSize: 40 }, 'criticalSize: This is beyond the growth table, which ends at 33.999'],
    [{ method: 'astrass', inspections: [{ time: 1, pod }] }, 'Use the lincoln or the conditional method'],
    [{ inspections: Array(501).fill({ time: 1, pod }) }, 'inspections: Too many entries: the limit is 500'],
  ])('is refused with its place and mend: %#', (changes, text) => {
    expect(() => runCase({ ...longeron, ...changes })).toThrow(text);
  });
});

describe('output times', () => {
  it('are 200 even steps and each inspection by default', () => {
    const times = runCase(exponentialCase({ inspections: [{ time: 1234.5, pod }] })).series.map(({ time }) => time);
    expect(times).toHaveLength(202);
    expect([times[0], times[1], times.at(-1)]).toEqual([0, 25, 5000]);
    expect(times).toContain(1234.5);
  });

  it('are used as they are given, and a risk under the floor is 10⁻²⁸', () => {
    const { series } = runCase(exponentialCase({ times: [9000, 10, 9000] }));
    expect(series.map(({ time }) => time)).toEqual([9000, 10, 9000]);
    expect(series[1]).toEqual({
      time: 10,
      lambda1: 1e-28,
      lambda2: 1e-28,
      lambda: 1e-28,
      sfpof: 1e-28,
      cumulative: 1e-28,
    });
  });
});

it('draws the inputs that are valid while others are still missing', () => {
  const pictures = riskPictures({ ...longeron, toughness: { type: 'normal', mean: 'x' }, inspections: [{}, { pod }] });
  expect(pictures.toughness).toBeUndefined();
  expect(pictures.growth.criticalSize).toBeUndefined();
  expect(pictures.pods.map(Boolean)).toEqual([false, true]);
  expectClose(riskPictures(longeron).geometry.criticalSize, 19.186, 1e-4);
});
