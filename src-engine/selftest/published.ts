import { fitAnalysis } from '../fitting/analysis';
import type { Interval } from '../fitting/result';
import { replacementAnalysis } from '../studies/replacement/analysis';
import type { ReplacementResult } from '../studies/replacement/result';
import { thesisAirline } from '../studies/replacement/thesis-airline';
import { oneColumn, solved, widePlate, type Probe } from './probe';

/** Five values with the mean and sd of Woch's specimens, 36.7 and 4.29 MPa√m. */
function wochIntervals(): Record<string, Interval> | undefined {
  const values = [-2, -1, 0, 1, 2].map((step) => 36.7 + (step * 4.29) / Math.sqrt(2.5));
  return solved(fitAnalysis, { ...oneColumn(values), model: 'normal' }).intervals;
}

const airline = (): ReplacementResult => solved(replacementAnalysis, thesisAirline);

/** The tolerance is one unit of the last digit printed. */
function published(name: Probe['name'], value: number, lastDigit: number, result: Probe['result']): Probe {
  return {
    name,
    basis: 'publishedValue',
    expected: () => value,
    tolerance: Number((lastDigit / value).toPrecision(2)),
    result,
  };
}

export const publishedValues: Probe[] = [
  published('testWochMean', 39.86, 0.01, () => wochIntervals()?.meanLargeSample[1]),
  published('testWochSd', 10.17, 0.01, () => wochIntervals()?.sd[1]),
  published('testRainflow', 1.5, 0, () => {
    const history = oneColumn([-2, 1, -3, 5, -1, 3, -4, 4, -2]);
    return solved(fitAnalysis, { ...history, ...widePlate }).spectrum?.levels.find(
      ({ stress }) => Math.abs(stress - 4) < 1e-6,
    )?.cycles;
  }),
  published('testBestGain', 320, 1, () => airline().unconstrained.gain),
  published('testBestRate', 5.13e-9, 1e-11, () => airline().unconstrained.failureRate),
  published('testAllowedGain', 275, 1, () => airline().constrained?.gain),
  published('testAllowedRate', 8.63e-11, 1e-13, () => airline().constrained?.failureRate),
];
