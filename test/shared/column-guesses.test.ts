import { expect, test } from 'vitest';
import { guessFitColumns, guessPurpose } from '../../src-shared/importing/column-guesses';
import { sizeUnitOf, timeUnitOf } from '../../src-shared/importing/column-headers';
import type { ColumnInfo } from '../../src-shared/importing/tables';

const column = (name: string, more: Partial<ColumnInfo> = {}): ColumnInfo => ({
  name,
  type: 'number',
  missing: 0,
  ...more,
});
const columns = (...names: string[]) => names.map((name) => column(name));

test.each([
  [['flight', 'crack'], 'growth'],
  [['block', 'a'], 'growth'],
  [['crack', 'ksig'], 'geometry'],
  [['a [mm]', 'K/σ'], 'geometry'],
  [['DŁUGOŚĆ PĘKNIĘCIA', 'β'], 'geometry'],
  [['size', 'CDF'], 'flaw'],
  [['size', 'POD %'], 'pod'],
  [['ID', 'length.inch', 'depth.inch', 'hit.miss'], 'pod-hit-miss'],
  [['CrackLength', 'CycleCount1', 'CycleCount2', 'CycleCount3', 'CycleCount4'], 'growth-rate'],
  [['Lp.', 'Nz max'], 'peak-stress'],
  [['Próbka', 'K_IC'], 'normal'],
  [['Column 1'], 'records'],
])('%j is taken for %s', (names, purpose) => {
  expect(guessPurpose(columns(...names))).toBe(purpose);
});

test.each([
  ['size in mm', 'mm'],
  ['length.inch', 'in'],
  ['a [m]', 'm'],
  ['a, MILS', 'mils'],
  ['a [µm]', undefined],
  ['a [cm]', undefined],
  ['a [10^-3 in]', undefined],
  ['crack in spar', undefined],
])('the unit of “%s” is %s', (name, unit) => {
  expect(sizeUnitOf(column(name))).toBe(unit);
});

test('flight hours are hours, and thousands of cycles are not cycles', () => {
  const units = columns('Flight hours', 'flight', 'cycles x 1000', 'time').map(timeUnitOf);
  expect(units).toEqual(['hours', 'flights', undefined, undefined]);
});

test('a fit gets what the headers give, and no unit that they do not', () => {
  const flights = [...columns('Lp.', 'nz min', 'nz max'), column('Czas', { type: 'duration' })];
  expect(guessFitColumns('peak-stress', flights)).toEqual({
    loadFactor: 'nz max',
    duration: 'Czas',
    durationUnit: 'hours',
  });
  expect(guessFitColumns('pod-signal', columns('ID', 'size', 'Test B'))).toEqual({ size: 'size', signal: 'Test B' });
  expect(guessFitColumns('normal', columns('x', 'y'))).toEqual({});
});
