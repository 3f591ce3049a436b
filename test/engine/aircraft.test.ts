import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { aircraftTotal } from '../../src-engine/aircraft/total';
import { hasTimeAhead, sampleAt, traceOf } from '../../src-engine/aircraft/trace';
import { runCase } from '../../src-engine/analyses';
import { noProgress } from '../../src-engine/progress';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { expectClose, exponentialCase, fixtureCase } from './cases';
import { randomCase } from './random-case';

const trace = (input) => traceOf(runCase(input), input.flightHours);
const totalOf = (...cases) => aircraftTotal({ traces: cases.map(trace), criteria: defaultCriteria }, noProgress);
const inspected = (time, changes = {}) =>
  exponentialCase({ inspections: [{ time, pod: { type: 'lognormal', median: 2, sigma: 0.5 } }], ...changes });

it('has the verdict and the crossings of its only location', () => {
  const input = inspected(3111);
  const [own, total] = [runCase(input), totalOf(input)];
  expectClose(total.verdict.lambda.value, own.verdict.lambda.value, 1e-9);
  own.crossings.forEach(({ time }, i) => {
    if (time === null) expect(total.crossings[i].time).toBeNull();
    else expectClose(total.crossings[i].time, time, 1e-6);
  });
});

it('adds λ and multiplies 1 − F over all locations, on both sides of each inspection, to the shortest life', () => {
  const cases = [inspected(3111, { locations: 4 }), inspected(3517, { serviceLife: 7300 })];
  const total = totalOf(...cases);
  expect(total).toMatchObject({ serviceLife: 5000, locations: 5 });
  const points = total.curve.filter(({ time, lambda }, i) => lambda > 1e-12 && time !== total.curve[i - 1].time);
  const parts = cases.map((input) => runCase({ ...input, times: points.map(({ time }) => time) }));
  const tolerance = Math.min(0.01, total.interpolationError);
  points.forEach(({ time, lambda, cumulative }, i) => {
    const [a, b] = parts.map(({ series }) => series[i]);
    expectClose(lambda, 4 * a.lambda + b.lambda, tolerance, `λ at ${time}`);
    expectClose(cumulative, -Math.expm1(4 * Math.log1p(-a.cumulative) + Math.log1p(-b.cumulative)), tolerance);
  });
  const [before, after] = total.curve.filter(({ time }) => time === 3111);
  expectClose(
    before.lambda - after.lambda,
    4 * (runCase({ ...cases[0], times: [3111] }).series[0].lambda - parts[0].inspections[0].sfpofAfter / 1.25),
    1e-3,
  );
  expectClose(total.contributions[0].ofFailures + total.contributions[1].ofFailures, 1, 1e-12);
});

it('keeps a tiny F, and does not add up values at the floor', () => {
  const input = exponentialCase({ serviceLife: 1800, locations: 1000 });
  const total = totalOf(input);
  expect(total.verdict.cumulative.value).toBeLessThan(1e-16);
  expectClose(total.verdict.cumulative.value, 1000 * runCase(input).verdict.cumulative.value, 1e-9);
  expect(total.curve[0].cumulative).toBe(1e-28);
});

it('does not interpolate between a few output times', () => {
  expect(trace(exponentialCase({ method: 'astrass', times: [0, 2500, 5000] }))).toBeNull();
  expect(trace(exponentialCase({ method: 'astrass' }))).not.toBeNull();
});

describe('against its sections solved at the very times, the total is right to 1 % above 10⁻¹⁰', () => {
  function expectRight(cases) {
    const traces = cases.map(trace);
    const total = aircraftTotal({ traces, criteria: defaultCriteria }, noProgress);
    const starts = [0, ...cases.flatMap(({ inspections = [] }) => inspections.map(({ time }) => time))];
    const between = [
      ...Array.from({ length: 300 }, (_, i) => total.serviceLife * ((0.618034 * (i + 1)) % 1)),
      ...starts.flatMap((start) => [2.1, 5, 13].map((hours) => start + hours)),
    ].map((time) => {
      const sum = (name) => traces.reduce((s, t) => s + t.locations * sampleAt(t.samples, time, 'before')[name], 0);
      return { time, lambda: sum('lambda'), cumulative: -Math.expm1(-sum('hazard')) };
    });
    const points = [...total.curve.filter(({ time }, i) => time !== total.curve[i - 1]?.time), ...between].filter(
      ({ time }) => time <= total.serviceLife && !starts.some((start) => time > start && time < start + 2),
    );
    const parts = cases.map((input) => runCase({ ...input, times: points.map(({ time }) => time) }));
    points.forEach(({ time, lambda, cumulative }, i) => {
      const sum = (term) => parts.reduce((s, { series, locations }) => s + locations * term(series[i]), 0);
      const [rate, failed] = [sum((p) => p.lambda), -Math.expm1(sum((p) => Math.log1p(-p.cumulative)))];
      if (rate > 1e-10) expectClose(lambda, rate, 0.01, `λ at ${time}`);
      if (failed > 1e-10) expectClose(cumulative, failed, 0.01, `F at ${time}`);
    });
  }

  it.each([
    ['an inspected longeron', [fixtureCase('longeron-inspected')]],
    ['a spar at many locations', [{ ...fixtureCase('wing-spar'), locations: 500 }]],
    ['unlike lives', [fixtureCase('wing-spar'), fixtureCase('longeron-inspected'), inspected(3111, { locations: 4 })]],
    ['the published scheme', [exponentialCase({ method: 'astrass' })]],
  ])('for %s', (_, cases) => expectRight(cases), 60_000);

  it('for random pairs of control points', () => {
    const numRuns = Number(process.env.LONGERON_TOTALS ?? 3);
    fc.assert(fc.property(fc.tuple(randomCase, randomCase), expectRight), { seed: 10, numRuns, endOnFailure: true });
  }, 300_000);
});

it('judges only the time after the most hours flown, and counts every F from there', () => {
  const cases = [inspected(4500, { flown: 4700 }), inspected(4400)];
  const total = totalOf(...cases);
  const [ahead, behind] = cases.map((input) => runCase({ ...input, times: [4700, 5000] }).series);
  const hazard = ({ cumulative }) => -Math.log1p(-cumulative);
  expect(total.flown).toBe(4700);
  expectClose(
    -Math.log1p(-total.verdict.cumulative.value),
    hazard(ahead[1]) + hazard(behind[1]) - hazard(behind[0]),
    0.01,
  );
  expect(total.verdict.lambda.time).toBeGreaterThanOrEqual(4700);
  expect(total.crossings.filter(({ time }) => time !== null && time < 4700)).toEqual([]);
  expect(total.curve[0].time).toBe(0);
  expect(hasTimeAhead([cases[0], exponentialCase({ serviceLife: 4000 })].map(trace))).toBe(false);
});
