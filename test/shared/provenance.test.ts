import { expect, test } from 'vitest';
import { flaggedInputs } from '../../src-shared/project/provenance';

test('flagged inputs are found at any depth, finished or not', () => {
  const draft = {
    growth: { points: [[0, null]], source: { status: 'illustrative', note: 7 } },
    toughness: { source: { note: 'Coupon tests' } },
    inspections: [{ pod: null }, { pod: { source: { status: 'synthetic' } } }],
  };
  expect(flaggedInputs(draft)).toEqual([
    { path: ['growth'], status: 'illustrative' },
    { path: ['inspections', 1, 'pod'], status: 'synthetic' },
  ]);
});

test('anything else under `source` flags nothing', () => {
  expect(flaggedInputs({ growth: { source: { status: 'measured' } }, geometry: { source: 'synthetic' } })).toEqual([]);
});
