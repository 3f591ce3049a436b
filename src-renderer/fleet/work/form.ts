import { defaultFleetSettings, type FleetRecord, type WorkEntry } from '../../../src-engine/fleet/logs';
import { STALE_DAYS, type DueItem } from '../../../src-engine/fleet/state';
import { checkEntries } from '../../../src-shared/fleet/checks';
import { configurationsOf } from '../../../src-shared/fleet/names';
import { readDays, readHours, readPlain } from '../../../src-shared/fleet/cell-values';
import { controlPointsOf, type ControlPoint } from '../../../src-shared/project/control-points';
import { asDraft, listOf, unitsIn } from '../../../src-shared/project/drafts';
import { fleetChange, fleetOf, type Change, type Project } from '../../../src-shared/project/model';
import { daysFrom } from '../../../src-shared/results/fleet/words';
import type { Wording } from '../../../src-shared/translation';
import { ambiguityOf } from '../../components/fields/typed-number';

/** One entry of the work log as it is being typed. It keeps the fields of every kind of work. */
export interface Line {
  id: string;
  aircraftId: string;
  /** A control point, or for a replacement a component. */
  partId: string;
  work: WorkEntry['work'];
  /** Empty for the programme's. */
  methodId: string;
  findings: { size: string; location: string }[];
  to: string;
  cracks: 'removed' | 'kept';
  /** `null` for a new part. */
  partHours: string | null;
  /** The item that it was begun from. */
  due?: DueItem;
}

export interface WorkForm {
  date: string;
  note: string;
  /** What has been typed for an aircraft, in place of `date` and of its last logged hours. */
  visits: Record<string, { date?: string; hours?: string } | undefined>;
  lines: Line[];
}

export interface Remark {
  /** A line, or for a date or hours an aircraft. */
  id: string;
  field?: string;
  text: string;
  refuses: boolean;
}

export function blankLine(id: string, aircraftId: string, partId: string, point?: ControlPoint): Line {
  const [work, to] = point ? (['inspection', configurationsOf(point)[0]] as const) : (['replacement', ''] as const);
  return { id, aircraftId, partId, work, methodId: '', findings: [], to, cracks: 'kept', partHours: null };
}

/** The items' work as it is due, and clear. Of the same work at one place, only the first can have been done. */
export function linesOf(items: DueItem[], project: Project, newId: () => string): Line[] {
  const points = new Map(controlPointsOf(project).map((point) => [point.id, point]));
  const lines = new Map<string, Line>();
  for (const due of [...items].sort((a, b) => a.hoursLeft - b.hoursLeft)) {
    const { aircraftId, pointId, work, method, cracks } = due;
    const key = `${aircraftId} ${pointId} ${work}`;
    if (lines.has(key) || !points.has(pointId) || !(aircraftId in fleetOf(project).aircraft)) continue;
    const target = work === 'modification' && method !== null && { to: method };
    const blank = blankLine(newId(), aircraftId, pointId, points.get(pointId));
    lines.set(key, { ...blank, work, due, ...target, ...(cracks && { cracks }) });
  }
  return [...lines.values()];
}

/** The latest that either log has of an aircraft's hours, up to a day. */
export function lastLogged(
  { hours, work }: FleetRecord,
  aircraftId: string,
  day: string,
): { hours: number; date: string } | undefined {
  return [...Object.values(hours), ...Object.values(work)]
    .filter((entry) => entry.aircraftId === aircraftId && entry.date <= day)
    .sort((a, b) => a.hours - b.hours || a.date.localeCompare(b.date))
    .at(-1);
}

/** Whether an inspection that names no method can take one from the control point. */
function hasMethod({ sections: [{ draft }] }: ControlPoint): boolean {
  return listOf(draft.inspections).length > 0 || 'plan' in draft || asDraft(draft.damageTolerance).binding === true;
}

export const dateOf = ({ visits, date }: WorkForm, aircraftId: string): string => visits[aircraftId]?.date ?? date;

/** The day that a text means, however it is written; or else the text, for the checks to refuse. */
export function dayIn(text: string): string {
  const days = readDays(text.trim());
  return days.length === 1 ? days[0] : text;
}

/** The form as changes to the work log, with all that is wrong or in doubt. They may be made if nothing `refuses`. */
export function readForm(
  form: WorkForm,
  project: Project,
  today: string,
  wording: Wording,
): { changes: Change[]; remarks: Remark[] } {
  const { t, say, format } = wording;
  const fleet = fleetOf(project);
  const points = new Map(controlPointsOf(project).map((point) => [point.id, point]));
  const mark = format.decimalMark === ',' ? ',' : undefined;
  const remarks: Remark[] = [];
  const numberAt = (id: string, field: 'hours' | 'partHours' | 'findings' | 'location', text: string): number => {
    const value = (field === 'hours' || field === 'partHours' ? readHours : readPlain)(text.trim(), mark);
    if (value !== undefined) return value;
    remarks.push({ id, field, text: ambiguityOf(text, wording) ?? t(`board.work.unread.${field}`), refuses: true });
    return NaN;
  };

  const hoursOf = new Map(
    [...new Set(form.lines.map(({ aircraftId }) => aircraftId))].map((id) => {
      const typed = form.visits[id]?.hours;
      const logged = typed === undefined ? lastLogged(fleet, id, dayIn(dateOf(form, id))) : undefined;
      if (logged && daysFrom(logged.date, dayIn(dateOf(form, id))) > STALE_DAYS)
        remarks.push({ id, field: 'hours', text: t('board.work.oldHours', { date: logged.date }), refuses: false });
      return [id, logged?.hours ?? numberAt(id, 'hours', typed ?? '')];
    }),
  );
  const source = { origin: 'typed', ...(form.note.trim() && { note: form.note.trim() }) } as const;
  const entryOf = (line: Line): WorkEntry => {
    const { id, aircraftId, partId, work, methodId, to, cracks, partHours } = line;
    const done = {
      id,
      aircraftId,
      date: dayIn(dateOf(form, aircraftId)),
      hours: hoursOf.get(aircraftId) ?? NaN,
      source,
    };
    const point = points.get(partId);
    if (work === 'modification') return { ...done, work, pointId: partId, to, cracks };
    if (work === 'replacement') {
      const used = partHours !== null && { partHours: numberAt(id, 'partHours', partHours) };
      return { ...done, work, ...(point ? { pointId: partId } : { componentId: partId }), ...used };
    }
    const findings = line.findings.map(({ size, location }) => ({
      ...(size.trim() && { size: numberAt(id, 'findings', size) }),
      ...(location.trim() !== '1' && { location: numberAt(id, 'location', location) }),
    }));
    const lengthUnit = findings.some(({ size }) => size) && point && unitsIn(point.sections[0].draft)?.length;
    return {
      ...done,
      work,
      pointId: partId,
      findings,
      ...(methodId && { methodId }),
      ...(lengthUnit && { lengthUnit }),
    };
  };
  const entries = form.lines.map(entryOf);
  const unread = new Set(remarks.filter(({ refuses }) => refuses).map(({ id }) => id));
  const changes = entries
    .filter(({ id, aircraftId }) => !unread.has(id) && !unread.has(aircraftId))
    .map((entry) => fleetChange('work', entry.id, entry));

  const { refusals, warnings } = checkEntries(project, changes, today);
  const aircraftOf = new Map(entries.map(({ id, aircraftId }) => [id, aircraftId]));
  for (const query of [...refusals, ...warnings]) {
    const { field, code, level } = query;
    const ofVisit = (field === 'date' || field === 'hours') && code !== 'log-work-twice';
    const id = ofVisit ? (aircraftOf.get(query.id) ?? query.id) : query.id;
    remarks.push({ id, field, text: say(query), refuses: level === 'error' });
  }
  const refused = new Set(remarks.filter(({ refuses }) => refuses).map(({ id }) => id));
  const { tolerance = defaultFleetSettings.tolerance } = project.settings.fleet ?? {};
  for (const { id, aircraftId, partId, work, methodId, due } of form.lines) {
    if (refused.has(aircraftId)) continue;
    const point = points.get(partId);
    if (work === 'inspection' && !methodId && point && !hasMethod(point))
      remarks.push({ id, field: 'methodId', text: t('board.work.noMethod'), refuses: false });
    if (
      work === 'inspection' &&
      due?.reason === 'programme' &&
      due.hours - (hoursOf.get(aircraftId) ?? NaN) > tolerance
    )
      remarks.push({ id, text: t('board.work.early', { due: due.hours, tolerance }), refuses: false });
  }
  const distinct = new Map(remarks.map((remark) => [`${remark.id} ${remark.text}`, remark]));
  return { changes, remarks: [...distinct.values()] };
}
