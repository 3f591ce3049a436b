import type { Draft } from '../../../src-engine/input/draft';

export const exampleFleetProgramme: Draft = {
  kind: 'fleet',
  name: 'Ten aircraft',
  description:
    'The numerical example of Tretjakovs’s thesis, chapter 3. There the standard deviation of ln Q is printed as 0, which cannot be meant; 0.346 is the value of its chapter 4. The thesis prints other numbers of inspections: 6, and 7 for the minimax programme.',
  units: { length: 'mm', stress: 'MPa' },
  serviceLife: 50_000,
  aircraft: 10,
  entryInterval: 1000,
  initialSize: 0.286,
  criticalSize: 237,
  logRate: {
    mean: -8.5885,
    sd: 0.346,
    source: { note: 'Tretjakovs: the mean from chapter 3, the standard deviation from chapter 4.' },
  },
  pod: { type: 'ramp', from: 10, to: 20, source: { note: 'Tretjakovs, chapter 3.' } },
  inspectionProbability: 0.95,
  allowedProbability: 0.01,
  maxInspections: 20,
};
