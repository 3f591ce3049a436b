import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Itinerary } from './itinerary';
import type { Tally } from './tally';

export const CONFIDENCE = 0.999;

export interface Estimate {
  time: number;
  value: number;
  /** The half-width of the confidence interval of its logarithm; infinite where no life added to it. */
  spread: number;
  effectiveLives: number;
}

export interface Estimates {
  /** F at each time, counted from the hours flown. */
  estimates: Estimate[];
  /** The share of the unfailed that each inspection is expected to find, in order of time. */
  found: Estimate[];
}

/** One probability as each round has it. */
interface Sample {
  values: number[];
  mean: number;
  effectiveLives: number;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

function sampleOf(rounds: Tally[], name: keyof Tally, stop: number): Sample {
  const values = rounds.map((round) => round[name].sums[stop]);
  const [sum, squares] = [total(values), total(rounds.map((round) => round[name].squares[stop]))];
  return { values, mean: sum / rounds.length, effectiveLives: squares > 0 ? (sum * sum) / squares : 0 };
}

/** The rounds' failures must be accumulated. */
export function estimatesFrom(rounds: Tally[], { stops, readings, flown }: Itinerary): Estimates {
  const inspections = stops.flatMap(({ act }, stop) => ('detection' in act ? [stop] : []));
  // Bonferroni's inequality makes all the intervals hold together.
  const quantile = tQuantile(1 - (1 - CONFIDENCE) / (2 * (readings.length + inspections.length)), rounds.length - 1);
  const findings = inspections
    .filter((stop) => stops[stop].act.type === 'find')
    .map((stop) => ({ stop, ...sampleOf(rounds, 'matched', stop) }));

  /** The variance of the logarithm of a ratio is that of the difference of its terms, each over its mean. */
  const ratio = (stop: number, part: Sample, whole: Sample): Estimate => {
    const { time } = stops[stop];
    // However many cracks are drawn after a finding, they rest on the few that matched it.
    const behind = [part, whole, ...findings.filter((finding) => finding.stop < stop)];
    const effectiveLives = Math.min(...behind.map((sample) => sample.effectiveLives));
    if (effectiveLives === 0) return { time, value: 0, spread: Infinity, effectiveLives };
    const squares = part.values.map((value, i) => (value / part.mean - whole.values[i] / whole.mean) ** 2);
    const spread = quantile * Math.sqrt(total(squares) / (rounds.length - 1) / rounds.length);
    return { time, value: Math.min(1, part.mean / whole.mean), spread, effectiveLives };
  };

  const certain = { values: rounds.map(() => 1), mean: 1, effectiveLives: Infinity };
  const record = flown < 0 ? certain : sampleOf(rounds, 'unfailed', flown);
  return {
    estimates: readings.map((stop) => ratio(stop, sampleOf(rounds, 'failed', stop), record)),
    found: inspections.map((stop) => ratio(stop, sampleOf(rounds, 'found', stop), sampleOf(rounds, 'unfailed', stop))),
  };
}
