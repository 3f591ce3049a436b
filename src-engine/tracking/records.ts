import { message, refuse, type FieldPath, type Message } from '../messages/message';
import { eventsOf, type LifeEvent } from '../risk/life/events';
import { factsOf, isUnlikely } from '../risk/life/record';
import { FLOOR } from '../risk/result';
import type { PartRecord } from './schema';
import type { BySpeed } from './solver/speeds';
import type { Stage } from './solver/stage';

/** The locations of a part that have one record. */
export interface LocationRecord {
  count: number;
  /** Up to and including `flown`, each with the stage after it. */
  past: { event: LifeEvent; stage: Stage }[];
  /** At `flown`. */
  stage: Stage;
}

/** Each location that has had a crack, and then all the others as one; and the events that are yet to come. */
export function recordsOf(entry: Stage, part: PartRecord): { records: LocationRecord[]; ahead: LifeEvent[] } {
  const { flown, usage, modifications, inspections = [] } = part;
  const { locations = 1, maxStress } = entry.model.point;
  const eventsAt = (place?: number): LifeEvent[] => {
    const own = inspections.map(({ time, pod, probability, findings }) => ({
      time,
      pod,
      probability,
      findings: findings?.filter(({ location = 1 }) => location === place).map(({ size }) => ({ size })),
    }));
    return eventsOf({ usage, modifications, inspections: own, maxStress }).filter(({ type }) => type !== 'flown');
  };
  const recordOf = (events: LifeEvent[], count: number): LocationRecord => {
    let stage = entry;
    const known: LifeEvent[] = [...events.filter(({ time }) => time <= flown), { type: 'flown', time: flown }];
    const past = known.map((event) => ({ event, stage: (stage = stage.after(event)) }));
    return { count, past, stage };
  };
  const cracked = new Set(inspections.flatMap(({ findings = [] }) => findings.map(({ location = 1 }) => location)));
  const clear = eventsAt();
  return {
    records: [
      ...[...cracked].map((place) => recordOf(eventsAt(place), 1)),
      ...(locations > cracked.size ? [recordOf(clear, locations - cracked.size)] : []),
    ],
    ahead: clear.filter(({ time }) => time > flown),
  };
}

export function weighted(weights: Float64Array, mass: BySpeed): number {
  return weights.reduce((sum, weight, place) => (weight > 0 ? sum + weight * mass.at(place) : sum), 0);
}

/** A record that is at least this likely has no unlikely part. */
const LIKELY = 1e-3;

/** Warns of each unlikely fact of a record, as the `prior` sees it, and refuses an impossible one. */
export function judgeRecord(
  { past, stage: final }: LocationRecord,
  prior: Float64Array,
  row: number,
  tail: string,
): Message[] {
  const { sizingError } = final.model;
  const massOf = (stage: Stage, time: number): number => weighted(prior, stage.unfailedAt(time));
  const measured = past.filter(({ event }) => event.type === 'inspection' && event.findings?.at(0)?.size !== undefined);
  const width = Math.sqrt(2 * Math.PI) * sizingError;
  if (massOf(final, final.state.time) * width ** measured.length >= LIKELY) return [];

  let known = 1;
  return past.flatMap(({ event, stage }) => {
    if (!stage.last || (event.type !== 'flown' && !(event.type === 'inspection' && event.findings))) return [];
    const [unfailed, kept] = [massOf(stage.last.before, event.time), massOf(stage, event.time)];
    const facts = factsOf(event, unfailed / known, kept / known, sizingError);
    known = kept;
    return facts.flatMap((each) => {
      const { fact, time, chance } = each;
      const path = ['aircraft', row, ...each.path];
      if (!(chance > FLOOR)) refuse(`tail-${fact}-is-impossible`, { tail, time }, path);
      return isUnlikely(each) ? message('warning', `tail-${fact}-is-unlikely`, { tail, time, chance }, path) : [];
    });
  });
}

/** Warns of each crack that was measured beyond the critical size of every structure. */
export function oversizeMessages(
  { model }: Stage,
  { inspections = [] }: PartRecord,
  row: number,
  tail: string,
): Message[] {
  const criticalSize = Math.max(...model.structures.map(({ crack }) => crack.criticalSize));
  const unit = model.point.units.length;
  return inspections.flatMap(({ time, findings = [] }, i) =>
    findings.flatMap(({ size = 0 }, n) => {
      const path: FieldPath = ['aircraft', row, 'inspections', i, 'findings', n, 'size'];
      const values = { tail, time, size, criticalSize, unit };
      return size > criticalSize ? message('warning', 'tail-finding-beyond-critical', values, path) : [];
    }),
  );
}
