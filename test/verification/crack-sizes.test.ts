import { expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { crackSizes } from '../../src-engine/risk/crack-sizes/crack-sizes';
import { expectClose, exponentialCase, fixtureCase, RATE } from '../engine/cases';

const sizesOf = (input) => crackSizes(input, () => {});

it('are the flaws grown along the curve, less what an inspection finds', () => {
  const grown = 0.1 * Math.exp(RATE * 2000);
  const larger = (size) => Math.exp(-((size / grown) ** 1.1));
  const inspections = [{ time: 2000, pod: { type: 'ramp', from: 1.5, to: 1.5 }, probability: 0.9 }];
  const { times, findings } = sizesOf(
    exponentialCase({ inspections, crackSizes: { times: [2000], bands: [1, 2, 4] } }),
  );
  const [{ before, after }] = times;

  expectClose(before.median, grown * Math.LN2 ** (1 / 1.1), 1e-3);
  expectClose(before.oneInTenThousand, grown * Math.log(1e4) ** (1 / 1.1), 1e-3);
  for (const [size, share] of before.exceedance.slice(0, -1)) expectClose(share, larger(size) - larger(20), 1e-3);
  for (const [size, share] of after.exceedance.filter(([each]) => each > 2 && each < 19)) {
    expectClose(share, 0.1 * (larger(size) - larger(20)), 1e-3);
  }
  const [none, ...chances] = findings[0].bands.map(({ chance }) => chance);
  expect(none).toBe(0);
  [
    [1.5, 2],
    [2, 4],
    [4, 20],
  ].forEach(([from, to], i) => expectClose(chances[i], 0.9 * (larger(from) - larger(to)), 1e-3));
});

it.each([0, 0.15])('add up to the share that the result finds, with a scatter of %s', (growthScatter) => {
  const input = { ...fixtureCase('longeron-inspected'), method: 'conditional', growthScatter };
  const { findings, times } = sizesOf(input);
  expect(times.map(({ time, after }) => [time, Boolean(after)])).toEqual([
    [3500, true],
    [5500, true],
    [9000, false],
  ]);
  runCase(input).inspections.forEach(({ found }, i) => expectClose(findings[i].found, found, 1e-3));
});
