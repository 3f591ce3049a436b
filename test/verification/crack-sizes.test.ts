import { expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { crackSizes } from '../../src-engine/risk/crack-sizes/crack-sizes';
import { simulate } from '../../src-engine/risk/check/simulation';
import { expectClose, exponentialCase, fixtureCase, RATE } from '../engine/cases';
import { eventLives } from './event-lives';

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

it.each([
  ['every event', 3000],
  ['every event', 5000],
  ['cracks removed', 3500],
  ['cracks kept beyond the new critical size', 3500],
])('are those of simulated lives with %s, before and after %d h', (name, time) => {
  const input = new Map(eventLives).get(name);
  const [{ before, after }] = sizesOf({ ...input, crackSizes: { times: [time] } }).times;
  const rows = [before, after].map(({ exceedance }) =>
    [0.5, 1e-2, 1e-3].map((share) => exceedance.findLast(([, beyond]) => beyond > share)),
  );
  // An inspection that is hardly ever done changes nothing, and finds the share beyond its sharp limit.
  const probes = rows.map((each, i) =>
    each.map(([size]) => ({ time: time + i * 1e-6, pod: { type: 'ramp', from: size, to: size }, probability: 1e-9 })),
  );
  const inspections = [...probes[0], ...input.inspections, ...probes[1]].sort((a, b) => a.time - b.time);
  const { found } = simulate({ ...input, inspections }, [time + 1], { seed: 1, lives: 32_000 }, () => {});
  probes.flat().forEach((probe, i) => {
    const { value, spread } = found[inspections.indexOf(probe)];
    expect(spread).toBeLessThan(0.1);
    expectClose(rows.flat()[i][1], value / probe.probability, spread + 1e-3);
  });
});
