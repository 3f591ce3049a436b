import { expect, test } from 'vitest';
import { GeometryCurve } from '../../src-engine/fracture/geometry';
import type { Draft } from '../../src-engine/input/draft';
import type { Point } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import type { TableRole } from '../../src-shared/importing/column-guesses';
import { convertTable } from '../../src-shared/importing/table-conversion';

const metric: Units = { length: 'mm', stress: 'MPa' };

function convert(role: TableRole, rows: number[][], choices: Draft, units = metric) {
  const taken = { rows, lines: rows.map((_, i) => i + 2), messages: [] };
  const conversion = convertTable(role, taken, { size: 'a', other: 'b', ...choices }, units);
  return { ...conversion, points: conversion.input?.points as Point[] };
}

const run = [
  [0.01, 0],
  [0.02, 100],
];
const inHours = { sizeUnit: 'mm', otherUnit: 'hours' };

test('counts become hours either way, and sizes the units of the input', () => {
  const flights = { sizeUnit: 'in', otherUnit: 'flights' };
  const expected = [
    [0, 0.254],
    [50, 0.508],
  ];
  expect(convert('growth', run, { ...flights, rate: 0.5 }).points).toEqual(expected);
  expect(convert('growth', run, { ...flights, rateAs: 'perHour', rate: 2 }).points).toEqual(expected);
});

test.each<Draft>([{ otherUnit: 'hours' }, { sizeUnit: 'mm' }, { sizeUnit: 'mm', otherUnit: 'blocks' }])(
  'nothing is assumed: %j gives no input',
  (choices) => expect(convert('growth', run, choices).input).toBeUndefined(),
);

test('K/σ goes to the root of the input’s system', () => {
  const rows = [
    [1000, 1],
    [2000, 2],
  ];
  expect(convert('geometry', rows, { sizeUnit: 'mils', otherUnit: 'rootIn' }).points[0]).toEqual([
    25.4,
    expect.closeTo(0.159374, 6),
  ]);
  expect(convert('geometry', rows, { sizeUnit: 'mm', otherUnit: 'rootMm' }).points[0][1]).toBeCloseTo(0.0316228, 7);
});

test('β becomes β√(πa), between sparse rows too', () => {
  const beta = { sizeUnit: 'mm', otherUnit: 'beta' };
  const rows = [
    [0, 1.12],
    [25.4, 1.12],
  ];
  const { points, messages } = convert('geometry', rows, beta);
  for (const size of [0.05, 1, 7, 20, 25.4]) {
    const exact = 1.12 * Math.sqrt((Math.PI * size) / 1000);
    expect(Math.abs(new GeometryCurve({ points }).factorAt(size) / exact - 1)).toBeLessThan(0.006);
  }
  expect(messages.map(({ code }) => code)).toEqual(['import-root-points']);
  const imperial = convert('geometry', rows, beta, { length: 'in', stress: 'ksi' }).points;
  expect(imperial.at(-1)).toEqual([1, expect.closeTo(1.12 * Math.sqrt(Math.PI), 9)]);
});

test('per cent become fractions', () => {
  const { input } = convert(
    'pod',
    [
      [1, 7],
      [2, 100],
    ],
    { sizeUnit: 'mm', otherUnit: 'percent' },
  );
  expect(input).toEqual({
    type: 'table',
    points: [
      [1, 0.07],
      [2, 1],
    ],
  });
});

test('the jump to fracture waits for the analyst', () => {
  const rows = [
    [1, 0],
    [1.1, 1],
    [1.3, 2],
    [190, 3],
  ];
  const open = convert('growth', rows, inHours);
  expect([open.input, open.doubts.jump?.values.line]).toEqual([undefined, 5]);
  expect(convert('growth', rows, { ...inHours, jump: 'drop' }).points).toHaveLength(3);
  expect(convert('growth', rows, { ...inHours, jump: 'keep' }).points).toHaveLength(4);
});

test('so does a repeated time', () => {
  const rows = [
    [1, 0],
    [2, 5],
    [3, 5],
    [4, 5],
  ];
  expect(convert('growth', rows, inHours).input).toBeUndefined();
  expect(convert('growth', rows, { ...inHours, repeats: 'first' }).points).toEqual([
    [0, 1],
    [5, 2],
  ]);
  expect(convert('growth', rows, { ...inHours, repeats: 'last' }).points).toEqual([
    [0, 1],
    [5, 4],
  ]);
});

test('a bad value is named by its line in the file', () => {
  const { messages } = convert(
    'growth',
    [
      [1, 0],
      [3, 5],
      [2, 9],
    ],
    inHours,
  );
  expect(messages).toMatchObject([{ code: 'must-not-fall', values: { fileLine: 4 } }]);
});
