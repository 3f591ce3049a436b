import { uncertainInputMessages } from '../input/uncertain-inputs';
import { message, quote, type Message, type MessageLevel, type MessageValues } from '../messages/message';
import type { MessageCode } from '../messages/texts';
import { findsDetectable } from '../risk/damage-tolerance/schedule';
import { hasRecord } from '../risk/life/events';
import { byTail, hasStaleHours } from './due-list';
import type { Flying } from './flying';
import type { Remark } from './learnt-parts';
import { isMustered, type Muster, type MusteredPoint } from './muster';
import type { PointDue } from './point-due';
import type { PointOutcome } from './point-outcome';
import { STALE_DAYS, type DueItem } from './state';

const MOST_NAMED = 12;
const CAVEAT = 'findings-read-as-speed';
/** The fleet says these once for all aircraft, or shows them as due work. */
const SAID_OTHERWISE = ['tail-inspection-credited', 'tail-beyond-life', CAVEAT];

function listed(names: string[], separator: string): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(separator) + (more > 0 ? ` … (+${more})` : '');
}

/** One message that names all the aircraft it holds for; none if there are none. */
export function ofTails(
  level: MessageLevel,
  code: MessageCode,
  fleet: Flying[],
  values: MessageValues = {},
): Message[] {
  const tails = [...new Set(fleet)].map(({ entry }) => entry).sort(byTail);
  const names = tails.map(({ tail }) => tail);
  return tails.length === 0 ? [] : [message(level, code, { ...values, tails: listed(names, ', ') })];
}

function ofPoints(level: MessageLevel, code: MessageCode, points: MusteredPoint[]): Message[] {
  const names = points.map(({ name }) => name);
  return points.length === 0 ? [] : [message(level, code, { titles: listed(names, '; ') })];
}

const aboutPoint = (title: string, said: Message): Message =>
  message(said.level, 'due-about-point', { title, ...quote('text', said) });

/** A remark of the solver, with its aircraft's tail and hours, and its entry's date. */
function named({ part: place, inspection, message: said }: Remark, point: MusteredPoint, { fleet }: Muster): Message {
  if (place === undefined) return aboutPoint(point.name, said);
  const { aircraft, offset, entries, fitted } = point.parts[place];
  const { tail } = fleet[aircraft].entry;
  const entry = inspection === undefined ? undefined : entries[inspection];
  const time = entry?.hours ?? Number(said.values.time) + offset;
  const own = message(said.level, said.code as MessageCode, { ...said.values, tail, ...(!isNaN(time) && { time }) });
  if (said.level !== 'error') return aboutPoint(point.name, own);
  const date = entry?.date ?? fleet[aircraft].latest?.date ?? '';
  const code = fitted ? 'due-record-impossible' : 'due-evidence-impossible';
  return message('error', code, { title: point.name, tail, date, ...quote('text', own) });
}

/** Why a control point, or one part at it, has no risk. */
export function gapMessages(muster: Muster, outcomes: PointOutcome<{ remarks: Remark[] }>[]): Message[] {
  if (muster.fleet.length === 0) return [message('warning', 'due-no-aircraft')];
  if (muster.points.length === 0) return [message('warning', 'due-no-points')];
  return muster.points.flatMap((point, i) => {
    const [outcome, title] = [outcomes[i], point.name];
    if (!isMustered(point)) return message('error', 'due-point-incomplete', { title });
    if (outcome?.ok === false)
      return message('error', 'due-point-failed', { title, ...quote('text', outcome.problems[0]) });
    const refusals = outcome?.value.remarks.filter((remark) => remark.message.level === 'error') ?? [];
    return refusals.map((remark) => named(remark, point, muster));
  });
}

function learningMessages(point: MusteredPoint, { learning, remarks, parts }: PointDue, muster: Muster): Message[] {
  const title = point.name;
  const said = remarks.filter(({ message: { level, code } }) => level !== 'error' && !SAID_OTHERWISE.includes(code));
  const unheld = point.parts.filter((_, i) => parts[i]?.unheld).map(({ aircraft }) => muster.fleet[aircraft]);
  const unlearnt =
    learning.findings.observed > 0 &&
    learning.growthUncertainty === 0 &&
    !said.some((remark) => remark.message.code === 'findings-conflict');
  return [
    ...said.map((remark) => named(remark, point, muster)),
    ...(unlearnt ? [message('warning', 'due-learns-nothing', { title })] : []),
    ...ofTails('warning', 'due-limit-unheld', unheld, { title }),
  ];
}

/** What of the nominal aircraft does not reach the fleet. */
function nominalMessages(points: MusteredPoint[]): Message[] {
  const where = (holds: (point: MusteredPoint) => unknown): MusteredPoint[] => points.filter(holds);
  const coarse = where(({ programme: { rule, inspections, spareMethod, methods } }) =>
    (inspections.length > 0 ? inspections.map(({ method }) => method) : [spareMethod]).some(
      (method) => rule && method !== null && !findsDetectable(methods[method], rule),
    ),
  );
  return [
    ...ofPoints(
      'warning',
      'due-plan-not-adopted',
      where(({ point }) => point.plan),
    ),
    ...ofPoints('warning', 'due-rule-method-coarse', coarse),
    ...ofPoints(
      'warning',
      'due-nominal-usage',
      where(({ point }) => point.usage?.length),
    ),
    ...ofPoints(
      'warning',
      'due-nominal-record',
      where(({ point }) => hasRecord(point)),
    ),
    ...ofPoints(
      'info',
      'due-astrass',
      where(({ point }) => point.method === 'astrass'),
    ),
    ...points.flatMap(({ name, point }) => uncertainInputMessages(point).map((said) => aboutPoint(name, said))),
  ];
}

/** What is wrong with the logs, or taken for granted in them. */
export function logMessages({ fleet, points, later, asOf }: Muster): Message[] {
  const inService = fleet.filter(({ entry }) => entry.status !== 'retired');
  const where = (holds: (flying: Flying) => boolean): Flying[] => inService.filter(holds);
  const parts = points.filter(isMustered).flatMap((point) => point.parts);
  const used = parts.filter(({ fitted, usedHours }) => fitted && usedHours > 0).map(({ aircraft }) => fleet[aircraft]);
  const assumed = where(({ work }) => work.some((each) => each.work !== 'replacement' && each.assumed));
  const untold = where(({ work }) =>
    work.some((each) => each.work === 'inspection' && !each.findings && !each.assumed),
  );
  const harder = where(({ periods }) => periods.some(({ severity, stressShare }) => severity > 1 && stressShare === 1));
  return [
    ...inService.flatMap(({ doubts }) => doubts),
    ...parts.flatMap(({ doubts }) => doubts),
    ...(later > 0 ? [message('warning', 'due-entries-later', { entries: later, asOf })] : []),
    ...ofTails('warning', 'due-assumed', assumed),
    ...ofTails('warning', 'due-no-outcome', untold),
    ...ofTails(
      'warning',
      'due-stale-hours',
      where((each) => hasStaleHours(each, asOf)),
      { days: STALE_DAYS },
    ),
    ...ofTails('warning', 'due-severity-without-stress', harder),
    ...ofTails('info', 'due-used-parts', used),
    ...ofTails(
      'info',
      'due-usage-unstated',
      where(({ assumptions }) => assumptions.includes('usage')),
    ),
    ...ofTails(
      'info',
      'due-rate-from-log',
      where(({ assumptions }) => assumptions.includes('rate')),
    ),
  ];
}

/** An inspection that is logged at its visit closes its item only within the tolerance. */
function gridMessages({ settings: { tolerance }, fleet }: Muster, items: DueItem[]): Message[] {
  const severities = new Map(fleet.map(({ entry, periods }) => [entry.id, periods[periods.length - 1].severity]));
  const needed = items
    .filter(({ overdue, reason }) => !overdue && (reason === 'programme' || reason === 'interval'))
    .reduce((most, each) => Math.max(most, (each.hours - each.visitHours) * (severities.get(each.aircraftId) ?? 1)), 0);
  return needed > tolerance
    ? [message('warning', 'due-visit-too-early', { tolerance, needed: Math.ceil(needed) })]
    : [];
}

export const caveatOf = ({ points }: Muster): Message[] =>
  points.some((each) => isMustered(each) && each.point.growthUncertainty) ? [message('info', CAVEAT)] : [];

const SEVERITY_ORDER = { error: 0, warning: 1, info: 2 };

export function stateMessages(muster: Muster, outcomes: PointOutcome<PointDue>[], items: DueItem[]): Message[] {
  const learnt = muster.points.flatMap((point, i) => {
    const outcome = outcomes[i];
    return isMustered(point) && outcome?.ok ? learningMessages(point, outcome.value, muster) : [];
  });
  return [
    ...gapMessages(muster, outcomes),
    ...learnt,
    ...logMessages(muster),
    ...gridMessages(muster, items),
    ...nominalMessages(muster.points.filter(isMustered)),
    ...caveatOf(muster),
  ].sort((a, b) => SEVERITY_ORDER[a.level] - SEVERITY_ORDER[b.level]);
}
