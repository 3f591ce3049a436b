import { expect, it } from 'vitest';
import { fitPiecewise } from '../../src-engine/numerics/piecewise-fit';
import { expectClose } from './cases';

const accuracy = { relative: 1e-5, floor: 1e-34 };

it.each([
  ['falls from a level', (x) => 1 / (1 + Math.exp(4 * x))],
  ['rises from nothing', (x) => Math.exp(-Math.exp(-x))],
])('follows a function that %s beyond the last sample of a long panel', (_, f) => {
  const fitted = fitPiecewise(f, [-1e5, 2], accuracy);
  for (const x of [-3, -1, 0.5, 1.9]) expectClose(fitted.at(x), f(x), 1e-4);
});

it('finds a narrow step between two seams, and spans the seams at which nothing happens', () => {
  const seams = Array.from({ length: 999 }, (_, i) => i + 1);
  const fitted = fitPiecewise((x) => (x > 700 && x < 701 ? 3 : 1), [0, 1000], accuracy, seams);
  expect([699.9, 700.1, 700.9, 701.1].map((x) => Math.round(1e6 * fitted.at(x)))).toEqual([1e6, 3e6, 3e6, 1e6]);
  expect(fitted.count).toBeLessThan(20);
});

it('gives two cuts no long panel in common', () => {
  const [halved, other] = [0.5, 0.57].map((cut) => fitPiecewise(() => 1, [0, 1], { ...accuracy, cut }));
  expect([halved.count, other.count]).toEqual([1, 2]);
});
