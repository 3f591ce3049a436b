import type { Draft } from '../../src-engine/input/draft';

/** A synthetic control point with one of everything that is drawn or printed. */
export const printedCase: Draft = {
  kind: 'risk',
  controlPoint: 'Rear spar',
  section: 'a',
  units: { length: 'mm', stress: 'MPa' },
  flightHours: 0.75,
  serviceLife: 6000,
  initialFlaw: { type: 'weibull', shape: 1.1204, scale: 0.0891 },
  toughness: { type: 'normal', mean: 36.7, sd: 4.29, source: { dataset: 'Sheet coupons', note: 'Twelve specimens' } },
  maxStress: { type: 'gumbel', location: 71.9, scale: 8.6 },
  growth: {
    points: [
      [0, 0.25],
      [1000, 0.45],
      [3000, 1.5],
      [6000, 9.125],
      [8000, 30],
    ],
    source: { status: 'illustrative' },
  },
  geometry: {
    points: [
      [0.25, 0.031],
      [5, 0.15],
      [15, 0.33],
      [30, 0.71],
    ],
  },
  inspections: [{ time: 4010, probability: 0.9, pod: { type: 'lognormal', median: 1.27, sigma: 0.5 } }],
};
