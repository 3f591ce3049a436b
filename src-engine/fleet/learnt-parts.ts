import { InputError, type Message } from '../messages/message';
import type { Progress } from '../progress';
import { learnFleet } from '../tracking/learning';
import type { Ahead, LearntFleet } from '../tracking/result';
import type { PointModel } from './muster';
import type { PartRecord } from './parts';
import type { Programme } from './programme';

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
