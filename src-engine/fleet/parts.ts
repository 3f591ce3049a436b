import type { Pod } from '../distributions/schema';
import { inSI } from '../input/units';
import { message, type Message } from '../messages/message';
import { EquivalentHours } from '../risk/life/equivalent-hours';
import { AS_BUILT, type Usage } from '../risk/life/schema';
import type { RiskCase } from '../risk/schema';
import type { Flying, Period } from './flying';
import type { FleetRecord, WorkEntry } from './logs';
import { methodAt, placeAmong, type Programme, type Rework } from './programme';

/** A control point as the fleet counts it: by its first section. */
export interface CountedPoint {
  id: string;
  name: string;
  caseId: string;
  point: RiskCase;
  /** The project's POD datasets by id, in the point's units. */
  pods: Partial<Record<string, Pod>>;
}

export interface Inspected {
  time: number;
  /** `null` where it is not known. Such an inspection closes the programme's items, and lowers no risk. */
  method: number | null;
  findings?: { size?: number; location: number }[];
}

/** What has happened to one part, on its own clock. */
export interface PartRecord {
  flown: number;
  usage: Usage[];
  /** Both in order of time. */
  inspections: Inspected[];
  modifications: Rework[];
}

export interface Part {
  record: PartRecord;
  /** Its aircraft's place in the fleet. */
  aircraft: number;
  /** The aircraft's hours less its own. */
  offset: number;
  /** Whether it is on an aircraft that may still fly. The others count as evidence. */
  fitted: boolean;
  /** The hours that it had flown when it was fitted. */
  usedHours: number;
  /** The entry behind each of its inspections. */
  entries: WorkEntry[];
  doubts: Message[];
}

type InspectionEntry = Extract<WorkEntry, { work: 'inspection' }>;

/** The aircraft's periods from `from` until `to`, on the clock of a part. What a used part flew before counts at severity 1. */
function usageOf(periods: Period[], from: number, to: number, offset: number): Usage[] {
  return periods
    .filter((period, i) => period.from < to && (periods.at(i + 1)?.from ?? Infinity) > from)
    .map(({ severity, stressShare, ...period }) => ({
      from: Math.max(from, period.from) - offset,
      severity,
      ...(stressShare !== 1 && { stressShare }),
    }))
    .filter(({ severity, stressShare }, i) => i > 0 || severity !== 1 || stressShare !== undefined);
}

/** One crack to a location, in the point's units. `complete` is false if any had to be moved or left out. */
function findingsOf(
  { findings, lengthUnit }: InspectionEntry,
  { units, locations = 1 }: RiskCase,
): Pick<Inspected, 'findings'> & { complete: boolean } {
  if (!findings) return { complete: true };
  const scale = inSI('length', { ...units, length: lengthUnit ?? units.length }) / inSI('length', units);
  const placed = new Map<number, number | undefined>();
  for (const { size, location = 1 } of [...findings].sort((a, b) => (b.size ?? 0) - (a.size ?? 0))) {
    const place = Math.min(location, locations);
    if (!placed.has(place)) placed.set(place, size && size * scale);
  }
  return {
    findings: [...placed].map(([location, size]) => ({ location, ...(size !== undefined && { size }) })),
    complete: placed.size === findings.length && findings.every(({ location = 1 }) => location <= locations),
  };
}

function enter(part: Part, entry: WorkEntry, tail: string, counted: CountedPoint, programme: Programme): void {
  const { point, pods, name: title } = counted;
  const { record } = part;
  const time = Math.max(part.usedHours, entry.hours - part.offset);
  const about = { tail, title, date: entry.date, hours: entry.hours };
  if (entry.work === 'modification') {
    const { to, cracks } = entry;
    if (to === AS_BUILT || point.configurations?.some(({ name }) => name === to)) {
      record.modifications.push({ time, to, cracks });
    } else part.doubts.push(message('warning', 'due-configuration-unknown', { ...about, to }));
  }
  if (entry.work !== 'inspection') return;

  let method = methodAt(programme, new EquivalentHours(record.usage).at(time));
  if (entry.methodId !== undefined) {
    const pod = pods[entry.methodId];
    const probability = method === null ? undefined : programme.methods[method].probability;
    method = pod ? placeAmong(programme.methods, { pod, probability }) : null;
  }
  const { findings, complete } = findingsOf(entry, point);
  if (method === null) part.doubts.push(message('warning', 'due-method-unknown', about));
  if (!complete) part.doubts.push(message('warning', 'due-locations', { ...about, locations: point.locations ?? 1 }));
  record.inspections.push({ time, method, ...(findings && { findings }) });
  part.entries.push(entry);
}

function isAt(entry: WorkEntry, pointId: string, components: FleetRecord['components']): boolean {
  if (entry.pointId === pointId) return true;
  const componentId = entry.work === 'replacement' ? entry.componentId : undefined;
  if (componentId === undefined || !Object.hasOwn(components, componentId)) return false;
  return components[componentId].pointIds.includes(pointId);
}

/** Every part that any aircraft has had at a control point. The methods that the log names are added to the programme's. */
export function partsOf(
  fleet: Flying[],
  components: FleetRecord['components'],
  counted: CountedPoint,
  programme: Programme,
): Part[] {
  return fleet.flatMap(({ entry: { tail, status }, latest, readings, periods, work }, aircraft) => {
    if (!latest) return [];
    const spells = [{ from: 0, usedHours: 0, done: [] as WorkEntry[] }];
    for (const entry of work.filter((each) => isAt(each, counted.id, components))) {
      if (entry.work === 'replacement') spells.push({ from: entry.hours, usedHours: entry.partHours ?? 0, done: [] });
      else spells[spells.length - 1].done.push(entry);
    }
    return spells.flatMap(({ from, usedHours, done }, i) => {
      const end = spells.at(i + 1)?.from;
      const fitted = end === undefined && status !== 'retired';
      const offset = from - usedHours;
      // Work at other control points is left out of this one's record, so that one entry recomputes one control point.
      const known = end ?? Math.max(from, readings.at(-1)?.hours ?? 0, done.at(-1)?.hours ?? 0);
      const flown = Math.max(usedHours, known - offset);
      const usage = usageOf(periods, from, fitted ? Infinity : known, offset);
      const record = { flown, usage, inspections: [], modifications: [] };
      const part: Part = { record, aircraft, offset, fitted, usedHours, entries: [], doubts: [] };
      for (const entry of done) enter(part, entry, tail, counted, programme);
      return fitted || flown > 0 ? [part] : [];
    });
  });
}
