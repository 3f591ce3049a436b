import { findsDetectable } from '../risk/damage-tolerance/schedule';
import { EquivalentHours } from '../risk/life/equivalent-hours';
import { AS_BUILT, MAX_INSPECTIONS, MAX_MODIFICATIONS } from '../risk/life/schema';
import type { PartRecord } from './parts';
import { closedBy, methodAt, tidy, type Programme, type Rework } from './programme';
import type { DueItem } from './state';

/** What is due to one part, at hours on its own clock. */
export interface Work extends Pick<DueItem, 'work' | 'reason'> {
  time: number;
  method?: number | null;
  rework?: Omit<Rework, 'time'>;
}

/** When a part with this record first reaches the risk limit after its last work, or `null` if not by `until`. */
export type LimitSearch = (record: PartRecord, until: number) => number | null;

/** A record, with the due work that is taken as done. */
interface Course {
  record: PartRecord;
  /** Where the programme starts, which a replacement moves on: the hours, and how many entries of each list come before. */
  born: { time: number; inspections: number; modifications: number };
}

/** The first of the scheduled modifications that no logged one answers. Each logged one answers one. */
function openModification(scheduled: Rework[], done: Rework[]): Rework | undefined {
  const unused = [...done];
  return scheduled.find(({ to, cracks }) => {
    const answer = unused.findIndex((each) => each.to === to && (each.cracks === cracks || each.cracks === 'removed'));
    if (answer >= 0) unused.splice(answer, 1);
    return answer < 0;
  });
}

/** The earliest work that needs no risk to be computed. */
function scheduledWork(programme: Programme, { record, born }: Course, clock: EquivalentHours): Work {
  const { inspections, modifications, methods, rule, serviceLife } = programme;
  const start = clock.at(born.time);
  const timeOf = (equivalent: number): number => tidy(clock.timeOf(start + equivalent));
  const made = record.inspections
    .slice(born.inspections)
    .map(({ time, method }) => ({ at: clock.at(time) - start, method }));
  const open: Work[] = [{ time: born.time + serviceLife, work: 'replacement', reason: 'service-life' }];

  const last = made.at(-1);
  const closed = last ? closedBy(programme, last.at) : 0;
  const item = inspections.at(closed);
  if (item) open.push({ time: timeOf(item.time), work: 'inspection', reason: 'programme', method: item.method });
  if (item && last && closed > 0) {
    const time = timeOf(last.at + item.time - inspections[closed - 1].time);
    open.push({ time, work: 'inspection', reason: 'interval', method: item.method });
  }
  if (rule) {
    const able = made.filter(({ method }) => method !== null && findsDetectable(methods[method], rule));
    const time = timeOf(Math.max(rule.first, ...able.map(({ at }) => at + rule.interval)));
    open.push({ time, work: 'inspection', reason: 'damage-tolerance', method: rule.method });
  }
  const change = openModification(modifications, record.modifications.slice(born.modifications));
  if (change) {
    const { time, ...rework } = change;
    open.push({ time: timeOf(time), work: 'modification', reason: 'modification', rework });
  }
  return open.reduce((a, b) => (b.time < a.time ? b : a));
}

/** An inspection, unless the last one, by the same method, bought too little: then only a new part will do. */
function workAtLimit(programme: Programme, { record, born }: Course, clock: EquivalentHours, time: number): Work {
  const method = methodAt(programme, clock.at(time) - clock.at(born.time));
  const last = record.inspections
    .slice(born.inspections)
    .filter((each) => each.method !== null)
    .at(-1);
  return last?.method === method && time - last.time < programme.minInterval
    ? { time, work: 'replacement', reason: 'risk-limit' }
    : { time, work: 'inspection', reason: 'risk-limit', method };
}

function after({ record, born }: Course, { work, method = null, rework }: Work, time: number): Course {
  const { inspections } = record;
  if (work === 'inspection') return { born, record: { ...record, inspections: [...inspections, { time, method }] } };
  const modifications = [...record.modifications, { time, to: AS_BUILT, cracks: 'removed' as const, ...rework }];
  const renewed = { time, inspections: inspections.length, modifications: modifications.length };
  return { born: work === 'replacement' ? renewed : born, record: { ...record, modifications } };
}

export interface DueWork {
  /** The next, whenever it is, and then all up to `until`. */
  items: Work[];
  /** The part's record with those up to `until` done: each at its hours, or now if they are past. */
  done: PartRecord;
  /** Whether the risk reaches its limit where no known work holds it. Only scheduled work is listed from then on. */
  unheld: boolean;
}

/** What falls due to a part, each item taking those before it as done. With no `limitTime`, the risk is not looked at. */
export function dueWork(programme: Programme, record: PartRecord, until: number, limitTime?: LimitSearch): DueWork {
  const clock = new EquivalentHours(record.usage);
  const items: Work[] = [];
  let course: Course = { record, born: { time: 0, inspections: 0, modifications: 0 } };
  let [now, unheld] = [record.flown, false];
  for (;;) {
    const scheduled = scheduledWork(programme, course, clock);
    const reach = items.length === 0 ? scheduled.time : Math.min(scheduled.time, until);
    const crossing = unheld ? null : (limitTime?.(course.record, reach) ?? null);
    const atLimit = crossing !== null && crossing < scheduled.time;
    const item = atLimit ? workAtLimit(programme, course, clock, crossing) : scheduled;
    const previous = items.at(-1);
    if (previous && item.time > until) break;
    // Work that falls due again as soon as it is done would be listed without end.
    if (atLimit && course.born.modifications > 0 && crossing - course.born.time < programme.minInterval) {
      unheld = true;
      continue;
    }
    if (item.reason === 'damage-tolerance' && previous?.reason === item.reason && item.time < now + 1) break;

    items.push(item);
    const { inspections, modifications } = course.record;
    const full = inspections.length >= MAX_INSPECTIONS || modifications.length >= MAX_MODIFICATIONS;
    if (item.time > until || item.reason === 'service-life' || full) break;
    now = Math.max(now, item.time);
    if (atLimit && item.method === null) unheld = true;
    else course = after(course, item, now);
  }
  return { items, done: course.record, unheld };
}
