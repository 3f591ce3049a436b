import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { convertDraft } from '../../src-engine/input/conversion';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { adoptingRule } from '../../src-shared/project/programme-edits';
import { expectClose, exponentialCase, fixtureCase, RATE } from './cases';

// K/σ is linear from 0.06 at 1 mm to 0.28 at 20 mm, and the toughness is 250.
const stressBreaking = (size) => 250 / (0.06 + (0.22 * (size - 1)) / 19);
const rule = { initialSize: 1.27, detectableSize: 3, limitStress: stressBreaking(10) };
const ruled = (changes = {}, more = {}) => exponentialCase({ ...more, damageTolerance: { ...rule, ...changes } });
const codes = ({ messages }) => messages.map(({ code }) => code);
const pod = { type: 'lognormal', median: 1, sigma: 0.4 };
const [FIRST, INTERVAL] = [1.27, 3].map((size) => Math.log(10 / size) / RATE / 2);

describe('the intervals', () => {
  it('are the closed form of exponential growth, below the table too', () => {
    const size = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(
        size(0.2, 2),
        size(2, 4),
        size(8, 19),
        size(1, 3),
        (initialSize, detectableSize, critical, factor) => {
          const given = { initialSize, detectableSize, limitStress: stressBreaking(critical), factor };
          const { criticalSize, first, interval } = runCase(ruled(given, { serviceLife: 1500 })).damageTolerance;
          expectClose(criticalSize, critical, 1e-9);
          expectClose(first, Math.log(critical / initialSize) / RATE / factor, 1e-9);
          expectClose(interval, Math.log(critical / detectableSize) / RATE / factor, 1e-9);
        },
      ),
      { seed: 11, numRuns: 8 },
    );
  });

  it('are those of the longeron, in any units', () => {
    const longeron = { ...fixtureCase('plan'), plan: undefined };
    const input = { ...longeron, serviceLife: 3000, damageTolerance: { ...rule, limitStress: 140 } };
    const units = { length: 'in', stress: 'ksi' };
    for (const [each, mm] of [
      [input, 1],
      [{ ...convertDraft(input, riskCaseSchema, input.units, units), units }, 25.4],
    ]) {
      const { criticalSize, first, interval } = runCase(each).damageTolerance;
      expectClose(criticalSize * mm, 10.7734, 1e-5);
      expectClose(first, 1540.04, 1e-5);
      expectClose(interval, 651.202, 1e-5);
    }
  });

  it('stop at the case’s own critical size, and are 0 with a warning from there on', () => {
    const result = runCase(ruled({ detectableSize: 6 }, { criticalSize: 6 }));
    expect(result.damageTolerance).toMatchObject({ criticalSize: 6, interval: 0, programme: null });
    expect(result.messages.find(({ code }) => code === 'rule-size-critical').path).toEqual([
      'damageTolerance',
      'detectableSize',
    ]);
  });

  it('make no programme of too many inspections, and are refused by astrass', () => {
    expect(codes(runCase(ruled({ detectableSize: 9.99 })))).toContain('rule-too-frequent');
    expect(() => runCase(ruled({}, { method: 'astrass' }))).toThrow(/damageTolerance.*lincoln.*conditional/);
  });
});

describe('the rule’s programme', () => {
  it('is flown in equivalent hours, and gives when adopted the risk that it promised', () => {
    const input = ruled(
      {},
      { usage: [{ from: 500, severity: 2 }], inspections: [{ time: 2000, pod }], serviceLife: 3000 },
    );
    const { programme } = runCase(input).damageTolerance;
    expect(programme.times[0]).toBe(Math.floor(500 + (FIRST - 500) / 2));
    expect(programme.times[1] - programme.times[0]).toBe(Math.floor(INTERVAL / 2));
    const adopted = runCase(adoptingRule(input, programme));
    expect(adopted.inspections.map(({ time }) => time)).toEqual(programme.times);
    expectClose(adopted.verdict.sfpof.value, programme.verdict.sfpof.value, 1e-6);
    expectClose(adopted.verdict.cumulative.value, programme.failureProbability, 2e-3);
  });

  it('goes on from a past inspection only if that finds the detectable size', () => {
    const after = (own) =>
      runCase(ruled({}, { serviceLife: 3000, flown: 1500, inspections: [{ time: 1200, pod: own, findings: [] }] }));
    expect(after(pod).damageTolerance.programme.times[0]).toBe(Math.floor(1200 + INTERVAL));
    const coarse = after({ ...pod, median: 8 });
    expect(coarse.damageTolerance.programme.times[0]).toBe(1500);
    expect(codes(coarse)).toContain('rule-overdue');
  });

  it('warns of a plan whose POD misses the detectable size', () => {
    const plan = { limit: 1e-3, pod: { ...pod, median: 4 } };
    expect(codes(runCase(ruled({}, { serviceLife: 2000, plan })))).toContain('rule-pod-too-coarse');
  });
});

it('gives a measured crack’s life on the tables of the structure that it is in', () => {
  const slow = {
    name: 'doubler',
    flaw: exponentialCase().initialFlaw,
    growth: {
      points: [
        [0, 1],
        [9000, 20],
      ],
    },
  };
  const life = {
    serviceLife: 3000,
    flown: 2500,
    usage: [{ from: 2000, severity: 2 }],
    configurations: [slow],
    repairs: [{ upTo: 1.5, to: 'as-built' }, { to: 'doubler' }],
    inspections: [{ time: 2000, pod, findings: [{ size: 2 }] }],
  };
  const [found, given] = runCase(ruled({ measuredSize: 4 }, life)).damageTolerance.remaining;
  expect([found.configuration, given.configuration, given.time]).toEqual(['as-built', 'doubler', 2500]);
  expectClose(found.equivalentHours, Math.log(5) / RATE, 1e-9);
  expectClose(found.factoredHours, Math.log(5) / RATE / 4, 1e-9);
  expectClose(given.flightHours, (3 * Math.log(2.5)) / RATE / 2, 1e-9);
  const unknown = { ...life, inspections: [{ time: 2000, pod }] };
  expect(runCase(ruled({ measuredSize: 4 }, unknown)).damageTolerance.remaining[0].configuration).toBe('as-built');
});
