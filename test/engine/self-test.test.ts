import { expect, it } from 'vitest';
import { judged, selfTest } from '../../src-engine/selftest/self-test';

it('passes its closed forms, published values and simulations', () => {
  const { passed, cases } = selfTest(() => {});
  expect(cases.filter((each) => !each.passed)).toEqual([]);
  expect(new Set(cases.map(({ basis }) => basis)).size).toBe(3);
  expect(passed).toBe(true);
});

it.each([
  ['beyond its tolerance', () => 1.02e-20],
  ['not a number', () => NaN],
  ['missing', () => undefined],
  ['thrown', () => JSON.parse('{')],
])('fails a result that is %s', (_, result) => {
  expect(
    judged({ name: 'testFound', basis: 'closedForm', tolerance: 0.01, expected: () => 1e-20, result }).passed,
  ).toBe(false);
});
