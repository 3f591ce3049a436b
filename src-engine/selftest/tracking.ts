import { evenSteps } from '../numerics/grid';
import { normalDensity } from '../numerics/normal';
import { sum } from '../numerics/statistics';
import { trackingAnalysis } from '../tracking/analysis';
import { exponential, hazardAt, solved, type Probe } from './probe';

const UNCERTAINTY = 0.2;

/** The share of the flaws that have passed 2 mm, and 20 mm, by this time at the speed e^θ. */
const detectable = (time: number, theta: number): number =>
  Math.exp(-((20 * Math.exp(-exponential.rate * time * Math.exp(theta))) ** 1.1));
const failed = (time: number, theta: number): number => Math.exp(-hazardAt(time * Math.exp(theta)));

/** The median of the prior times the chance of one crack in two inspections, by a plain sum. */
function medianSpeed(): number {
  const thetas = evenSteps(-1.5, 1.5, 30_000);
  const weights = thetas.map(
    (theta) =>
      normalDensity(theta / UNCERTAINTY) *
      (detectable(2000, theta) - failed(2000, theta)) *
      (1 - detectable(1800, theta)),
  );
  let left = sum(weights) / 2;
  return Math.exp(thetas[weights.findIndex((weight) => (left -= weight) <= 0)]);
}

const inspected = (tail: string, time: number, findings: object[]): object => ({
  tail,
  flown: time,
  inspections: [{ time, pod: { type: 'ramp', from: 2, to: 2 }, findings }],
});

export const trackingProbe: Probe = {
  name: 'testFleetSpeed',
  basis: 'closedForm',
  tolerance: 1e-3,
  expected: medianSpeed,
  result: () =>
    solved(trackingAnalysis, {
      kind: 'tracking',
      point: { ...exponential.input, growthUncertainty: UNCERTAINTY },
      aircraft: [inspected('1', 2000, [{}]), inspected('2', 1800, [])],
    }).speed.median,
};
