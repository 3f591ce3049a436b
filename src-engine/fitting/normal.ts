import chiSquareQuantile from '@stdlib/stats-base-dists-chisquare-quantile';
import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { stressFactor } from '../input/column-units';
import { mean, sampleSd } from '../numerics/statistics';
import { Column, completeRows } from './columns';
import { diagnose, type Diagnostics } from './diagnostics';
import { INTERVAL_SCORE } from './estimate';
import { normalFamily } from './families';
import { standardised } from './location-scale';
import { CONFIDENCE, type FitAxis, type Interval, type ModelResult } from './result';
import type { FitOf } from './schema';

export type NormalIntervals = Record<'mean' | 'meanLargeSample' | 'sd', Interval>;

export const studentScore = (freedom: number): number => studentQuantile((1 + CONFIDENCE) / 2, freedom);

/** Student's interval of the mean, and the two that Woch uses: the large-sample one, and χ² for the sd. */
export function normalIntervals(centre: number, sd: number, count: number): NormalIntervals {
  const around = (score: number): Interval => [
    centre - (score * sd) / Math.sqrt(count),
    centre + (score * sd) / Math.sqrt(count),
  ];
  const sdAt = (probability: number): number => sd * Math.sqrt((count - 1) / chiSquareQuantile(probability, count - 1));
  return {
    mean: around(studentScore(count - 1)),
    meanLargeSample: around(INTERVAL_SCORE),
    sd: [sdAt((1 + CONFIDENCE) / 2), sdAt((1 - CONFIDENCE) / 2)],
  };
}

/** The sample mean and sd (n − 1). */
export function describeNormal(
  values: number[],
  axis: FitAxis,
): { mean: number; sd: number; intervals: NormalIntervals } & Diagnostics {
  standardised(values);
  const [location, scale, count] = [mean(values), sampleSd(values), values.length];
  const reach = studentScore(count - 1) * scale;
  const band = (score: number): Interval => {
    const margin = reach * Math.sqrt(1 / count + score ** 2 / (2 * (count - 1)));
    return [location + scale * score - margin, location + scale * score + margin];
  };
  const sample = { values, knowledge: values.map(() => 'exact' as const) };
  return {
    mean: location,
    sd: scale,
    intervals: normalIntervals(location, scale, count),
    ...diagnose(sample, { family: normalFamily, location, scale, band, paper: 'normalScore', axis }),
  };
}

export function fitNormal(fit: FitOf<'normal'>): ModelResult {
  const column = new Column(fit.data, fit.column, 'column');
  const { rows, leftOut, messages } = completeRows([column], 2);
  const factor = stressFactor('toughness', fit.stressUnit, fit.units);
  const values = rows.map((row) => factor * column.number(row));
  const measure = 'toughness';
  const { mean, sd, intervals, ...diagnostics } = describeNormal(values, { name: { column: column.name }, measure });
  const distribution = { type: 'normal', mean, sd } as const;
  return {
    rows: { used: rows.length, censored: 0, leftOut },
    distribution,
    intervals,
    parameters: [
      { name: 'mean', value: mean, measure, interval: intervals.mean },
      { name: 'meanLargeSample', value: mean, measure, interval: intervals.meanLargeSample },
      { name: 'sd', value: sd, measure, interval: intervals.sd },
    ],
    inputs: mean > 0 ? { toughness: { ...distribution, samples: rows.length } } : {},
    ...diagnostics,
    messages: [...messages, ...diagnostics.messages],
  };
}
