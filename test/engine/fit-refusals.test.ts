import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../src-engine/messages/message';
import { fit, records, widePlate } from './fits';

const one = { column: 1 };
const trials = { size: 1, hit: 2 };
const signals = { size: 1, signal: 2, threshold: 2 };
const findings = {
  size: 1,
  time: 2,
  growth: {
    points: [
      [0, 0],
      [100, 1],
      [200, 9],
    ],
  },
};
const tested = (gauge) => ({
  loadFactor: 1,
  stressAtOneG: 18,
  testFlights: records({ nz: [1, 2, 3, 4], gauge }),
  testLoadFactor: 1,
  testStress: 2,
});

it.each([
  ['normal', { x: [1, null] }, one, 'at least 2 rows with values, and there are 1'],
  ['normal', { x: [3, 3, 3] }, one, 'All the values are equal'],
  ['normal', { x: [1, 2] }, { column: 'y' }, 'There is no column "y". The columns are: x'],
  ['normal', { x: [1, '2o'] }, one, 'Row 2, column "x": "2o" is not a number'],
  ['weibull', { x: [1, 0] }, one, 'Row 2, column "x": 0 must be above 0'],
  ['weibull', { x: [1, 2], c: [1, 1] }, { ...one, censored: 2 }, 'Every value is censored'],
  ['weibull', { x: [1, 2], c: [0, 2] }, { ...one, censored: 2 }, '"2" must be 1 or 0'],
  ['lognormal', { x: [1, 2, 2], c: [1, 0, 0] }, { ...one, censored: 2 }, 'All the values are equal'],
  ['gumbel', { x: [1, 2, 3] }, { ...one, above: 5 }, 'Only 0 of the values are above'],
  ['pod-hit-miss', { a: [1, 2, 3, 4], hit: [0, 0, 1, 1] }, trials, 'Hits and misses do not overlap'],
  ['pod-hit-miss', { a: [1, 2, 2, 4], hit: [0, 0, 1, 1] }, trials, 'Hits and misses do not overlap'],
  ['pod-hit-miss', { a: [1, 2, 3], hit: [1, 1, 1] }, trials, 'Every trial is a hit'],
  ['pod-hit-miss', { a: [1, 2, 3, 4], hit: [1, 0, 1, 0] }, trials, 'does not improve with crack size'],
  ['pod-signal', { a: [1, 2, 3], s: [-1, 2, 4] }, signals, 'Row 1 has a signal of -1'],
  ['pod-signal', { a: [1, 2, 4], s: [1, 2, 4] }, signals, 'does not converge'],
  ['growth-rate', { a: [1, 2], t: [0, 5] }, { size: 1 }, 'at least two specimens'],
  ['growth-rate', { a: [1, 2], t: [0, 5], u: [5, 0] }, { size: 1 }, 'specimen "u" does not grow'],
  ['peak-stress', { nz: [2, 3, 5] }, tested([0, 10, 20, 30]), 'no clear stress at n_z = 1'],
  ['peak-stress', { nz: [2, 3, 9] }, { ...tested([9, 16, 21, 24]), transfer: 'quadratic' }, 'does not rise'],
  ['initial-flaw', { a: [2, 0], t: [10, 10] }, findings, 'Give the detection limit'],
  ['initial-flaw', { a: [2, 0.5], t: [10, 90] }, findings, 'The curve is too fast'],
  ['growth-curve', { s: [5] }, widePlate, 'no change of stress'],
  ['growth-curve', { s: [-5, -50] }, widePlate, 'No cycle makes a crack'],
  ['growth-curve', { s: [0, 50] }, { ...widePlate, finalSize: 1e6 }, 'K/σ is known only up to'],
])('refuses with a plain reason: %s %j', (model, columns, settings, text) => {
  expect(() => fit(model, columns, settings)).toThrow(text);
});

it('leaves out only the rows that lack a value it uses, and says how many', () => {
  const { rows, messages } = fit('normal', { x: [1, null, 3, 5], other: [null, 1, 'text', null] }, one);
  expect(rows).toEqual({ used: 3, censored: 0, leftOut: 1 });
  expect(messages[0]).toMatchObject({ code: 'rows-left-out', values: { rows: 1 } });
});

it('fits one failure among survivors, and warns of a model that does not fit', () => {
  expect(
    fit('weibull', { x: [3, 9, 9, 9], c: [0, 1, 1, 1] }, { ...one, censored: 2 }).distribution.scale,
  ).toBeGreaterThan(9);
  const twoBatches = Array.from({ length: 80 }, (_, i) => 30 + 20 * (i % 2) + i / 100);
  expect(fit('normal', { x: twoBatches }, one).messages.map(({ code }) => code)).toContain('poor-fit');
});

it('gives finite numbers or a refusal for any small table', () => {
  const cell = fc.oneof(
    fc.constantFrom(0, 1, 1, 0, null),
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom(-3, 1e-9, 0.5, 1e9),
  );
  const flag = fc.constantFrom(0, 1);
  const numbers = (value) =>
    typeof value === 'object' && value
      ? Object.values(value).flatMap(numbers)
      : typeof value === 'number'
        ? [value]
        : [];
  const attempts = (data) => [
    ['normal', one],
    ['weibull', { ...one, censored: 3 }],
    ['lognormal', { ...one, censored: 3 }],
    ['gumbel', { ...one, above: 1 }],
    ['pod-hit-miss', { size: 1, hit: 3 }],
    ['pod-signal', { ...signals, floor: 1, saturation: 8 }],
    ['growth-rate', { size: 1, time: 2, specimen: 3 }],
    ['initial-flaw', { ...findings, detectionLimit: 1 }],
    ['growth-curve', { ...widePlate, stressFactor: 20 }],
    ...['linear', 'quadratic', 'power'].map((transfer) => [
      'peak-stress',
      { ...tested([]), testFlights: data, transfer },
    ]),
  ];
  const property = (rows) => {
    const data = { columns: ['a', 'b', 'c'], rows };
    for (const [model, settings] of attempts(data)) {
      try {
        expect(numbers(fit(model, { x: [] }, { ...settings, data })).every(Number.isFinite), model).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  };
  const positive = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 9 }), weight: 8 }, cell);
  fc.assert(fc.property(fc.array(fc.tuple(positive, positive, flag), { maxLength: 8 }), property), {
    seed: 3,
    numRuns: 400,
  });
});
