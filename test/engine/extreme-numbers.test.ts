import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { fixtureCase } from './cases';

test.each([
  ['growth', 1, 0, 5e-324, 'too-near-zero'],
  ['growth', 0, 1, 5e-324, 'too-near-zero'],
  ['geometry', 0, 0, 5e-324, 'too-near-zero'],
  ['geometry', 1, 1, 1e12, 'at-most-required'],
])('%s, row %i, column %i: %d is refused at its place', (table, row, column, value, code) => {
  const input = fixtureCase('longeron');
  input[table].points[row][column] = value;
  const problems = [expect.objectContaining({ code, path: [table, 'points', row, column] })];
  expect(() => runCase(input)).toThrow(expect.objectContaining({ problems }));
});
