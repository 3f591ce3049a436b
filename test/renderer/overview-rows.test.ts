import { expect, it } from 'vitest';
import { sortedRows } from '../../src-renderer/overview/rows';
import { nextInspection, rankPoints } from '../../src-shared/results/ranking';

const summary = (lambda, changes = {}) => ({
  serviceLife: 5000,
  locations: 1,
  verdict: { lambda: { value: lambda } },
  inspections: [],
  ...changes,
});
const summaries = {
  lug: null,
  rib: summary(1e-7, { inspections: [{ time: 900 }] }),
  rivet: summary(1e-8, { locations: 50, inspections: [{ time: 2000 }] }),
  spar: summary(1e-9),
};
const points = Object.keys(summaries).map((name) => ({
  name,
  sections: [name, `${name} b`].map((id) => ({ id, draft: {} })),
}));
const ranked = rankPoints(points, (id) => summaries[id]);
const order = (by, reversed = false) => sortedRows(ranked, { by, reversed }).map(({ stored }) => stored.id);
const withSections = (...names) => names.flatMap((name) => [name, `${name} b`]);

it('ranks by λ over all locations, and keeps sections beneath their control point', () => {
  expect(ranked.map(({ rank }) => rank)).toEqual([1, 2, 3, null]);
  expect(order('rank')).toEqual(withSections('rivet', 'rib', 'spar', 'lug'));
  expect(order('lambda')).toEqual(withSections('rib', 'rivet', 'spar', 'lug'));
  expect(order('inspection', true)).toEqual(withSections('rivet', 'rib', 'spar', 'lug'));
});

it('tells a listed inspection from a planned one, and from a replacement', () => {
  const next = (times, plan) => nextInspection(summary(1, { inspections: times.map((time) => ({ time })), plan }));
  expect(next([900, 2000], { times: [2000], endOfLife: null })).toEqual({ time: 900, origin: 'listed' });
  expect(next([2000], { times: [2000], endOfLife: 2400 })).toEqual({ time: 2000, origin: 'planned' });
  expect(next([], { times: [], endOfLife: 700, conclusion: 'end-of-life' })).toEqual({
    time: 700,
    origin: 'replacement',
  });
  expect(next([], { times: [], endOfLife: 700, conclusion: 'step-too-long' })).toEqual({ time: 700, origin: 'limit' });
  expect(next([6000], undefined)).toBeNull();
});
