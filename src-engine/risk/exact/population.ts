import { gaussRule } from '../../numerics/gauss';
import { Cohort, emptyTally, type Tally } from './cohort';
import type { Location } from './location';
import { pooled } from './pooling';
import { sieveOf, type Technique } from './sieve';

/** A tally, with the share of the locations that still counts: 1 − F₁ for `lincoln`, 1 − F for `conditional`. */
export interface Census extends Tally {
  survivors: number;
}

function tallyOf(cohorts: Cohort[], time: number, lostBefore: number): Tally {
  const least = { ...emptyTally(), loadLoss: Math.max(0, lostBefore) };
  for (const cohort of cohorts) cohort.underestimate(time, least);
  const tally = emptyTally();
  for (const cohort of cohorts) cohort.addFailures(time, least, tally);
  return tally;
}

/** The cracks of all like locations from one inspection to the next. It never changes; an inspection makes a new one. */
export class Population {
  private constructor(
    readonly location: Location,
    /** The start of service, and each inspection so far. */
    readonly births: number[],
    readonly cohorts: Cohort[],
    /** The failures that the cohorts no longer account for. */
    private readonly settled: Pick<Tally, 'sizeLoss' | 'loadLoss'>,
  ) {}

  static atEntry(location: Location): Population {
    const { density, critical } = location.initial;
    return new Population(location, [0], [new Cohort(location, 0, density)], { sizeLoss: critical, loadLoss: 0 });
  }

  get start(): number {
    return this.births[this.births.length - 1];
  }

  at(time: number): Census {
    return this.census(time, tallyOf(this.cohorts, time, this.settled.loadLoss));
  }

  private census(time: number, { sizeFlow, loadFlow, ...losses }: Tally): Census {
    const sizeLoss = losses.sizeLoss + this.settled.sizeLoss;
    const loadLoss = losses.loadLoss + this.settled.loadLoss;
    const failed = this.location.loads.removesBroken ? sizeLoss + loadLoss : sizeLoss;
    const survivors = failed < 0.5 ? 1 - failed : this.cohorts.reduce((sum, cohort) => sum + cohort.survivors(time), 0);
    return { sizeFlow, loadFlow, sizeLoss, loadLoss, survivors };
  }

  /** The flow through the critical size alone, which is far cheaper than a census. */
  sizeFlow(time: number): number {
    return this.cohorts.reduce((sum, cohort) => sum + cohort.sizeFlow(time), 0);
  }

  /** The census at the start, with the flows averaged over the first flight. */
  overFirstFlight(): Census {
    const { start, cohorts } = this;
    const { flightHours } = this.location;
    // The flow of newborn cracks has no bound, but what they lose in the flight is known outright.
    const newborn = cohorts.filter(({ born }) => born === start);
    const { sizeLoss, loadLoss } = tallyOf(newborn, start + flightHours, 0);
    const older = cohorts.filter(({ born }) => born < start);
    const flows = { sizeFlow: sizeLoss / flightHours, loadFlow: loadLoss / flightHours };
    const census = this.census(start, { ...tallyOf(older, start, this.settled.loadLoss), ...flows });
    const { nodes, weights } = gaussRule(2);
    nodes.forEach((node, i) => {
      const { sizeFlow, loadFlow } = tallyOf(older, start + (flightHours * (1 + node)) / 2, this.settled.loadLoss);
      census.sizeFlow += (weights[i] / 2) * sizeFlow;
      census.loadFlow += (weights[i] / 2) * loadFlow;
    });
    return census;
  }

  /** What is found is replaced by a repair flaw in fresh material. `repaired` is a share of all locations. */
  inspect(time: number, technique: Technique): { before: Census; repaired: number; after: Population } {
    const { location } = this;
    const { density, critical } = location.repair;
    const sieve = sieveOf(location, technique);
    const before = this.at(time);
    const repaired = this.cohorts.reduce((sum, cohort) => sum + cohort.survivors(time, sieve.found), 0);
    const repairs = new Cohort(location, time, density.scaled(repaired, location.resolution.fit.floor));
    const all = [...this.cohorts.map((cohort) => cohort.missedBy(sieve, time)), repairs];
    const cohorts = pooled(
      location,
      all.filter((cohort) => cohort.density.count > 0),
      time,
    );
    const older = cohorts.filter(({ born }) => born < time);
    const settled = {
      sizeLoss: before.sizeLoss + repaired * critical,
      loadLoss: before.loadLoss - tallyOf(older, time, before.loadLoss).loadLoss,
    };
    return { before, repaired, after: new Population(location, [...this.births, time], cohorts, settled) };
  }
}
