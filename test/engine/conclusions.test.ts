import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { expectClose, fixtureCase } from './cases';
import { randomCase, randomPod } from './random-case';

const base = fixtureCase('plan');
const find = ({ messages }, code) => messages.find((message) => message.code === code);
const applying = (appliesTo) => ({ ...defaultCriteria, sfpof: { ...defaultCriteria.sfpof, appliesTo } });

describe('a plan', () => {
  it('has one conclusion, which its numbers bear out', () => {
    const plans = fc.record({
      limit: fc.constantFrom(1e-9, 1e-7, 1e-5, 1e-3),
      pod: randomPod,
      step: fc.constantFrom(undefined, 25, 1500),
      minInterval: fc.constant(400),
    });
    const seen = new Set();
    const property = (drawn, wanted, locations) => {
      const result = runCase({ ...drawn, plan: wanted, locations, criteria: applying('control-point') });
      const { plan, verdict, curve, serviceLife } = result;
      const { conclusion, heldUntil, endOfLife, times, regular } = plan;
      const limit = wanted.limit / locations;
      seen.add(conclusion);
      const said = result.messages.filter(({ code }) => /^plan-(?!not-regular|limit-shared)/.test(code));
      expect(said.map(({ code }) => code)).toEqual(conclusion === 'holds' ? [] : [`plan-${conclusion}`]);
      expect(said.at(0)?.values.time ?? heldUntil).toBe(heldUntil);
      expect(curve.filter(({ time, sfpof }) => time < heldUntil && sfpof > 1.01 * limit)).toEqual([]);
      if (conclusion === 'holds' || conclusion === 'not-needed') {
        expect([heldUntil, endOfLife, times.length > 0]).toEqual([serviceLife, null, conclusion === 'holds']);
        expect(verdict.sfpof.value).toBeLessThan(1.001 * limit);
      } else expect(verdict.sfpof.value).toBeGreaterThan(0.999 * limit);
      if (conclusion === 'passed-earlier')
        expect(heldUntil).toBeLessThanOrEqual(Math.max(...drawn.inspections.map(({ time }) => time)));
      if (said.some(({ text }) => text.includes('replaced'))) {
        expect([heldUntil, regular]).toEqual([endOfLife, null]);
        expect(endOfLife - result.inspections.at(-1).time).toBeLessThan(wanted.minInterval);
      }
    };
    fc.assert(fc.property(randomCase, plans, fc.constantFrom(1, 20), property), {
      seed: 7,
      numRuns: 30,
      endOnFailure: true,
    });
    expect(seen.size).toBeGreaterThan(4);
  });

  it('says nothing else once the listed inspections pass the limit', () => {
    const inspections = [{ time: base.serviceLife - 1, pod: base.plan.pod }];
    const { plan, messages, crossings } = runCase({ ...base, inspections });
    expect(messages.map(({ code }) => code).filter((code) => code.startsWith('plan'))).toEqual(['plan-passed-earlier']);
    expectClose(plan.heldUntil, crossings[0].time, 1e-6);
  });

  it('blames a step that is too coarse for a later inspection', () => {
    expect(runCase({ ...base, plan: { ...base.plan, step: 3000 } }).plan).toMatchObject({
      times: [3000],
      conclusion: 'step-too-long',
    });
  });

  it('holds each location to its share of the limit', () => {
    const shared = runCase({ ...base, locations: 10, criteria: applying('control-point') });
    expect(shared.plan.times).toEqual(runCase({ ...base, plan: { ...base.plan, limit: 1e-7 / 10 } }).plan.times);
    expect(find(shared, 'plan-limit-shared').values).toMatchObject({ limit: 1e-7, sharers: 10 });
    expect(runCase({ ...base, locations: 10 }).plan).toEqual(runCase(base).plan);
  });

  it('prices the conditional method’s failures beside Lincoln’s', () => {
    const costs = { inspection: 0, repair: 0, failure: 1e6 };
    const { times, conditional } = runCase({ ...base, method: 'lincoln', plan: { ...base.plan, costs } }).plan;
    const { pod, probability } = base.plan;
    const inspections = times.map((time) => ({ time, pod, probability }));
    const { verdict } = runCase({ ...base, method: 'conditional', plan: undefined, inspections });
    expectClose(conditional.expectedCost, 1e6 * verdict.cumulative.value, 2e-3);
  });
});

it('warns once of inspections at one hour', () => {
  const at = (...times) =>
    runCase({ ...base, plan: undefined, inspections: times.map((time) => ({ time, pod: base.plan.pod })) }).messages;
  const coinciding = (messages) => messages.filter(({ code }) => code === 'inspections-coincide');
  expect(coinciding(at(3000, 2000, 3000, 3000))).toMatchObject([{ path: ['inspections', 2, 'time'] }]);
  expect(coinciding(at(3000, 2000))).toEqual([]);
});

it('gives the share that fails beside a large F of Lincoln’s, and never calls that F failures', () => {
  const input = { ...fixtureCase('longeron'), serviceLife: 9000, times: undefined };
  const lincoln = runCase({ ...input, method: 'lincoln' });
  const { time, percent } = find(lincoln, 'cumulative-overstates').values;
  const conditional = runCase({ ...input, method: 'conditional', times: [time] });
  expectClose(percent, 100 * conditional.series[0].cumulative, 6e-3);
  expectClose(lincoln.conditionalCumulative, conditional.verdict.cumulative.value, 1e-3);
  expect(find(lincoln, 'all-failed')).toBeUndefined();
  expect(conditional).not.toHaveProperty('conditionalCumulative');
  expect(runCase({ ...input, serviceLife: 3000 })).not.toHaveProperty('conditionalCumulative');
});

describe('a flat start of the growth table', () => {
  const flat = fixtureCase('flat-start');
  const warning = (changes) => find(runCase({ ...flat, ...changes }), 'growth-starts-flat');

  it('is warned of where it decides the verdict', () => {
    expect(warning({})).toMatchObject({ level: 'warning', values: { ratio: 25 } });
    const points = flat.growth.points.toSpliced(1, 0, [200, 1.405], [350, 1.41]);
    expect(warning({ growth: { points } })).toBeDefined();
    expect(warning({ growth: { points, fitUpTo: 1.41 } })).toBeDefined();
  });

  it('is not where it decides nothing, or is not flat', () => {
    expect(warning({ serviceLife: 500 })).toBeUndefined();
    expect(warning({ growth: { points: flat.growth.points.slice(1) } })).toBeUndefined();
  });
});

describe('the verdict is never below a value of the series', () => {
  const shares = fc.array(fc.noBias(fc.integer({ min: 0, max: 1e6 })), { minLength: 40, maxLength: 40 });
  const timesOf = ({ serviceLife, inspections }, drawn) => [
    ...drawn.map((share) => (serviceLife * share) / 1e6),
    ...[0, ...inspections.map(({ time }) => time)].flatMap((time) => [time, time + 1e-4, time + 0.3]),
  ];
  const expectCovered = ({ verdict, series, serviceLife, crossings }) => {
    const within = series.filter(({ time }) => time <= serviceLife);
    for (const quantity of ['lambda', 'sfpof', 'cumulative'])
      expect(verdict[quantity].value).toBeGreaterThanOrEqual(Math.max(...within.map((point) => point[quantity])));
    for (const { quantity, limit, time } of crossings) expect(time !== null).toBe(verdict[quantity].value >= limit);
  };

  it('of a section, by any method', () => {
    const property = (drawn, method, spread) => {
      const input = { ...drawn, method, ...(method === 'astrass' && { inspections: [] }) };
      expectCovered(runCase({ ...input, times: timesOf(input, spread) }));
    };
    const methods = fc.constantFrom('lincoln', 'conditional', 'astrass');
    fc.assert(fc.property(randomCase, methods, shares, property), { seed: 3, numRuns: 18, endOnFailure: true });
  });

  it('of a path', () => {
    const property = (first, second, spread) =>
      expectCovered(runCase({ kind: 'path', sections: [{ ...first, times: timesOf(first, spread) }, second] }));
    fc.assert(fc.property(randomCase, randomCase, shares, property), { seed: 3, numRuns: 2, endOnFailure: true });
  });
});
