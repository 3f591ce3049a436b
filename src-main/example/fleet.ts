import type { Draft } from '../../src-engine/input/draft';

const aircraft = [
  ['EX-01', 4450, 180, 1],
  ['EX-02', 3700, 220, 1.15],
  ['EX-03', 3320, 240, 1],
  ['EX-04', 3050, 200, 0.9],
  ['EX-05', 2780, 260, 1.15],
  ['EX-06', 2400, 0, 1],
  ['EX-07', 1950, 250, 1],
  ['EX-08', 1200, 280, 0.9],
];

export const exampleFleet: Draft = {
  kind: 'tail-numbers',
  name: 'Invented squadron',
  data: {
    columns: ['Tail number', 'Hours flown', 'Hours a year', 'Severity'],
    rows: aircraft,
    source: { dataset: 'Tail numbers', status: 'synthetic', note: 'Invented aircraft, hours and severities.' },
  },
  tail: 'Tail number',
  hoursFlown: 'Hours flown',
  hoursPerYear: 'Hours a year',
  severity: 'Severity',
  asOf: '2026-01-01',
};
