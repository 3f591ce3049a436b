import { gaussRule } from '../../numerics/gauss';
import { sum } from '../../numerics/statistics';
import type { LifeEvent, Loading } from '../life/events';
import type { Inspection, Modification } from '../life/schema';
import { Cohort, emptyTally, type Flight, type Tally } from './cohort';
import { movedTo, pooled, type Cracks } from './cracks';
import { detected, gathered, measured, missed, type Renewed } from './inspecting';
import type { Location } from './location';

type Losses = Pick<Tally, 'sizeLoss' | 'loadLoss'>;
const NO_LOSSES: Losses = { sizeLoss: 0, loadLoss: 0 };

function tallyOf(cohorts: Cohort[], time: number, least: Tally): Tally {
  const tally = emptyTally();
  for (const cohort of cohorts) cohort.addFailures(time, least, tally);
  return tally;
}

interface State {
  location: Location;
  /** The location's own speed X. */
  ownSpeed: number;
  flight: Flight;
  /** The start of service, or the time of the last event; and how many events there have been. */
  start: number;
  events: number;
  cohorts: Cohort[];
  /** The probability (density) of the record so far. Every other figure is a share of this mass. */
  mass: number;
  /** The failures between the last thing known and `start`. */
  losses: Losses;
}

/** What an event did to a population: its tally just before, and what an inspection was expected to find. */
export interface Passage {
  before: Tally;
  found: Renewed[];
  after: Population;
}

/**
 * Locations whose cracks all grow at one speed, from one event to the next. Where a method takes `least`, that is a
 * tally beside which a small share of this population's does not matter.
 */
export class Population {
  private counted?: number;

  private constructor(readonly state: State) {}

  static atEntry(location: Location, ownSpeed: number, loading: Loading): Population {
    const flight = { ...loading, speed: ownSpeed * loading.severity };
    const empty = { location, ownSpeed, flight, start: 0, events: 0, cohorts: [], mass: 1, losses: NO_LOSSES };
    return new Population(empty).renewed([{ to: 0, flaw: location.structures[0].born.flaw, share: 1 }]);
  }

  private with(changes: Partial<State>): Population {
    return new Population({ ...this.state, ...changes });
  }

  /** A cheap tally that is near the true one, and mostly below it. */
  least(time: number): Tally {
    const least = emptyTally();
    for (const cohort of this.state.cohorts) cohort.underestimate(time, least);
    least.loadLoss = Math.max(least.loadLoss, this.state.losses.loadLoss);
    return least;
  }

  /** What loads had broken by the start, among cohorts that began earlier and so count it again. */
  private countedTwice(): number {
    const { cohorts, start } = this.state;
    const older = cohorts.filter(({ since }) => since < start);
    return (this.counted ??= older.length > 0 ? tallyOf(older, start, this.least(start)).loadLoss : 0);
  }

  tally(time: number, least = this.least(time)): Tally {
    const { cohorts, losses } = this.state;
    const tally = tallyOf(cohorts, time, least);
    tally.sizeFlow = this.sizeFlow(time);
    tally.sizeLoss += losses.sizeLoss;
    tally.loadLoss = losses.loadLoss + Math.max(0, tally.loadLoss - this.countedTwice());
    return tally;
  }

  /** The tally at the start, with the flows averaged over the first flight. */
  firstFlight(least: Tally): Tally {
    const { start, cohorts, location, losses } = this.state;
    const { flightHours } = location;
    // The flow of cracks that are new to their loads has no bound, but what they lose in the flight is known outright.
    const [older, newer] = [true, false].map((old) => cohorts.filter(({ since }) => since < start === old));
    const inFlight = tallyOf(newer, start + flightHours, { ...least, loadLoss: least.loadFlow * flightHours });
    const tally = { sizeFlow: inFlight.sizeLoss / flightHours, loadFlow: inFlight.loadLoss / flightHours, ...losses };
    const { nodes, weights } = gaussRule(2);
    nodes.forEach((node, i) => {
      const time = start + (flightHours * (1 + node)) / 2;
      tally.sizeFlow += (weights[i] / 2) * sum(older.map((cohort) => cohort.sizeFlow(time)));
      tally.loadFlow += (weights[i] / 2) * tallyOf(older, time, least).loadFlow;
    });
    return tally;
  }

  sizeFlow(time: number): number {
    const { cohorts, start } = this.state;
    return cohorts.reduce((flow, cohort) => flow + cohort.sizeFlow(time, time === start), 0);
  }

  /** The unfailed share, by integration. */
  survivors(time: number): number {
    return sum(this.state.cohorts.map((cohort) => cohort.survivors(time, cohort.structure.tables.anyAge)));
  }

  /** The unfailed share at the start: what the losses leave, while that is the more exact. */
  private unfailed(): number {
    const { location, losses, start } = this.state;
    const failed = losses.sizeLoss + (location.removesBroken ? losses.loadLoss : 0);
    return failed < 0.5 ? 1 - failed : this.survivors(start);
  }

  /** With new flaws in fresh material. Those born beyond the critical size fail at once. */
  private renewed(renewed: Renewed[]): Population {
    const { location, flight, start, events, cohorts, losses } = this.state;
    let { sizeLoss } = losses;
    const born = gathered(renewed).flatMap(({ to, flaw, share }) => {
      const structure = location.structures[to];
      const births = location.birthsOf(flaw, structure);
      const density = births.density.scaled(share, location.resolution.fit.floor);
      const generation = `${events} ${to} ${flaw === structure.born.flaw}`;
      const lineage = { generation, births, legs: [{ growth: structure.crack.growth, hours: 0 }] };
      sizeLoss += share * births.critical;
      return density.count > 0 ? new Cohort(location, flight, { structure, density, lineage }, start) : [];
    });
    return this.with({ cohorts: [...cohorts, ...born], losses: { ...losses, sizeLoss } });
  }

  /** Given that a location is one of this `share`, which is all that `cohorts` and `renewed` hold. */
  private conditioned(share: number, cohorts: Cohort[], renewed: Renewed[] = []): Population {
    const mass = this.state.mass * share;
    if (!(mass > 0)) return this.with({ mass: 0, cohorts: [], losses: NO_LOSSES });
    return this.with({
      mass,
      cohorts: cohorts.flatMap((cohort) => cohort.scaled(1 / share) ?? []),
      losses: NO_LOSSES,
    }).renewed(renewed.map((each) => ({ ...each, share: each.share / share })));
  }

  /**
   * With these of its cohorts begun afresh from the cracks that they hold now, `changed`. Where a structure then has more
   * than `most`, they are pooled. Cracks that have not flown yet stay apart, since they alone are in fresh material.
   */
  private restarted(chosen: Cohort[], most: number, changed = (cracks: Cracks): Cracks => cracks): Population {
    const { location, flight, start, cohorts } = this.state;
    const now = chosen.map((cohort) => changed(cohort.cracksAt(start)));
    const held = (flown: boolean): Cracks[] =>
      now.filter(({ density }, i) => density.count > 0 && chosen[i].since < start === flown);
    const groups = location.structures.flatMap((structure) => {
      const own = held(true).filter((cracks) => cracks.structure === structure);
      return own.length > most ? pooled(own, location) : own;
    });
    const begun = [...groups, ...held(false)].map((cracks) => new Cohort(location, flight, cracks, start));
    return this.with({ cohorts: [...cohorts.filter((cohort) => !chosen.includes(cohort)), ...begun] });
  }

  private carried(changed?: (cracks: Cracks) => Cracks): Population {
    return this.restarted(this.state.cohorts, this.state.location.resolution.cohorts.carried, changed);
  }

  private inspected(inspection: Inspection, found: Renewed[]): Population {
    const { location, cohorts } = this.state;
    const finding = inspection.findings?.at(0);
    if (finding) {
      const repaired = finding.size === undefined ? found : measured(cohorts, inspection, finding.size, location);
      return this.conditioned(sum(repaired.map(({ share }) => share)), [], repaired);
    }
    const { cohorts: apart, speedStep } = location.resolution;
    // Pooling gains little where each toughness must then be followed, and costs accuracy where growth scatters.
    const most = location.removesBroken || speedStep > 0 ? apart.inspected : 2;
    const all = missed(cohorts, inspection);
    const crowded = all.filter(({ structure }) => all.filter((other) => other.structure === structure).length > most);
    const left = this.with({ cohorts: all }).restarted(crowded, 1);
    return inspection.findings
      ? left.conditioned(left.survivors(inspection.time), left.state.cohorts)
      : left.renewed(found);
  }

  private modified({ time, to: name, cracks }: Modification): Population {
    const { location, cohorts, losses } = this.state;
    const to = location.structures.findIndex((structure) => structure.name === name);
    const target = location.structures[to];
    if (cracks === 'removed') {
      return this.with({ cohorts: [] }).renewed([{ to, flaw: target.born.flaw, share: this.unfailed() }]);
    }
    const tooLarge = cohorts.map((cohort) => {
      const { crack, tables } = cohort.structure;
      return cohort.survivors(time, tables.anyAge.between(crack.growth.ageAt(target.crack.criticalSize), Infinity));
    });
    return this.carried((own) => movedTo(target, own, location)).with({
      losses: { ...losses, sizeLoss: losses.sizeLoss + sum(tooLarge) },
    });
  }

  /** The step of the fold. */
  through(event: LifeEvent, least: Tally): Passage {
    const { start, events, cohorts, ownSpeed, losses } = this.state;
    const before = event.time > start ? this.tally(event.time, least) : { ...emptyTally(), ...losses };
    const { sizeLoss, loadLoss } = before;
    const now = this.with({ start: event.time, events: events + 1, losses: { sizeLoss, loadLoss } });
    const found = event.type === 'inspection' ? detected(cohorts, event) : [];
    const after = (): Population => {
      switch (event.type) {
        case 'inspection':
          return now.inspected(event, found);
        case 'modification':
          return now.modified(event);
        case 'usage': {
          const { severity, maxStress } = event;
          return now.with({ flight: { severity, maxStress, speed: ownSpeed * severity } }).carried();
        }
        case 'flown':
          return now.conditioned(now.unfailed(), now.carried().state.cohorts);
      }
    };
    return { before, found, after: after() };
  }
}
