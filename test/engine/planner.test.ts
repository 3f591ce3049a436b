import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { evenSteps } from '../../src-engine/numerics/grid';
import { withPlannedTimes } from '../../src-engine/risk/plan/programme';
import { expectClose, exponentialCase, fixtureCase, RATE } from './cases';
import { randomCase, randomPod } from './random-case';

const base = fixtureCase('plan');
const planned = (changes, more = {}) => runCase({ ...base, ...more, plan: { ...base.plan, ...changes } });
const codes = ({ messages }) => messages.map(({ code }) => code).filter((code) => code.startsWith('plan'));

/** The highest risk of a programme on a fine grid, from one flight after each of the times that it plans from. */
function highestRisk(input, times, end) {
  const adopted = withPlannedTimes(input, times);
  const starts = [0, ...adopted.inspections.map(({ time }) => time)];
  const from = Math.max(0, ...(input.inspections ?? []).map(({ time }) => time));
  const settled = (time) => time > from && starts.every((start) => time <= start || time >= start + input.flightHours);
  const grid = [...evenSteps(from, end, 1200), ...times].filter(settled);
  return grid.length > 0 ? Math.max(...runCase({ ...adopted, times: grid }).series.map(({ sfpof }) => sfpof)) : 0;
}

it('never lets the risk, on a fine grid, pass the limit by more than 0.1 %', () => {
  const plans = fc.record({
    limit: fc.constantFrom(1e-7, 1e-6, 1e-5),
    pod: randomPod,
    probability: fc.constantFrom(1, 0.95),
    step: fc.constantFrom(undefined, 25),
    minInterval: fc.constant(250),
  });
  let inspections = 0;
  const property = (drawn, plan) => {
    const input = { ...drawn, plan };
    const { times, endOfLife, regular } = runCase(input).plan;
    inspections += times.length;
    const end = endOfLife ?? input.serviceLife;
    if (times.length > 0 || endOfLife === null) {
      const unbroken = end - (times.at(-1) ?? 0) > 1.001 * input.flightHours ? end : times.at(-1);
      expect(highestRisk(input, times, unbroken)).toBeLessThan(1.001 * plan.limit);
    }
    if (regular) expect(highestRisk(input, regular.times, input.serviceLife)).toBeLessThan(1.001 * plan.limit);
  };
  fc.assert(fc.property(randomCase, plans, property), { seed: 4, numRuns: 25, endOnFailure: true });
  expect(inspections).toBeGreaterThan(20);
});

it('puts the first inspection where the closed form reaches the limit', () => {
  const { times } = runCase(exponentialCase({ plan: { limit: 1e-7, pod: { type: 'ramp', from: 1, to: 2 } } })).plan;
  const hazard = (200 * Math.exp(-RATE * times[0])) ** 1.1;
  expectClose((1.25 * 1.1 * RATE * hazard) / Math.expm1(hazard), 1e-7, 1e-3);
});

describe('a plan', () => {
  it('gives the series of the planned programme, which touches the limit at each inspection', () => {
    const { plan, series, inspections, verdict } = planned({});
    expect(inspections.map(({ time }) => time)).toEqual(plan.times);
    for (const time of plan.times) expectClose(series.find((point) => point.time === time).sfpof, 1e-7, 1e-3);
    expect([plan.endOfLife, verdict.sfpof.rating]).toEqual([null, 'acceptable']);
  });

  it('follows the listed inspections, and says if they come too late', () => {
    const result = planned({}, { inspections: [{ time: 4200, pod: base.plan.pod }] });
    expect(result.plan.times[0]).toBeGreaterThan(4200);
    expect(result.plan.inspections).toBe(result.plan.times.length + 1);
    expect(codes(result)).toEqual(['plan-passed-earlier']);
  });

  it('rounds each time down to its step', () => {
    const { times, regular } = planned({ step: 100 }).plan;
    expect(times[0]).toBe(3800);
    expect([...times, regular.interval].filter((time) => time % 100 !== 0)).toEqual([]);
  });

  it('has the longest regular interval that holds', () => {
    const input = { ...base, serviceLife: 7000, plan: { ...base.plan, probability: 0.8 } };
    const { regular, times } = runCase(input).plan;
    expect(regular.first).toBe(times[0]);
    expect(highestRisk(input, regular.times, 7000)).toBeLessThan(1e-7);
    const longer = regular.times
      .map((_, i) => regular.first + i * 1.005 * regular.interval)
      .filter((time) => time < 7000);
    expect(highestRisk(input, longer, 7000)).toBeGreaterThan(1e-7);
  });

  it('adds up its expected cost', () => {
    const { plan, inspections, verdict } = planned({ costs: { inspection: 10, repair: 1000, failure: 1e6 } });
    const repairs = inspections.reduce((sum, { found }) => sum + found, 0);
    expectClose(plan.expectedRepairs, repairs, 1e-3);
    expectClose(
      plan.expectedCost,
      10 * 0.95 * inspections.length + 1000 * repairs + 1e6 * verdict.cumulative.value,
      1e-3,
    );
  });

  it.each([
    ['plan-not-needed', {}, { serviceLife: 3000 }, null],
    ['plan-limit-unreachable', { limit: 1e-20 }, {}, base.flightHours],
    ['plan-pod-too-coarse', { pod: { type: 'ramp', from: 18, to: 30 } }, {}, 3880],
    ['plan-end-of-life', { probability: 0.15 }, {}, 3900],
    ['plan-step-too-long', { step: 5000 }, {}, 3876],
  ])('ends with a plain statement: %s', (code, changes, more, about) => {
    const result = planned(changes, more);
    expect(codes(result)[0]).toBe(code);
    if (about === null) expect(result.plan).toMatchObject({ times: [], endOfLife: null, regular: null });
    else expectClose(result.plan.endOfLife, about, 0.02);
  });
});
