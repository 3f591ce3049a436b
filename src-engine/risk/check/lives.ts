import { detection, type Detection } from '../../distributions/pod';
import { Crack } from '../../fracture/crack';
import type { RiskCase } from '../schema';
import { flawSampler, toughnessSampler, type Sampler } from './draws';
import { loadHazard, type LoadHazard } from './load-hazard';

/** A moment of a life at which F is read, or at which an inspection is made. Both have one shape, for speed. */
type Stop = { time: number; reading: number; detection: null } | { time: number; reading: -1; detection: Detection };

/** For each reading, the sum of what the cracks add to F, and the sum of its squares. */
export interface Tally {
  sums: Float64Array;
  squares: Float64Array;
}

/** Lives that share a speed of growth, and stand together for this probability. */
export interface Batch {
  lives: number;
  speed: number;
  probability: number;
}

const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
const FEWEST_REPAIRS = 16;
/** A crack that stands for less probability than this is followed no further. */
const SPENT = 1e-40;

/**
 * Follows lives from their first flaw through every inspection. No dice are thrown for loads or findings: a crack
 * carries a probability, and gives up the share that breaks and the share that is found. What an inspection finds in a
 * whole batch goes on as new cracks, with a repair flaw and a fresh toughness each.
 */
export class Lives {
  private readonly crack: Crack;
  private readonly hazard: LoadHazard;
  private readonly initialFlaw: Sampler;
  private readonly repairFlaw: Sampler;
  private readonly toughness: Sampler;
  private readonly stops: Stop[];
  /** The cracks drawn at each inspection, for each life. All inspections together draw at most two. */
  private readonly repairShare: number;

  constructor(
    input: RiskCase,
    times: number[],
    private readonly random: () => number,
  ) {
    this.crack = new Crack(input);
    this.hazard = loadHazard(input, this.crack);
    this.initialFlaw = flawSampler(input.initialFlaw);
    this.repairFlaw = flawSampler(input.repairFlaw ?? input.initialFlaw);
    this.toughness = toughnessSampler(input.toughness);
    const end = Math.max(...times);
    const inspections = (input.inspections ?? [])
      .filter(({ time }) => time < end)
      .map(({ time, pod, probability }): Stop => ({ time, reading: -1, detection: detection(pod, probability) }));
    this.repairShare = Math.min(1, 2 / inspections.length);
    const readings = times.map((time, reading): Stop => ({ time, reading, detection: null }));
    // The sort is stable, so F at an inspection's time is read just before it.
    this.stops = [...readings, ...inspections].sort((a, b) => a.time - b.time);
  }

  /** Adds the batch's failures to the tally. `pulse` is called before each set of cracks, with the share done. */
  fly(batch: Batch, tally: Tally, pulse: (share: number) => void): void {
    const found = new Float64Array(this.stops.length);
    const repairs = Math.max(FEWEST_REPAIRS, Math.round(batch.lives * this.repairShare));
    this.flyFrom(0, this.initialFlaw, batch, found, tally);
    // An inspection finds only what was born before it, so each sum is complete when its turn comes.
    found.forEach((probability, stop) => {
      if (probability === 0) return;
      pulse(stop / found.length);
      this.flyFrom(stop + 1, this.repairFlaw, { lives: repairs, speed: batch.speed, probability }, found, tally);
    });
  }

  /** Cracks born just before the stop `first`, spread evenly over flaw and toughness by a lattice placed at random. */
  private flyFrom(first: number, flaw: Sampler, batch: Batch, found: Float64Array, tally: Tally): void {
    const { stops, crack } = this;
    const { lives, speed, probability } = batch;
    const birth = first === 0 ? 0 : stops[first - 1].time;
    const [across, along] = [this.random(), this.random()];
    for (let life = 0; life < lives; life++) {
      const size = flaw((life + across) / lives);
      const toughness = this.toughness((along + life * GOLDEN_STEP) % 1);
      const ageAtBirth = crack.growth.ageAt(size.value);
      let intact = (probability * size.weight * toughness.weight) / lives;
      if (intact < SPENT) continue;
      let failed = 0;
      let age = ageAtBirth;
      for (let i = first; i < stops.length; i++) {
        const stop = stops[i];
        if (intact >= SPENT) {
          const later = ageAtBirth + speed * (stop.time - birth);
          const exposure = later < crack.criticalAge ? this.hazard(toughness.value, age, later) / speed : Infinity;
          const broken = -intact * Math.expm1(-exposure);
          failed += broken;
          intact -= broken;
          age = later;
        }
        if (stop.detection === null) {
          tally.sums[stop.reading] += failed;
          tally.squares[stop.reading] += failed * failed;
        } else if (intact >= SPENT) {
          const reached = crack.growth.sizeAt(age);
          found[i] += intact * stop.detection.found(reached);
          intact *= stop.detection.missed(reached);
        }
      }
    }
  }
}
