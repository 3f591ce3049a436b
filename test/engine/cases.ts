import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { exponential } from '../../src-engine/selftest/probe';

export const fixtureCase = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), 'utf8'));

export const RATE = exponential.rate;

export const exponentialCase = (changes = {}) => ({ ...structuredClone(exponential.input), ...changes });

/** Small probabilities are compared relatively. */
export function expectClose(actual, expected, tolerance, what = '') {
  expect(Math.abs(actual / expected - 1), `${what} ${actual} against ${expected}`).toBeLessThan(tolerance);
}
