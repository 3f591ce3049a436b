import { evenSteps, sortedDistinct } from '../numerics/grid';
import { defaultCriteria, limitSharers } from '../risk/criteria';
import type { RiskCase } from '../risk/schema';
import type { LearntFleet, Outlook } from '../tracking/result';
import type { LimitSearch } from './due-work';
import { eventsOf } from './learnt-parts';
import type { PointModel } from './muster';
import type { PartRecord } from './parts';
import { SAME_HOURS, type Programme } from './programme';

/** How many samples of the past a service life has, and the share of the limit that counts as near it at one severity. */
const PAST_SAMPLES = 20;
const NEAR = 0.2;

/** The outlook of a part whose record has grown from `logged` by work that is taken as done. */
export function outlookAfter(programme: Programme, outlook: Outlook, logged: PartRecord, grown: PartRecord): Outlook {
  const inspections = grown.inspections.slice(logged.inspections.length);
  const modifications = grown.modifications.slice(logged.modifications.length);
  if (inspections.length + modifications.length === 0) return outlook;
  return outlook.with(eventsOf(programme, { inspections, modifications }));
}

const limitOf = (point: RiskCase): number => (point.criteria ?? defaultCriteria).sfpof.acceptable / limitSharers(point);

function lastWork(programme: Programme, record: PartRecord): number {
  const { inspections = [], modifications = [] } = eventsOf(programme, record);
  return Math.max(inspections.at(-1)?.time ?? 0, modifications.at(-1)?.time ?? 0);
}

/**
 * A log has a period for every month, and each would need the risk at both its ends. So the past is sampled, also wherever
 * the peak stress changes, and searched closely only next to a sample that comes near the limit.
 */
function pastLimitTime(
  outlook: Outlook,
  { point }: PointModel,
  { usage }: PartRecord,
  from: number,
  until: number,
): number | null {
  const periods = usage.filter((period) => period.from > from && period.from < until);
  const steps = Math.ceil((PAST_SAMPLES * (until - from)) / point.serviceLife);
  if (periods.length <= steps) return outlook.limitTime({ until });
  const severities = [1, ...usage.map(({ severity = 1 }) => severity)];
  const near = (NEAR * limitOf(point) * Math.min(...severities)) / Math.max(...severities);
  const stressChanges = usage
    .filter(({ stressShare }, i) => stressShare !== usage[i - 1]?.stressShare)
    .filter((period) => periods.includes(period))
    .map((period) => period.from);
  const times = sortedDistinct([...evenSteps(from, until, steps), ...stressChanges]);
  for (let i = 1; i < times.length; i++) {
    const [start, end] = [times[i - 1], times[i]];
    if (Math.max(outlook.sfpofAt(start), outlook.sfpofAt(end)) < near) continue;
    const time = outlook.limitTime({ from: start, until: end });
    if (time !== null) return time;
  }
  return null;
}

/** In whole hours. Where the very next flight is at the limit, the work is due before it. */
const dueBefore = (time: number, worked: number, now: number, flightHours: number): number =>
  time > now && time <= now + flightHours + SAME_HOURS ? now : Math.max(worked, Math.floor(time));

/**
 * The search starts at the last work, even if that is past: a limit that was reached stays so until something is done.
 * Each record that it is given must continue the one before.
 */
export function limitSearch(model: PointModel, part: LearntFleet['parts'][number], logged: PartRecord): LimitSearch {
  const { programme } = model;
  const { flightHours } = model.point;
  let [outlook, known] = [part.learnt, logged];
  return (record, until) => {
    [outlook, known] = [outlookAfter(programme, outlook, known, record), record];
    const worked = lastWork(programme, record);
    const now = Math.max(worked, record.flown);
    const time =
      (worked < now
        ? pastLimitTime(part.since(worked, 'learnt'), model, record, worked, Math.min(now, until))
        : null) ??
      (until < now ? null : outlook.limitTime({ from: now + flightHours, until: Math.max(now + flightHours, until) }));
    return time === null ? null : dueBefore(time, worked, now, flightHours);
  };
}

/**
 * The same time, had the rest of the fleet taught nothing. It is shown and never due, so it is sought from `learnt`, the
 * time with what was learnt, and not through the whole life.
 */
export function limitTimeAlone(
  { point, programme }: PointModel,
  part: LearntFleet['parts'][number],
  record: PartRecord,
  learnt: number | null,
): number | null {
  const worked = lastWork(programme, record);
  const outlook = part.since(worked, 'alone');
  const step = point.serviceLife / PAST_SAMPLES;
  let from = learnt ?? point.serviceLife;
  while (from > worked && outlook.sfpofAt(from) >= limitOf(point)) from -= step;
  const time = outlook.limitTime({ from });
  return time === null ? null : dueBefore(time, worked, record.flown, point.flightHours);
}
