import type { Normal } from '../../distributions/schema';
import { SMALLEST_SIZE, toughnessSampler, type Sampler } from './draws';
import type { Itinerary, Origin, Site } from './itinerary';
import type { Tally } from './tally';

/** Lives that share a speed of growth, and stand together for this probability. */
export interface Batch {
  lives: number;
  speed: number;
  probability: number;
}

/** One simulated crack. */
interface Specimen {
  site: Site;
  age: number;
  /** The probability that it stands for, unbroken and unrepaired. */
  intact: number;
}

const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
const FEWEST_REPAIRS = 16;
/** A crack that stands for less than this share of those born with it is followed no further. */
const SPENT = 1e-40;

function repairOf({ repairs }: Site, size: number): number {
  let i = 0;
  while (size > repairs[i].upTo) i++;
  return repairs[i].origin;
}

/**
 * Follows lives from their first flaw through every event. No dice are thrown for loads or findings: a crack carries a
 * probability, and gives up the share that breaks and the share that is found. A known outcome weighs each crack by its
 * chance of giving that outcome. What is repaired or replaced in a whole batch goes on as new cracks, with a flaw and a
 * fresh toughness each.
 */
export class Lives {
  private readonly toughness: Sampler;
  /** The cracks drawn at each inspection of unknown outcome, for each life. All of them together draw at most two. */
  private readonly repairShare: number;
  /** For each stop and each origin, the probability that starts anew there in the present batch. */
  private readonly births: Float64Array[];

  constructor(
    private readonly itinerary: Itinerary,
    toughness: Normal,
    private readonly random: () => number,
  ) {
    const { stops, origins } = itinerary;
    this.toughness = toughnessSampler(toughness);
    this.repairShare = Math.min(1, 2 / stops.filter(({ act }) => act.type === 'inspect').length);
    this.births = stops.map(() => new Float64Array(origins.length));
  }

  /** Adds the batch to the tally. `pulse` is called before each set of cracks, with the share done. */
  fly(batch: Batch, tally: Tally, pulse: (share: number) => void): void {
    const { stops, origins } = this.itinerary;
    this.flyFrom(0, origins[0], batch, tally);
    // A stop renews only what was born before it, so each sum is complete when its turn comes.
    this.births.forEach((born, stop) => {
      const kinds = born.reduce((count, probability) => count + Math.sign(probability), 0);
      const share = stops[stop].act.type === 'inspect' ? this.repairShare : 1;
      born.forEach((probability, origin) => {
        if (probability === 0) return;
        pulse(stop / stops.length);
        const lives = Math.max(FEWEST_REPAIRS, Math.round((batch.lives * share) / kinds));
        this.flyFrom(stop + 1, origins[origin], { lives, speed: batch.speed, probability }, tally);
      });
      born.fill(0);
    });
  }

  /** Cracks born just before the stop `first`, spread evenly over flaw and toughness by a lattice placed at random. */
  private flyFrom(first: number, { site, flaw }: Origin, { lives, speed, probability }: Batch, tally: Tally): void {
    const { stops, flown } = this.itinerary;
    const [across, along] = [this.random(), this.random()];
    for (let life = 0; life < lives; life++) {
      const size = flaw((life + across) / lives);
      const toughness = this.toughness((along + life * GOLDEN_STEP) % 1);
      const intact = (probability * size.weight * toughness.weight) / lives;
      const specimen = { site, age: site.crack.growth.ageAt(size.value), intact };
      let failed = 0;
      for (let i = first; i < stops.length && specimen.intact > SPENT * probability; i++) {
        const { hours, severity, maxStress, act } = stops[i];
        const { crack, hazard } = specimen.site;
        const pace = speed * severity;
        const later = specimen.age + pace * hours;
        const exposure =
          later < crack.criticalAge ? hazard(toughness.value, specimen.age, later, maxStress) / pace : Infinity;
        const broken = -specimen.intact * Math.expm1(-exposure);
        if (i > flown) {
          tally.failed.add(i, broken, failed);
          failed += broken;
        }
        // The difference would lose a survival that is rare.
        specimen.intact = exposure < 1 ? specimen.intact - broken : specimen.intact * Math.exp(-exposure);
        specimen.age = later;
        if (act.type !== 'pass' && specimen.intact > 0) this.meet(i, specimen, tally);
      }
    }
  }

  /** What the event at a stop does to an unbroken crack. */
  private meet(stop: number, specimen: Specimen, tally: Tally): void {
    const { act } = this.itinerary.stops[stop];
    const { site, age, intact } = specimen;
    const born = this.births[stop];
    const size = site.crack.growth.sizeAt(age);
    tally.unfailed.add(stop, intact);
    switch (act.type) {
      case 'inspect':
      case 'clear': {
        const found = intact * act.detection.found(size);
        tally.found.add(stop, found);
        if (act.type === 'inspect') born[repairOf(site, size)] += found;
        specimen.intact *= act.detection.missed(size);
        break;
      }
      case 'find': {
        const found = intact * act.detection.found(size);
        const matched = found * act.likelihood(size);
        tally.found.add(stop, found);
        tally.matched.add(stop, matched);
        born[repairOf(site, act.measured ?? size)] += matched;
        specimen.intact = 0;
        break;
      }
      case 'replace':
        born[act.origin] += intact;
        specimen.intact = 0;
        break;
      case 'move':
        specimen.site = act.site;
        if (act.site.crack !== site.crack) specimen.age = act.site.crack.growth.ageAt(Math.max(SMALLEST_SIZE, size));
    }
  }
}
