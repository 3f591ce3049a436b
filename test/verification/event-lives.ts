import { fixtureCase } from '../engine/cases';

const { configurations, repairs, ...rest } = fixtureCase('lives/repairs');
const nominal = { ...rest, method: 'conditional', inspections: [], times: [4600, 6000, 9000] };
const pod = { type: 'lognormal', median: 1.5, sigma: 0.5 };
const inspection = (time, findings?) => ({ time, pod, probability: 0.9, ...(findings && { findings }) });
const gumbel = (location, scale) => ({ type: 'gumbel', location, scale });
const modified = (to, cracks, time = 3500) => ({ configurations, modifications: [{ time, to, cracks }] });
const repaired = (...inspections) => ({ configurations, repairs, inspections });
const usage = [
  { from: 2500, severity: 1.35, maxStress: gumbel(76, 9.2) },
  { from: 5000, severity: 0.7, maxStress: gumbel(63, 6) },
];
const together = {
  ...repaired(inspection(1800, []), inspection(3000, [{ size: 1.1 }]), inspection(5000), inspection(7000)),
  usage,
  flown: 3400,
  modifications: [{ time: 5000, to: 'doubler', cracks: 'kept' }],
};
const short = { name: 'short', flaw: nominal.initialFlaw, criticalSize: 3 };

/** A life with each kind of event alone, and with all of them. */
export const eventLives = Object.entries({
  'harder usage': { usage: [{ from: 2500, severity: 1.35 }] },
  'a g limit': { usage: [{ from: 3000, maxStress: gumbel(63, 6) }] },
  'repairs by size': repaired(inspection(3500), inspection(5500)),
  'cracks removed': modified('reamed', 'removed'),
  'cracks kept': modified('doubler', 'kept'),
  'cracks kept beyond the new critical size': { ...modified('short', 'kept'), configurations: [short] },
  'hours flown': { flown: 4500 },
  'clear inspections': { inspections: [inspection(3300, []), inspection(4500, [])] },
  'a crack that was not measured': repaired(inspection(3500, [{}])),
  'a measured crack': repaired(inspection(3500, [{ size: 2.6 }])),
  'a rare finding': repaired(inspection(1000, [{ size: 6 }]), inspection(5000)),
  'every event': together,
  'every event, with scatter': { ...together, growthScatter: 0.15 },
}).map(([name, changes]) => [name, { ...nominal, ...changes }] as const);
