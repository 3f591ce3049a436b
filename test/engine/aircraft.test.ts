import { expect, it } from 'vitest';
import { aircraftTotal } from '../../src-engine/aircraft/total';
import { traceOf } from '../../src-engine/aircraft/trace';
import { runCase } from '../../src-engine/analyses';
import { noProgress } from '../../src-engine/progress';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { expectClose, exponentialCase } from './cases';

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
  const tolerance = Math.min(0.02, total.interpolationError);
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
