import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const fixtureCase = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), 'utf8'));

export const RATE = Math.log(20) / 3000;

/** A crack that grows as e^{RATE·τ} from 1 mm to 20 mm, under loads too small to break it. */
export const exponentialCase = (changes = {}) => ({
  kind: 'risk',
  units: { length: 'mm', stress: 'MPa' },
  flightHours: 1.25,
  serviceLife: 5000,
  initialFlaw: { type: 'weibull', shape: 1.1, scale: 0.1 },
  toughness: { type: 'normal', mean: 250, sd: 0 },
  maxStress: { type: 'gumbel', location: 70, scale: 5 },
  growth: {
    points: [
      [0, 1],
      [3000, 20],
    ],
  },
  geometry: {
    points: [
      [1, 0.06],
      [20, 0.28],
    ],
  },
  ...changes,
});

/** Small probabilities are compared relatively. */
export function expectClose(actual, expected, tolerance, what = '') {
  expect(Math.abs(actual / expected - 1), `${what} ${actual} against ${expected}`).toBeLessThan(tolerance);
}
