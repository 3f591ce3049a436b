import type { Draft } from '../../src-engine/input/draft';

const source = { status: 'synthetic', note: 'Invented, as is the whole life of this location.' };
const flaw = (scale: number): Draft => ({ type: 'weibull', shape: 1.1204, scale, source });

/** An invented life, given the POD of its inspection and the curve along which a cold-worked hole cracks. */
export const syntheticLife = (pod: Draft, coldWorkedGrowth: Draft): Draft => ({
  usage: [
    { from: 1500, name: 'Aerobatics', severity: 1.35, stressShare: 1.05 },
    { from: 3300, name: 'g limit', severity: 1.35, stressShare: 0.9 },
  ],
  inspections: [
    { time: 3000, pod, findings: [] },
    { time: 6500, pod },
  ],
  flown: 3300,
  repairs: [{ upTo: 1.2, to: 'Reamed' }, { upTo: 6, to: 'Doubler' }, { to: 'as-built' }],
  modifications: [{ time: 4000, to: 'Cold-worked', cracks: 'kept' }],
  configurations: [
    { name: 'Reamed', flaw: flaw(0.05) },
    { name: 'Doubler', flaw: flaw(0.15) },
    { name: 'Cold-worked', flaw: flaw(0.0891), growth: coldWorkedGrowth },
  ],
});
