import type { Draft } from '../../../src-engine/input/draft';

export const exampleParisStudy: Draft = {
  kind: 'paris-life',
  name: 'Edge crack in a spar cap',
  description: 'An illustration of the method of Tomaszek, Żurek and Jasztal, whose paper has no numerical example.',
  units: { length: 'mm', stress: 'MPa' },
  C: 1e-10,
  m: 3,
  geometryFactor: 1.12,
  initialSize: 1.5,
  limitSize: 15,
  flightHours: 0.75,
  spectrum: [
    { stress: 30, cycles: 25 },
    { stress: 55, cycles: 9 },
    { stress: 80, cycles: 3 },
    { stress: 110, cycles: 0.8 },
    { stress: 150, cycles: 0.1 },
  ],
  allowedRisk: 0.001,
  sources: {
    spectrum: { status: 'illustrative', note: 'Invented, not recorded.' },
    C: { status: 'illustrative', note: 'Round values of the order of an aluminium alloy’s, not measured.' },
  },
};
