import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { seededUniform } from '../../numerics/random';
import type { Progress } from '../../progress';
import type { RiskCase } from '../schema';
import { speedSampler } from './draws';
import { Lives, type Tally } from './lives';
import type { CheckSettings } from './schema';

/** Independent repeats of the whole simulation. Their scatter gives the band. */
const ROUNDS = 32;
export const CONFIDENCE = 0.999;

export interface Estimate {
  time: number;
  cumulative: number;
  /** The half-width of the confidence interval of ln F; infinite where no life failed. */
  spread: number;
  effectiveLives: number;
}

export interface Simulation {
  seed: number;
  /** As many as were asked for, rounded up to fill the rounds. */
  lives: number;
  estimates: Estimate[];
}

function estimatesFrom(rounds: Tally[], times: number[]): Estimate[] {
  // Bonferroni's inequality makes the intervals hold at all the times together.
  const quantile = tQuantile(1 - (1 - CONFIDENCE) / (2 * times.length), ROUNDS - 1);
  const total = (term: (round: Tally) => number): number => rounds.reduce((sum, round) => sum + term(round), 0);
  return times.map((time, i) => {
    const sum = total(({ sums }) => sums[i]);
    const squares = total((round) => round.squares[i]);
    if (squares === 0) return { time, cumulative: 0, spread: Infinity, effectiveLives: 0 };
    const mean = sum / ROUNDS;
    const variance = total(({ sums }) => (sums[i] / mean - 1) ** 2) / (ROUNDS - 1);
    const spread = quantile * Math.sqrt(variance / ROUNDS);
    return { time, cumulative: Math.min(1, mean), spread, effectiveLives: (sum * sum) / squares };
  });
}

/** F at these times under the `conditional` model, from simulated lives with the case's listed inspections. */
export function simulate(
  input: RiskCase,
  times: number[],
  { seed, lives }: Required<CheckSettings>,
  progress: Progress,
): Simulation {
  const random = seededUniform(seed);
  const population = new Lives(input, times, random);
  const drawSpeed = speedSampler(input.growthScatter);
  const batches = input.growthScatter ? Math.ceil(Math.sqrt(lives / ROUNDS) / 4) : 1;
  const batchLives = Math.ceil(lives / ROUNDS / batches);

  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const tally = { sums: new Float64Array(times.length), squares: new Float64Array(times.length) };
    const offset = random();
    for (let batch = 0; batch < batches; batch++) {
      const pulse: Progress = (share) => {
        progress((round + (batch + share) / batches) / ROUNDS);
      };
      pulse(0);
      const { value: speed, weight } = drawSpeed((batch + offset) / batches);
      population.fly({ lives: batchLives, speed, probability: weight / batches }, tally, pulse);
    }
    return tally;
  });
  return { seed, lives: ROUNDS * batches * batchLives, estimates: estimatesFrom(rounds, times) };
}
