import { expect, test } from 'vitest';
import { fitChart } from '../../src-shared/charts/fit';
import { fitHeadline } from '../../src-shared/results/fit';
import { wordingFor } from '../../src-shared/translation';
import { fit } from '../engine/fits';

const wording = wordingFor('en');
const sizes = [0.02, 0.05, 0.07, 0.11, 0.3];
const result = fit('lognormal', { Depth: sizes }, { column: 'Depth', units: { length: 'in', stress: 'ksi' } });

test('a plot on a logarithmic axis exports the sizes themselves, under their column and unit', () => {
  const { table } = fitChart(result.plots[0], result.units, { wording, theme: 'print', size: 'full' });
  const data = table.columns.indexOf('Data');
  expect(table.columns[0]).toBe('Depth (in)');
  const plotted = table.rows.filter((row) => row[data] !== null).map(([size]) => size);
  expect(plotted).toEqual(sizes.map((size) => expect.closeTo(size, 12)));
});

test.each([
  ['Depth (mm)', 'Depth (in)'],
  ['Depth (left) [mils]', 'Depth (left) (in)'],
  ['Depth (left)', 'Depth (left) (in)'],
])('the axis of the column %s has the unit of the result alone', (column, title) => {
  const { plots, units } = fit('lognormal', { [column]: sizes }, { column, units: result.units });
  expect(fitChart(plots[0], units, { wording, theme: 'print', size: 'full' }).table.columns[0]).toBe(title);
});

test('the mean of a logarithm says which unit it was taken in', () => {
  const mu = sizes.reduce((sum, size) => sum + Math.log(size), 0) / sizes.length;
  expect(fitHeadline(result, wording)).toContain(`${wording.format.number(mu)}\u00a0ln in`);
});
