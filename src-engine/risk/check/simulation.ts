import { seededUniform } from '../../numerics/random';
import type { Progress } from '../../progress';
import { growthSpread, type RiskCase } from '../schema';
import { speedSampler } from './draws';
import { estimatesFrom, type Estimates } from './estimates';
import { itineraryOf } from './itinerary';
import { Lives } from './lives';
import type { CheckSettings } from './schema';
import { emptyTally } from './tally';

/** Independent repeats of the whole simulation. Their scatter gives the band. */
const ROUNDS = 32;

export interface Simulation extends Estimates {
  seed: number;
  /** As many as were asked for, rounded up to fill the rounds. */
  lives: number;
}

/** F at these times under the `conditional` model, and what is found up to the last, from lives with the listed events. */
export function simulate(
  input: RiskCase,
  times: number[],
  { seed, lives }: Required<CheckSettings>,
  progress: Progress,
): Simulation {
  const random = seededUniform(seed);
  const itinerary = itineraryOf(input, times);
  const population = new Lives(itinerary, input.toughness, random);
  const drawSpeed = speedSampler(growthSpread(input));
  const batches = growthSpread(input) ? Math.ceil(Math.sqrt(lives / ROUNDS) / 4) : 1;
  const batchLives = Math.ceil(lives / ROUNDS / batches);

  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const tally = emptyTally(itinerary.stops.length);
    const offset = random();
    for (let batch = 0; batch < batches; batch++) {
      const pulse: Progress = (share) => {
        progress((round + (batch + share) / batches) / ROUNDS);
      };
      pulse(0);
      const { value: speed, weight } = drawSpeed((batch + offset) / batches);
      population.fly({ lives: batchLives, speed, probability: weight / batches }, tally, pulse);
    }
    tally.failed.accumulate();
    return tally;
  });
  return { seed, lives: ROUNDS * batches * batchLives, ...estimatesFrom(rounds, itinerary) };
}
