import { expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { poissonAtLeast } from '../../src-engine/numerics/poisson';
import { noProgress } from '../../src-engine/progress';
import { simulate } from '../../src-engine/risk/check/simulation';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { riskPictures } from '../../src-engine/risk/pictures';
import { expectClose, exponentialCase } from './cases';

const pod = { type: 'ramp', from: 1, to: 2 };
const aircraft = (tail, findings, changes = {}) => ({
  tail,
  flown: 1500,
  inspections: [{ time: 1400, pod, findings }],
  ...changes,
});
const fleet = (point, ...all) => ({ kind: 'tracking', point: exponentialCase(point), aircraft: all });
const codesOf = (input) => runCase(input).messages.map(({ code }) => code);

it.each([
  [fleet({}, aircraft('015', []), aircraft('015 ', [])), /^aircraft\[1\].tail: The tail number “015” is listed twice/],
  [fleet({ locations: 2 }, aircraft('1', [{ location: 3 }])), /findings\[0\].location: There is no location 3/],
  [fleet({}, aircraft('1', [{}, { size: 2 }])), /findings\[1\].location: .* two cracks at location 1/],
  [fleet({}, aircraft('1', [], { flown: 1000 })), /^aircraft\[0\].inspections\[0\].findings: The outcome/],
  [
    fleet({}, aircraft('1', [], { modifications: [{ time: 1, to: 'strap', cracks: 'kept' }] })),
    /^aircraft\[0\].modifications\[0\].to: No configuration is named “strap”/,
  ],
  [{ ...fleet({}, aircraft('1', [])), method: 'astrass' }, /^method: The astrass scheme/],
  [fleet({ method: 'astrass' }, aircraft('1', [])), /^point.method: The astrass scheme/],
  [
    fleet({ sizingError: 0.01 }, aircraft('1', []), aircraft('3D1', [{ size: 0.1 }])),
    /^aircraft\[1\].inspections\[0\].findings: Aircraft 3D1: .* crack found at 1400 h/,
  ],
  [fleet({}, aircraft('NA', [], { flown: 90_000 })), /^aircraft\[0\].flown: Aircraft NA: .* surviving to 90000 h/],
  [exponentialCase({ method: 'astrass', growthUncertainty: 0.1 }), /^growthUncertainty: The astrass scheme/],
])('refuses what is wrong, and says where (%#)', (input, text) => {
  expect(() => runCase(input)).toThrow(text);
});

it('warns where the findings conflict with the prior, and always says how it reads them', () => {
  const cracked = ['1', '2', '3'].map((tail) => aircraft(tail, [{ size: 15 }]));
  const certain = runCase(fleet({ growthScatter: 0.3 }, ...cracked));
  expect(certain.speed).toEqual({ low: 1, median: 1, high: 1 });
  expect(certain.messages.map(({ code }) => code)).toContain('findings-conflict');
  expect(codesOf(fleet({ growthUncertainty: 0.05 }, ...cracked))).toEqual(
    expect.arrayContaining(['speed-conflict', 'tail-finding-is-unlikely']),
  );
  const quiet = codesOf(fleet({ growthUncertainty: 0.25 }, aircraft('1', [])));
  expect(quiet).toContain('findings-read-as-speed');
  expect(quiet.filter((code) => /conflict|unlikely/.test(code))).toEqual([]);
});

it('says what it leaves unused or takes on trust', () => {
  const input = fleet({ flown: 100 }, aircraft('1', undefined), aircraft('2', [], { flown: 5000 }));
  const { messages, aircraft: tails } = runCase(input);
  expect(messages.map(({ code }) => code)).toEqual(expect.arrayContaining(['point-events-unused', 'tail-beyond-life']));
  expect(messages.find(({ code }) => code === 'inspection-credited').path.slice(0, 3)).toEqual([
    'aircraft',
    0,
    'inspections',
  ]);
  expect(tails[1].limitTime).toBeNull();
});

it('learns as much from many locations as from so many aircraft, and shares the limit among them', () => {
  const point = { growthUncertainty: 0.25, growthScatter: 0.1 };
  const apart = runCase(fleet(point, aircraft('1', [{ size: 2 }]), aircraft('2', []), aircraft('3', [])));
  const together = (changes) =>
    runCase(fleet({ ...point, locations: 3, ...changes }, aircraft('1', [{ size: 2, location: 2 }])));
  const each = together({});
  expectClose(each.speed.median, apart.speed.median, 1e-9);
  expectClose(each.aircraft[0].sfpof, Math.max(...apart.aircraft.map(({ sfpof }) => sfpof)), 1e-6);
  const sfpof = { ...defaultCriteria.sfpof, appliesTo: 'control-point' };
  expectClose(together({ criteria: { ...defaultCriteria, sfpof } }).limit, each.limit / 3, 1e-12);
});

it('adds the uncertainty to the scatter in quadrature in a risk case', () => {
  const resultOf = (changes) => {
    const input = exponentialCase({ times: [1500], ...changes });
    const simulated = simulate(input, [4000], { seed: 1, lives: 1000 }, noProgress);
    return [runCase(input).series, simulated, riskPictures(input).growthScatter];
  };
  const plain = resultOf({ growthScatter: 0.25 });
  expect(resultOf({ growthScatter: 0.15, growthUncertainty: 0.2 })).toEqual(plain);
  expect(resultOf({ growthUncertainty: 0.25 })).toEqual(plain);
});

it('finds the same hour for the limit, however long the service life', () => {
  const [usual, endless] = [5000, 1e9].map(
    (serviceLife) => runCase(fleet({ serviceLife, growthUncertainty: 0.1 }, aircraft('1', []))).aircraft[0].limitTime,
  );
  expectClose(endless, usual, 0.001);
});

it('gives the Poisson tail', () => {
  expectClose(poissonAtLeast(2, 3), 1 - 4 * Math.exp(-3), 1e-12);
  expectClose(poissonAtLeast(3, 1e-9), 1e-27 / 6, 1e-6);
  expect([poissonAtLeast(0, 0), poissonAtLeast(1, 0)]).toEqual([1, 0]);
  expectClose(poissonAtLeast(1, 2000), 1, 1e-9);
});
