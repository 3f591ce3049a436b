import { gaussRule } from '../../numerics/gauss';
import type { Piecewise } from '../../numerics/piecewise';
import { firstIndex } from '../../numerics/search';
import { Cohort, emptyTally, type Tally } from './cohort';
import type { Ensemble } from './ensemble';
import type { Location } from './location';
import { pooled } from './pooling';
import { sieveOf, type Technique } from './sieve';

function underestimate(cohorts: Cohort[], time: number, lostBefore: number): Tally {
  const least = { ...emptyTally(), loadLoss: Math.max(0, lostBefore) };
  for (const cohort of cohorts) cohort.underestimate(time, least);
  return least;
}

function tallyOf(cohorts: Cohort[], time: number, least: Tally): Tally {
  const tally = emptyTally();
  for (const cohort of cohorts) cohort.addFailures(time, least, tally);
  return tally;
}

/**
 * Locations whose cracks all grow at one speed. Where a method takes `least`, that is a tally beside which a small
 * share of this population's does not matter; by default, its own.
 */
export class Population implements Ensemble {
  private constructor(
    readonly location: Location,
    /** The start of service, and each inspection so far. */
    readonly births: number[],
    readonly cohorts: Cohort[],
    /** The failures that the cohorts no longer account for. */
    private readonly settled: Pick<Tally, 'sizeLoss' | 'loadLoss'>,
    /** All that loads had broken by the start. */
    private readonly openingLoss = 0,
  ) {}

  static atEntry(location: Location): Population {
    const { density, critical } = location.initial;
    const cohort = new Cohort(location, { born: 0, generation: 0, flaws: location.initial }, density);
    return new Population(location, [0], [cohort], { sizeLoss: critical, loadLoss: 0 });
  }

  get start(): number {
    return this.births[this.births.length - 1];
  }

  /** A cheap tally that is near the true one, and mostly below it. */
  least(time: number): Tally {
    return underestimate(this.cohorts, time, this.settled.loadLoss);
  }

  tally(time: number, least = this.least(time)): Tally {
    const tally = tallyOf(this.cohorts, time, least);
    tally.sizeLoss += this.settled.sizeLoss;
    tally.loadLoss += this.settled.loadLoss;
    return tally;
  }

  firstFlight(least = this.least(this.start + this.location.flightHours)): Tally {
    const { start, cohorts } = this;
    const { flightHours } = this.location;
    const older = cohorts.filter(({ born }) => born < start);
    // The flow of newborn cracks has no bound, but what they lose in the flight is known outright.
    const newborn = cohorts.filter(({ born }) => born === start);
    const inFlight = tallyOf(newborn, start + flightHours, { ...least, loadLoss: least.loadFlow * flightHours });
    const tally = {
      sizeFlow: inFlight.sizeLoss / flightHours,
      loadFlow: inFlight.loadLoss / flightHours,
      sizeLoss: this.settled.sizeLoss,
      loadLoss: this.openingLoss,
    };
    const { nodes, weights } = gaussRule(2);
    nodes.forEach((node, i) => {
      const { sizeFlow, loadFlow } = tallyOf(older, start + (flightHours * (1 + node)) / 2, least);
      tally.sizeFlow += (weights[i] / 2) * sizeFlow;
      tally.loadFlow += (weights[i] / 2) * loadFlow;
    });
    return tally;
  }

  sizeFlow(time: number): number {
    return this.cohorts.reduce((sum, cohort) => sum + cohort.sizeFlow(time), 0);
  }

  jumpsUntil(end: number): number[] {
    const { crack, speed } = this.location;
    const { kinks } = crack.growth;
    return this.births.flatMap((born) => {
      const arrival = (age: number): number => born + (crack.criticalAge - age) / speed;
      const firstBefore = (time: number): number => firstIndex(kinks.length, (i) => arrival(kinks[i]) <= time);
      return kinks.slice(firstBefore(end), firstBefore(this.start)).map(arrival);
    });
  }

  survivors(time: number): number {
    return this.cohorts.reduce((sum, cohort) => sum + cohort.survivors(time), 0);
  }

  survivorsByPanel(time: number, weight: Piecewise): Float64Array {
    const sums = new Float64Array(weight.count);
    for (const cohort of this.cohorts) cohort.survivors(time, weight, sums);
    return sums;
  }

  inspect(
    time: number,
    technique: Technique,
    least = this.least(time),
  ): { before: Tally; repaired: number; after: Population } {
    const { location, births } = this;
    const { repair, resolution } = location;
    const sieve = sieveOf(location, technique);
    const before = this.tally(time, least);
    const repaired = this.cohorts.reduce((sum, cohort) => sum + cohort.survivors(time, sieve.found), 0);
    const birth = { born: time, generation: births.length, flaws: repair };
    const repairs = new Cohort(location, birth, repair.density.scaled(repaired, resolution.fit.floor));
    const all = [...this.cohorts.map((cohort) => cohort.missedBy(sieve, time)), repairs];
    const cohorts = pooled(
      location,
      all.filter((cohort) => cohort.density.count > 0),
      time,
    );
    const older = cohorts.filter(({ born }) => born < time);
    const settled = {
      sizeLoss: before.sizeLoss + repaired * repair.critical,
      loadLoss: before.loadLoss - tallyOf(older, time, least).loadLoss,
    };
    return { before, repaired, after: new Population(location, [...births, time], cohorts, settled, before.loadLoss) };
  }
}
