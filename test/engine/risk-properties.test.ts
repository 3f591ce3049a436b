import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { convertDraft } from '../../src-engine/input/conversion';
import { evenSteps } from '../../src-engine/numerics/grid';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { expectClose, fixtureCase } from './cases';
import { randomCase } from './random-case';

const check = (property, numRuns = 25) =>
  fc.assert(fc.property(randomCase, property), { seed: 20261, numRuns, endOnFailure: true });

it('gives finite, converged risks, and an F that never falls', () => {
  check((input) => {
    const { curve, numericalError, inspections } = runCase(input);
    expect(numericalError).toBeLessThan(1e-3);
    expect([...curve, ...inspections].flatMap(Object.values).every((value) => value >= 0 && value < Infinity)).toBe(
      true,
    );
    curve
      .slice(1)
      .forEach(({ cumulative }, i) => expect(cumulative).toBeGreaterThanOrEqual(curve[i].cumulative * (1 - 1e-4)));
  }, 60);
});

it('never lowers the probability of failure with more stress', () => {
  check((input) => {
    const plain = { ...input, inspections: [], times: evenSteps(0, input.serviceLife, 6) };
    const stressed = { ...plain, maxStress: { ...input.maxStress, location: 1.1 * input.maxStress.location } };
    const { criticalSize, series } = runCase(stressed);
    runCase({ ...plain, criticalSize }).series.forEach((point, i) => {
      expect(series[i].cumulative).toBeGreaterThanOrEqual(point.cumulative * (1 - 1e-4));
    });
  });
});

it('changes nothing by an inspection that is never carried out', () => {
  check((input) => {
    const times = evenSteps(0, input.serviceLife, 5);
    const idle = input.inspections.map((inspection) => ({ ...inspection, probability: 0 }));
    const [a, b] = [[], idle].map((inspections) => runCase({ ...input, times, inspections }).series);
    a.forEach((point, i) => point.cumulative > 1e-25 && expectClose(b[i].cumulative, point.cumulative, 2e-4));
  });
});

it('finds no time on a fine grid that is over a limit before its crossing, or above the peak', () => {
  check((input) => {
    const settled = (time) =>
      [{ time: 0 }, ...input.inspections].every((each) => !(time > each.time && time < each.time + 2));
    const times = evenSteps(0, input.serviceLife, 1500).filter(settled);
    const { series, crossings, verdict } = runCase({ ...input, times });
    for (const { quantity, limit, time } of crossings) {
      const early = series.filter((point) => point.time < (time ?? Infinity));
      expect(Math.max(0, ...early.map((point) => point[quantity]))).toBeLessThan(limit * 1.001);
    }
    const living = series.filter(({ cumulative }) => cumulative < 0.999);
    expect(Math.max(...living.map(({ lambda }) => lambda))).toBeLessThan(verdict.lambda.value * 1.001);
  }, 15);
});

it.each([
  { length: 'm', stress: 'MPa' },
  { length: 'in', stress: 'ksi' },
])('gives the same risk in $length and $stress', (units) => {
  const input = { ...fixtureCase('longeron-inspected'), method: 'conditional' };
  const converted = runCase({ ...convertDraft(input, riskCaseSchema, input.units, units), units });
  const original = runCase(input);
  expectClose(converted.criticalSize, original.criticalSize / (units.length === 'm' ? 1000 : 25.4), 1e-9);
  converted.series.forEach((point, i) => expectClose(point.lambda, original.series[i].lambda, 1e-6));
  expect(converted.messages.map(({ code }) => code)).toEqual(original.messages.map(({ code }) => code));
});

it('converts a toughness by the handbook factor', () => {
  const [from, to] = [
    { length: 'in', stress: 'ksi' },
    { length: 'mm', stress: 'MPa' },
  ];
  expectClose(convertDraft({ toughness: { mean: 1 } }, riskCaseSchema, from, to).toughness.mean, 1.098843, 1e-6);
});
