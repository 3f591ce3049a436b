import { InputError, type Message } from '../messages/message';
import type { Progress } from '../progress';
import { learnFleet } from '../tracking/learning';
import type { Ahead, LearntFleet, Outlook } from '../tracking/result';
import type { LimitSearch } from './due-work';
import type { PointModel } from './muster';
import type { PartRecord } from './parts';
import { SAME_HOURS, type Programme } from './programme';

/** A message about one part, or about its inspection at this place in its record. */
export interface Remark {
  part?: number;
  inspection?: number;
  message: Message;
}

export interface LearntParts extends Omit<LearntFleet, 'parts' | 'messages'> {
  /** `null` for one whose record the model finds impossible. A remark then says why. */
  parts: (LearntFleet['parts'][number] | null)[];
  remarks: Remark[];
}

/** The events that bear on the risk. */
export function eventsOf(
  { methods }: Programme,
  { inspections, modifications }: Pick<PartRecord, 'inspections' | 'modifications'>,
): Ahead {
  return {
    inspections: inspections.flatMap(({ method, ...made }) => (method === null ? [] : { ...made, ...methods[method] })),
    modifications,
  };
}

/** Learns from all the records that the model can explain. */
export function learnParts({ point, programme }: PointModel, records: PartRecord[], progress: Progress): LearntParts {
  const refusals: Remark[] = [];
  const counted = records.map((_, part) => part);
  const remarkOf = (message: Message): Remark => {
    const [list, row, field, entry] = message.path ?? [];
    if (list !== 'aircraft' || typeof row !== 'number') return { message };
    const credited = records[counted[row]].inspections.flatMap(({ method }, i) => (method === null ? [] : i));
    return { message, part: counted[row], ...(field === 'inspections' && { inspection: credited[Number(entry)] }) };
  };
  for (;;) {
    try {
      const given = counted
        .map((part) => records[part])
        .map(({ flown, usage, ...done }) => ({ flown, usage, ...eventsOf(programme, done) }));
      const { parts, messages, ...learnt } = learnFleet(point, given, progress);
      const outlooks = new Map(counted.map((part, row) => [part, parts[row]]));
      const remarks = [...refusals, ...messages.map(remarkOf)];
      return { ...learnt, parts: records.map((_, part) => outlooks.get(part) ?? null), remarks };
    } catch (error) {
      const refusal = error instanceof InputError ? remarkOf(error.problems[0]) : undefined;
      if (refusal?.part === undefined) throw error;
      refusals.push(refusal);
      counted.splice(counted.indexOf(refusal.part), 1);
    }
  }
}

/** The outlook of a part whose record has grown from `logged` by work that is taken as done. */
export function outlookAfter(programme: Programme, outlook: Outlook, logged: PartRecord, grown: PartRecord): Outlook {
  const inspections = grown.inspections.slice(logged.inspections.length);
  const modifications = grown.modifications.slice(logged.modifications.length);
  if (inspections.length + modifications.length === 0) return outlook;
  return outlook.with(eventsOf(programme, { inspections, modifications }));
}

function lastWork(programme: Programme, record: PartRecord): number {
  const { inspections = [], modifications = [] } = eventsOf(programme, record);
  return Math.max(inspections.at(-1)?.time ?? 0, modifications.at(-1)?.time ?? 0);
}

/**
 * The search starts at the last work, even if that is past: a limit that was reached stays so until something is done.
 * Each record that it is given must continue the one before.
 */
export function limitSearch(
  { point: { flightHours }, programme }: PointModel,
  part: LearntFleet['parts'][number],
  logged: PartRecord,
  view: 'learnt' | 'alone' = 'learnt',
): LimitSearch {
  let [outlook, known] = [part[view], logged];
  return (record, until) => {
    [outlook, known] = [outlookAfter(programme, outlook, known, record), record];
    const worked = lastWork(programme, record);
    const now = Math.max(worked, record.flown);
    const time =
      (worked < now ? part.since(worked, view).limitTime({ until: Math.min(now, until) }) : null) ??
      (until < now ? null : outlook.limitTime({ from: now + flightHours, until: Math.max(now + flightHours, until) }));
    // Where the very next flight is at the limit, the work is due before it.
    if (time === null) return null;
    const latest = time > now + flightHours + SAME_HOURS ? Infinity : now;
    return Math.max(worked, Math.min(latest, Math.floor(time)));
  };
}
