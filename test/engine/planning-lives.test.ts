import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { evenSteps } from '../../src-engine/numerics/grid';
import { deletingConfiguration, renamingConfiguration } from '../../src-shared/project/life-edits';
import { adopting, choosing } from '../../src-shared/project/programme-edits';
import { expectClose, exponentialCase, fixtureCase, RATE } from './cases';

const { plan, ...longeron } = { ...fixtureCase('plan'), serviceLife: 6500 };
/** The conditional method is far quicker without scatter in the toughness. */
const toughness = { type: 'normal', mean: 25, sd: 0 };
const flaw = longeron.initialFlaw;
const slower = { points: longeron.growth.points.map(([time, size]) => [2 * time, size]) };
const configurations = [
  { name: 'reamed', flaw },
  { name: 'doubler', flaw, growth: slower },
];
const hour = (min, max) => fc.noBias(fc.integer({ min, max }));
const record = (fields) => fc.record(fields, { noNullPrototype: true });

const lives = record({
  usage: fc.uniqueArray(
    record({ from: hour(0, 6000), severity: fc.constantFrom(0.7, 1, 1.4), stressShare: fc.constantFrom(0.9, 1, 1.15) }),
    { maxLength: 3, selector: ({ from }) => from },
  ),
  modifications: fc.array(
    record({
      time: hour(2000, 6000),
      to: fc.constantFrom('as-built', 'doubler'),
      cracks: fc.constantFrom('kept', 'removed'),
    }),
    { maxLength: 1 },
  ),
  repairs: fc.constantFrom([], [{ upTo: 2, to: 'reamed' }, { to: 'doubler' }]),
  flown: fc.oneof(fc.constant(0), hour(1000, 4200)),
  inspections: fc.constantFrom([], [{ time: 1000, pod: plan.pod }]),
});

/** The highest risk on a fine grid, from the hours flown, with these inspections adopted. */
function highestRisk(input, times, end) {
  const grid = [...evenSteps(input.flown ?? 0, end, 120), ...times].filter((time) => time > (input.flown ?? 0));
  return Math.max(...runCase({ ...adopting(input, times), times: grid }).series.map(({ sfpof }) => sfpof));
}

describe('a plan through events', () => {
  it('holds its limit on random lives, once adopted, and inspects no earlier than it must', () => {
    let planned = 0;
    fc.assert(
      fc.property(lives, fc.constantFrom(undefined, 100), (life, step) => {
        const input = {
          ...longeron,
          configurations,
          ...life,
          serviceLife: 5500,
          plan: { ...plan, ...(step && { step }) },
        };
        const { times, heldUntil, regular } = runCase(input).plan;
        expect(Math.min(...times)).toBeGreaterThanOrEqual(life.flown);
        if (heldUntil > life.flown + 1) expect(highestRisk(input, times, heldUntil)).toBeLessThan(1.001e-7);
        if (regular) expect(highestRisk(input, regular.times, regular.heldUntil)).toBeLessThan(1.001e-7);
        if (times.length === 0) return;
        planned++;
        expect(highestRisk(input, [], times[0] + (step ?? 0) + 5)).toBeGreaterThan(1e-7);
      }),
      { seed: 11, numRuns: 6 },
    );
    expect(planned).toBeGreaterThan(3);
  });

  it('inspects at once where the limit is already passed, and still finds a repeat interval in whole steps', () => {
    const { times, conclusion, regular } = runCase({ ...longeron, flown: 3977, plan: { ...plan, step: 100 } }).plan;
    expect([times[0], conclusion, regular.first, regular.interval % 100]).toEqual([3977, 'holds', 3977, 0]);
  });

  it('inspects just before a harder load that would pass the limit at once', () => {
    const life = { usage: [{ from: 3500, stressShare: 1.7 }] };
    const { times, conclusion } = runCase({ ...longeron, serviceLife: 3600, ...life, plan }).plan;
    expect([times[0], conclusion]).toEqual([3500, 'holds']);
  });
});

describe('expected costs', () => {
  const costs = { inspection: 10, repair: 100, failure: 1e6, repairs: [{ to: 'doubler', cost: 7000 }] };
  const input = {
    ...longeron,
    method: 'conditional',
    toughness,
    serviceLife: 5600,
    configurations,
    flown: 2000,
    inspections: [{ time: 1500, pod: plan.pod }],
    repairs: [{ upTo: 2, to: 'reamed' }, { to: 'doubler' }],
    modifications: [
      { time: 1000, to: 'as-built', cracks: 'kept', cost: 9e5 },
      { time: 5500, to: 'doubler', cracks: 'removed', cost: 300 },
    ],
    plan: { ...plan, costs },
    planOptions: [
      { name: 'Same', pod: plan.pod, probability: 0.95, costs: { inspection: 10, repair: 100, failure: 1e6 } },
    ],
  };

  it('price each repair by its target, and each modification ahead, for a compared method too', () => {
    const result = runCase(input);
    const work = result.inspections
      .slice(1)
      .map(({ repairs: [, reamed, doubler] }) => 9.5 + 100 * reamed.found + 7000 * doubler.found);
    expect(work.length).toBeGreaterThan(0);
    expectClose(
      result.plan.expectedCost,
      work.reduce((a, b) => a + b) + 300 + 1e6 * result.verdict.cumulative.value,
      1e-3,
    );
    expectClose(result.planOptions.options[0].plan.expectedCost, result.plan.expectedCost, 1e-9);
    expect(choosing(input, 0).plan.costs).toEqual(costs);
  });

  it('follow a configuration that is renamed, and go with one that is deleted', () => {
    expect(renamingConfiguration(input, 1, 'patch').plan.costs.repairs).toEqual([{ to: 'patch', cost: 7000 }]);
    expect(deletingConfiguration(input, 1).plan.costs.repairs).toEqual([]);
  });

  it('refuse a target that is unknown, or priced twice', () => {
    const priced =
      (...names) =>
      () =>
        runCase({ ...input, plan: { ...plan, costs: { ...costs, repairs: names.map((to) => ({ to, cost: 1 })) } } });
    expect(priced('patch')).toThrow(/plan\.costs\.repairs\[0\]\.to.*patch/);
    expect(priced('reamed', 'reamed')).toThrow(/repairs\[1\]\.to.*already/);
  });
});

describe('the latest hour for a modification', () => {
  const latest = (input) => runCase({ ...input, latestModifications: {} }).latestModifications.modifications[0];
  const newPart = (more) =>
    exponentialCase({ modifications: [{ time: 100, to: 'as-built', cracks: 'removed' }], ...more });
  // With no load that breaks it, λ is the density of the flaw that reaches 20 mm then, over the unfailed share.
  const sfpof = (time) => {
    const hazard = (200 * Math.exp(-RATE * time)) ** 1.1;
    return (1.25 * 1.1 * RATE * hazard) / Math.expm1(hazard);
  };
  const crossing = evenSteps(0, 5000, 5000).findLast((time) => sfpof(time) < 1e-7);

  it('is the closed form’s crossing for a new part, if a second life reaches the end', () => {
    expect(latest(newPart({ serviceLife: 1.9 * crossing }))).toMatchObject({ conclusion: 'holds', latest: crossing });
    const short = latest(newPart({ serviceLife: 2.2 * crossing }));
    expect(short).toMatchObject({ conclusion: 'not-enough', latest: crossing });
    expectClose(short.heldUntil, 2 * crossing, 1e-3);
    expect(latest(newPart({ serviceLife: 0.9 * crossing })).conclusion).toBe('not-needed');
    const late = { flown: crossing + 50, modifications: [{ time: 4000, to: 'as-built', cracks: 'removed' }] };
    expect(latest(newPart(late)).conclusion).toBe('too-late');
  });

  it.each(['lincoln', 'conditional'])(
    'holds when adopted, and two hours later does not, with cracks kept (%s)',
    (method) => {
      const at = (time) => ({
        ...longeron,
        method,
        toughness,
        configurations,
        serviceLife: 5500,
        flown: 500,
        usage: [{ from: 1000, severity: 1.1 }],
        modifications: [{ time, to: 'doubler', cracks: 'kept' }],
      });
      const answer = latest(at(5000));
      expect(answer.conclusion).toBe('holds');
      expect(answer.heldAsListed).toBeLessThan(5000);
      expect(runCase(at(answer.latest)).verdict.sfpof.value).toBeLessThanOrEqual(1e-7);
      expect(runCase(at(answer.latest + 2)).verdict.sfpof.value).toBeGreaterThan(1e-7);
    },
  );
});
