import { exponential, exponentialRisk, hazardAt, levelFactor, type Probe } from './probe';

const { rate, input } = exponential;

/** F of a new part after so many hours of the growth table. */
const failed = (hours: number): number => Math.exp(-hazardAt(hours));
const failedBy = (time: number, events: object): number =>
  exponentialRisk({ ...events, times: [time] }).series[0].cumulative;
/** An inspection that finds the cracks above `size`, and no others. */
const sharp = (time: number, size: number): object => ({ time, pod: { type: 'ramp', from: size, to: size } });

/** Cracks above 0.5 mm are repaired to a structure in which they grow twice as fast. */
export const repairsBySize = {
  configurations: [
    {
      name: 'fast',
      flaw: input.initialFlaw,
      growth: { points: input.growth.points.map(([time, size]) => [time / 2, size]) },
    },
  ],
  repairs: [{ upTo: 0.5, to: 'as-built' }, { to: 'fast' }],
};
const modified = (time: number, cracks: string): object => ({
  ...repairsBySize,
  modifications: [{ time, to: 'fast', cracks }],
});

/** Each kind of event, in a closed form. */
export const lifeProbes: Omit<Probe, 'basis' | 'tolerance'>[] = [
  {
    name: 'testUsage',
    expected: () => failed(1000 + 1.5 * 500),
    result: () => failedBy(1500, { usage: [{ from: 1000, severity: 1.5 }] }),
  },
  {
    name: 'testLoadLimit',
    expected: () => -Math.expm1(-(200 * Math.exp((70 - 120) / 5) + 300 * Math.exp((66 - 120) / 4.8)) / 1.25),
    result: () =>
      failedBy(500, {
        method: 'conditional',
        toughness: { type: 'normal', mean: 30, sd: 0 },
        geometry: levelFactor(0.25),
        usage: [{ from: 200, maxStress: { type: 'gumbel', location: 66, scale: 4.8 } }],
      }),
  },
  {
    name: 'testRepairs',
    expected: () => {
      const large = Math.exp(-((5 * Math.exp(-rate * 1000)) ** 1.1));
      return large * failed(2 * 1500) + (1 - large) * failed(1500);
    },
    result: () => failedBy(2500, { ...repairsBySize, inspections: [sharp(1000, 0)] }),
  },
  {
    name: 'testCracksRemoved',
    expected: () => failed(3000) + (1 - failed(3000)) * failed(2 * 1550),
    result: () => failedBy(4550, modified(3000, 'removed')),
  },
  {
    name: 'testCracksKept',
    expected: () => failed(1000 + 2 * 900),
    result: () => failedBy(1900, { ...modified(1000, 'kept'), method: 'conditional' }),
  },
  {
    // At 3,000 h a share of 1/e is above 2 mm, and only those can fail by 4,500 h.
    name: 'testClear',
    expected: () => (0.1 * (failed(4500) - failed(3000))) / (1 - Math.exp(-1) + 0.1 * (Math.exp(-1) - failed(3000))),
    result: () => failedBy(4500, { inspections: [{ ...sharp(3000, 2), probability: 0.9, findings: [] }] }),
  },
  {
    name: 'testFinding',
    expected: () => failed(2 * 1400),
    result: () => failedBy(4400, { ...repairsBySize, inspections: [{ ...sharp(3000, 2), findings: [{ size: 3 }] }] }),
  },
  {
    name: 'testFlown',
    expected: () => (failed(4500) - failed(4000)) / (1 - failed(4000)),
    result: () => failedBy(4500, { flown: 4000 }),
  },
];
