import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { expectClose, fixtureCase } from '../engine/cases';
import { ordinaryCase, ordinaryLife } from '../engine/ordinary-case';
import { times } from '../engine/random';
import { largestDifference } from './plain/agreement';
import { growthOf } from './plain/curves';
import { plainSums } from './plain/sums';

// `npm run test:random` runs these in the mode "thorough".
const seeds = times(import.meta.env.MODE === 'thorough' ? 2000 : 12, (i) => i);

function expectAgreement(result, right) {
  const { size, where } = largestDifference(result, right);
  const warned = result.messages.some(({ code }) => code === 'inexact');
  expect(size, where).toBeLessThanOrEqual(warned ? 2 * result.numericalError : 1e-3);
}

/** The same curves from longer tables: with points between their own, and with points of the backward extension. */
function retabulated(input) {
  const { size, age } = growthOf(input.growth);
  const [[, first], [, second]] = input.growth.points;
  const withMiddles = (points, middleOf) =>
    points.flatMap((point, i) => (i > 0 ? [...middleOf(points[i - 1], point), point] : [point]));
  const refined = withMiddles(input.growth.points, ([from, small], [to]) =>
    small >= Math.max(second, 2 * first) ? [[(from + to) / 2, size((from + to) / 2)]] : [],
  );
  const extended = first > 0 && input.growth.interpolation === 'log';
  const prefix = extended ? [900, 500, 60, 9, 2.5].map((ratio) => [age(first / ratio), first / ratio]) : [];
  return {
    ...input,
    growth: { ...input.growth, points: [...prefix, ...refined] },
    geometry: { points: withMiddles(input.geometry.points, ([a, g], [b, h]) => [[(a + b) / 2, (g + h) / 2]]) },
  };
}

describe.each(seeds)('ordinary case %i', (seed) => {
  it('agrees with the plain sums, and with itself on longer tables, and loses no crack at an inspection', () => {
    const input = ordinaryCase(seed);
    const result = runCase(input);
    expectAgreement(result, plainSums(input));

    // At the end, a look at every other location finds half of them, if the found and the missed made up the whole.
    const look = { time: input.serviceLife, pod: { type: 'ramp', from: 0, to: 0 }, probability: 0.5 };
    const longer = runCase({ ...retabulated(input), inspections: [...input.inspections, look] });
    expectAgreement(longer, result);
    if (result.series.at(-1).cumulative < 0.999) expectClose(longer.inspections.at(-1).found, 0.5, 2e-4);
  });
});

describe.each(seeds.slice(0, Math.max(12, seeds.length / 4)))('ordinary life %i', (seed) => {
  it('agrees with the plain sums through every event, or is refused as they find it impossible', () => {
    const input = ordinaryLife(seed);
    const right = plainSums(input);
    if (right.evidence > 1e-27) expectAgreement(runCase(input), right);
    else if (right.evidence === 0) expect(() => runCase(input)).toThrow(/The model gives no chance/);
  });
});

describe('a feature on the backward extension of the growth table', () => {
  const lambdas = ({ series }) => series.map(({ lambda }) => lambda);

  it('is seen when it is the foot of a POD', () => {
    expectClose(lambdas(runCase(fixtureCase('pod-on-extension')))[2], 8.5117e-5, 2e-4);
    const result = runCase(fixtureCase('pod-three-times'));
    expectClose(lambdas(result).at(-1), 1.1903e-5, 2e-4);
    expectClose(result.inspections[1].found, 0.6052, 2e-4);
  });

  it('is seen when it is the onset of failures by load', () => {
    const [first, , , fourth] = lambdas(runCase(fixtureCase('small-flaws')));
    expectClose(first, 6.833e-25, 5e-4);
    expectClose(fourth, 4.394e-21, 5e-4);
  });
});
