import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { spedUp } from '../../src-engine/fracture/growth';
import { expectClose, fixtureCase } from '../engine/cases';
import { times } from '../engine/random';
import { largestDifference } from './plain/agreement';
import { plainSums } from './plain/sums';

function expectSame(result, right, tolerance) {
  const { size, where } = largestDifference(result, right);
  expect(size, where).toBeLessThan(tolerance);
}

describe.each(['lincoln', 'conditional'])('a life by %s', (method) => {
  const life = (name, changes = {}) => ({ ...fixtureCase(`lives/${name}`), method, ...changes });
  const nominal = life('usage', { usage: undefined, serviceLife: 6000, times: [1000, 3500, 3501, 4700, 6000] });

  it.each(['modifications'])('agrees with the plain sums: %s', (name) => {
    expectSame(runCase(life(name)), plainSums(life(name)), 5e-4);
  });

  it('keeps each toughness its exposure when the loads fall far, and when they rise far', () => {
    const stress = (share) => ({ type: 'gumbel', location: 71.9 * share, scale: 8.6 * share });
    const usage = [0.5, 1.3].map((share, i) => ({ from: 4000 + 500 * i, maxStress: stress(share) }));
    for (const sd of [0, 1.5, 4.29]) {
      const toughness = { ...nominal.toughness, sd };
      const input = { ...nominal, inspections: [], toughness, usage, times: [4005, 4400, 4505, 4800] };
      expectSame(runCase(input), plainSums(input), 1e-3);
    }
  });

  it('is the same at one severity throughout as on a table that much faster', () => {
    const faster = runCase({ ...nominal, growth: spedUp(nominal.growth, 1.35) });
    expectSame(runCase({ ...nominal, usage: [{ from: 0, severity: 1.35 }] }), faster, 2e-4);
  });

  it('is unchanged by many events that change nothing', () => {
    const twin = { name: 'twin', flaw: nominal.initialFlaw, growth: nominal.growth };
    const idle = {
      usage: times(20, (i) => ({ from: 290 * i + 3 })),
      configurations: [twin],
      modifications: [{ time: 2000, to: 'twin', cracks: 'kept' }],
    };
    expectSame(runCase({ ...nominal, ...idle }), runCase(nominal), 5e-4);
  });

  it('begins again with a new part', () => {
    const plain = { ...nominal, inspections: [] };
    const modifications = [{ time: 2000, to: 'as-built', cracks: 'removed' }];
    const [renewed] = runCase({ ...plain, modifications, times: [5000] }).series;
    expectClose(renewed.lambda, runCase({ ...plain, times: [3000] }).series[0].lambda, 2e-4);
  });

  it('keeps the cracks on a level stretch of the table through a modification', () => {
    const points = [0, 0.1, 0.1, 2, 20].map((size, i) => [1500 * i, size]);
    const look = { time: 1000, pod: { type: 'ramp', from: 0, to: 0 }, probability: 0.5 };
    const { inspections } = runCase({
      ...nominal,
      growth: { points },
      configurations: [{ name: 'other', flaw: nominal.initialFlaw, growth: nominal.growth }],
      modifications: [{ time: 900, to: 'other', cracks: 'kept' }],
      inspections: [look],
    });
    expectClose(inspections[0].found, 0.5, 1e-3);
  });

  it('is judged after the hours flown, and shows the past as it was known', () => {
    const { flown, verdict, crossings, series, curve } = runCase({ ...nominal, flown: 3600 });
    expect(flown).toBe(3600);
    expect(series.slice(0, 3).map(({ cumulative }) => cumulative)).toEqual([1e-28, 1e-28, 1e-28]);
    expect(curve[0].time).toBe(0);
    expect(Math.min(verdict.lambda.time, ...crossings.flatMap(({ time }) => time ?? []))).toBeGreaterThanOrEqual(3600);
    expect(runCase({ ...nominal, inspections: [], flown: 5000 }).verdict.decision).toMatchObject({
      status: 'past-limit',
      time: 5000,
    });
  });

  it('names the event that it finds impossible, and warns of one that is very unlikely', () => {
    const record = (pod, findings) => ({ ...nominal, inspections: [{ time: 500, pod, findings }] });
    const ramp = (from, to) => ({ type: 'ramp', from, to });
    expect(() => runCase(record(ramp(0, 0), []))).toThrow(/^inspections\[0\]\.findings: .* 500 h was clear/);
    expect(() => runCase(record(ramp(30, 31), [{}]))).toThrow(/crack found at 500 h/);
    expect(() => runCase({ ...nominal, inspections: [], flown: 1e6 })).toThrow(/^flown: .*surviving to 1000000 h/);
    const codes = (size) => runCase(record(ramp(0, 1), [{ size }])).messages.map(({ code }) => code);
    expect(codes(3)).toContain('finding-is-unlikely');
    expect(codes(0.3)).not.toContain('finding-is-unlikely');
  });
});

it('pools a long programme without changing it', () => {
  const base = { ...fixtureCase('longeron-inspected'), method: 'conditional', serviceLife: 5000, times: [4450, 5000] };
  base.toughness.sd = 2;
  const inspections = times(25, (i) => ({ ...base.inspections[0], time: 1500 + 120 * i, probability: 0.3 }));
  // A change of usage that changes nothing pools the cohorts early, so that the programme never has to.
  const early = runCase({ ...base, inspections, usage: [{ from: 3000 }] });
  expectSame(runCase({ ...base, inspections }), early, 5e-4);
});

it('lets a finding update the speed where growth scatters', () => {
  const { series } = runCase({ ...fixtureCase('lives/record-found'), method: 'lincoln' });
  expectClose(series[0].lambda, 5.04157e-8, 5e-3);
  expectClose(series[1].cumulative, 7.34132e-4, 5e-3);
});
