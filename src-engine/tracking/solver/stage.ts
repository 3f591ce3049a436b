import type { Flaw } from '../../distributions/schema';
import { loadingOf, type LifeEvent, type Loading } from '../../risk/life/events';
import type { Inspection, Modification } from '../../risk/life/schema';
import { isSharp, type Model, type Weighing } from './model';
import { Moment } from './moment';
import type { Clock, Step, Strand } from './route';
import { BySpeed } from './speeds';

/** A mass of locations that gets a new flaw in the structure `to`. */
interface Renewed {
  to: number;
  flaw: Flaw;
  mass: BySpeed;
}

interface State {
  time: number;
  hours: number;
  loading: Loading;
  strands: Strand[];
  fineness: number;
}

/** What the last event did, as masses that are not normalised. */
interface Passage {
  event: LifeEvent;
  before: Stage;
  /** What an inspection was expected to find, whatever its outcome. */
  found?: BySpeed;
  /** The failures at that instant: flaws born, or cracks kept, beyond the critical size. */
  lost: (place: number) => number;
}

type Structure = Model['structures'][number];

/**
 * A location's life after some of its events, at every speed. It holds only the steps to trace back through, so an
 * event costs nothing until a figure is asked for. Like events give the same stage, so like records are solved once.
 */
export class Stage {
  private readonly following = new Map<string, Stage>();
  private readonly masses = new Map<number, BySpeed>();

  private constructor(
    readonly model: Model,
    readonly state: State,
    readonly last?: Passage,
  ) {}

  static atEntry(model: Model): Stage {
    const { point, structures, lattice, fineness } = model;
    const empty = new Stage(model, { time: 0, hours: 0, loading: loadingOf(point), strands: [], fineness });
    const born = { to: 0, flaw: structures[0].born.flaw, mass: new BySpeed(lattice, () => 1) };
    return new Stage(model, { ...empty.state, strands: empty.renewed([], [born], 0) });
  }

  private clockAt(time: number): Clock {
    const { loading, hours, time: start } = this.state;
    return { time, hours: hours + loading.severity * (time - start), maxStress: loading.maxStress };
  }

  momentsAt(time: number, strands = this.state.strands): Moment[] {
    return strands.map((strand) => new Moment(this.model, strand, this.clockAt(time)));
  }

  /** The sum over the strands of the integrals that each one's structure asks for. */
  private integral(time: number, weighingsOf: (structure: Structure) => Weighing[]): BySpeed {
    let terms: [Moment, Weighing][] | undefined;
    return new BySpeed(this.model.lattice, (place) => {
      terms ??= this.momentsAt(time).flatMap((moment) =>
        weighingsOf(this.model.structures[moment.strand.structure]).map((each): [Moment, Weighing] => [moment, each]),
      );
      return terms.reduce((sum, [moment, weighing]) => sum + moment.integral(weighing, place), 0);
    });
  }

  /** The unfailed mass, by integration. */
  survivorsAt(time: number): BySpeed {
    return this.integral(time, ({ tables }) => [tables.beyond(0, this.state.fineness)]);
  }

  /** The same, kept for the next to ask. */
  unfailedAt(time: number): BySpeed {
    const known = this.masses.get(time) ?? this.survivorsAt(time);
    this.masses.set(time, known);
    return known;
  }

  private stepped(time: number, act: (strand: Strand) => Partial<Step>): Strand[] {
    const clock = this.clockAt(time);
    return this.state.strands.map((strand) => ({
      ...strand,
      last: { ...clock, ...act(strand), earlier: strand.last },
    }));
  }

  /** New flaws join a strand of their structure, since from their birth they share its steps. */
  private renewed(strands: Strand[], renewed: Renewed[], time: number): Strand[] {
    const all = [...strands];
    for (const { to, flaw, mass } of renewed) {
      const place = all.findIndex(({ structure }) => structure === to);
      const born = { ...this.model.structures[to].tables.birthsOf(flaw), mass };
      const last = { ...this.clockAt(time), born, earlier: place < 0 ? undefined : all[place].last };
      all[place < 0 ? all.length : place] = { structure: to, last };
    }
    return all;
  }

  /** For each structure and flaw that a found crack may get, the mass that does. A measured size chooses the repair. */
  private repairs(inspection: Inspection, size?: number): Renewed[] {
    const { strands, fineness } = this.state;
    const chosen = ({ renewals }: Structure): { to: number; flaw: Flaw; above: number; upTo: number }[] =>
      renewals
        .map((renewal, n) => ({ ...renewal, above: n > 0 ? renewals[n - 1].upTo : 0 }))
        .filter(({ above, upTo }) => size === undefined || (size > above && size <= upTo));
    const all = strands.flatMap(({ structure }) => chosen(this.model.structures[structure]));
    return all
      .filter(({ to, flaw }, i) => all.findIndex((other) => other.to === to && other.flaw === flaw) === i)
      .map(({ to, flaw }) => ({
        to,
        flaw,
        mass: this.integral(inspection.time, (structure) =>
          chosen(structure)
            .filter((each) => each.to === to && each.flaw === flaw)
            .map(({ above, upTo }) =>
              size === undefined
                ? structure.tables.found(inspection, fineness, above, upTo)
                : structure.tables.measured(inspection, fineness, size),
            ),
        ),
      }));
  }

  private bornCritical(renewed: Renewed[]): Passage['lost'] {
    const shares = renewed.map(({ to, flaw }) => {
      const { tables, crack } = this.model.structures[to];
      return tables.birthsOf(flaw).distribution.survival(crack.criticalSize);
    });
    return (place) => renewed.reduce((sum, { mass }, i) => sum + (shares[i] && shares[i] * mass.at(place)), 0);
  }

  private inspected(inspection: Inspection): Partial<State> & Pick<Passage, 'found' | 'lost'> {
    const { time, findings } = inspection;
    const { model } = this;
    const finding = findings?.at(0);
    const repairs = this.repairs(inspection);
    const found = new BySpeed(model.lattice, (place) => repairs.reduce((sum, { mass }) => sum + mass.at(place), 0));
    const missed = finding
      ? []
      : this.stepped(time, ({ structure }) => ({ missed: model.structures[structure].tables.missed(inspection) }));
    const known = finding ? this.repairs(inspection, finding.size) : [];
    const renewed = findings ? known : repairs;
    // The cracks that a sharp POD has missed end at an edge, which moves across the cells.
    const fineness = Math.max(this.state.fineness, isSharp(inspection) ? model.fineness + 2 : 0);
    return { strands: this.renewed(missed, renewed, time), fineness, found, lost: this.bornCritical(renewed) };
  }

  private modified({ time, to: name, cracks }: Modification): Partial<State> & Pick<Passage, 'lost'> {
    const { structures } = this.model;
    const to = structures.findIndex((structure) => structure.name === name);
    const { tables, born, crack } = structures[to];
    if (cracks === 'removed') {
      const renewed = [{ to, flaw: born.flaw, mass: this.unfailedAt(time) }];
      return { strands: this.renewed([], renewed, time), lost: this.bornCritical(renewed) };
    }
    const moved = this.stepped(time, ({ structure }) => {
      const from = structures[structure].tables;
      return from === tables ? {} : { moved: { from, ages: tables.agesOn(from) } };
    });
    const fineness = Math.max(this.state.fineness, 2);
    const tooLarge = this.integral(time, (own) =>
      own.crack.criticalSize > crack.criticalSize ? [own.tables.beyond(crack.criticalSize, fineness)] : [],
    );
    return {
      strands: moved.map(({ last }) => ({ structure: to, last })),
      fineness,
      lost: (place) => tooLarge.at(place),
    };
  }

  private changesBy(event: LifeEvent): Partial<State> & Partial<Pick<Passage, 'found' | 'lost'>> {
    if (event.type === 'inspection') return this.inspected(event);
    if (event.type === 'modification') return this.modified(event);
    if (event.type === 'flown') return {};
    const loading = { severity: event.severity, maxStress: event.maxStress };
    // For `lincoln`, past usage is only a shift in equivalent hours.
    return this.model.removesBroken ? { loading, strands: this.stepped(event.time, () => ({})) } : { loading };
  }

  /** The step of the fold. */
  after(event: LifeEvent): Stage {
    const key = JSON.stringify({ ...event, row: undefined });
    const known = this.following.get(key);
    if (known) return known;
    const { found, lost = () => 0, ...changes } = this.changesBy(event);
    const { time, hours } = this.clockAt(event.time);
    const stage = new Stage(
      this.model,
      { ...this.state, time, hours, ...changes },
      { event, before: this, found, lost },
    );
    this.following.set(key, stage);
    return stage;
  }
}
