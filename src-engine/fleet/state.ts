import type { Point } from '../input/fields';
import type { Message } from '../messages/message';
import type { LifeFields } from '../risk/life/schema';
import type { Method } from '../risk/schema';
import type { AircraftEntry } from './logs';

/** Hours older than this are flagged, and work within this is due soon. */
export const STALE_DAYS = 45;
export const SOON_DAYS = 90;

/** What must be done to one control point of one aircraft. All hours are the aircraft's, since new. */
export interface DueItem {
  aircraftId: string;
  tail: string;
  pointId: string;
  controlPoint: string;
  work: 'inspection' | 'modification' | 'replacement';
  /** `interval` is the programme's, counted from the last logged inspection. */
  reason: 'programme' | 'interval' | 'modification' | 'risk-limit' | 'damage-tolerance' | 'service-life';
  /** The name of an inspection's method, or of a modification's target, where it has one. */
  method: string | null;
  /** Of a modification. */
  cracks?: 'removed' | 'kept';
  hours: number;
  /** From the last logged hours; negative where it is overdue. */
  hoursLeft: number;
  /** `null` where the aircraft does not fly. */
  date: string | null;
  /** The logged hours have passed it. */
  overdue: boolean;
  /** They have not, but at the aircraft's rate of flying it may have fallen due since they were logged. */
  datePassed: boolean;
  /** The aircraft's hours are more than `STALE_DAYS` old. */
  staleHours: boolean;
  /** It is the first at its control point. A later one takes the earlier as done. */
  next: boolean;
  /** The hours of its visit, which are never later than its own. Overdue work keeps its own. */
  visitHours: number;
}

export interface Visit {
  aircraftId: string;
  tail: string;
  hours: number;
  date: string | null;
  overdue: boolean;
  /** Places in `items`. */
  items: number[];
}

/** One control point on one aircraft. */
export interface PointOnTail {
  pointId: string;
  /** The aircraft's hours less those of the part that is fitted; negative for a used part that has flown more. */
  offset: number;
  equivalentHours: number;
  /** That part's record, on its own clock, for drawing. */
  life: LifeFields;
  /** Of the next flight, at its worst location. */
  sfpof: number;
  /** The aircraft's hours at which the risk reaches its limit with no more work, or `null` within the service life. */
  limitHours: number | null;
  /** The same, had the rest of the fleet's record taught nothing. */
  limitHoursBefore: number | null;
  /** SFPOF against the aircraft's hours, from now on with no more work. */
  curve: Point[];
  next: DueItem;
}

export interface AircraftState extends Pick<AircraftEntry, 'id' | 'tail' | 'status'> {
  /** `unknown` if it has no logged hours, or a control point has no result: it is never then called clear. */
  standing: 'overdue' | 'due-soon' | 'clear' | 'unknown' | 'retired';
  /** The latest that either log has, and their date. */
  hours: number | null;
  hoursDate: string | null;
  staleHours: boolean;
  equivalentHours: number | null;
  hoursPerYear: number;
  /** In the order of `controlPoints`; `null` where that has no result yet. */
  points: (PointOnTail | null)[];
  next: DueItem | null;
  overdueAt: number;
  /** How many of its entries of work are only assumed. */
  assumed: number;
}

export interface SpeedRange {
  low: number;
  median: number;
  high: number;
}

/** What the fleet's record says of one control point. */
export interface Learning {
  method: Method;
  /** On the SFPOF of one location. */
  limit: number;
  growthUncertainty: number;
  findings: { observed: number; expected: number; probability: number };
  /** Of the growth speed as a multiple of the table's: its 5, 50 and 95 % points, and its density for drawing. */
  before: SpeedRange & { density: Point[] };
  after: SpeedRange & { density: Point[] };
}

export interface PointState {
  id: string;
  name: string;
  /** Of its first section, which is what the fleet counts. */
  caseId: string;
  state: 'current' | 'computing' | 'lacking';
  learning: Learning | null;
}

/** The fleet on one day. */
export interface FleetState {
  asOf: string;
  /** The date of the newest logged hours. */
  hoursAsOf: string | null;
  counts: Record<AircraftState['standing'], number>;
  controlPoints: PointState[];
  /** The overdue first, and then by what is due next. */
  aircraft: AircraftState[];
  /** All within the horizon, and each aircraft's next at each control point. The overdue first, and then by date. */
  items: DueItem[];
  visits: Visit[];
  messages: Message[];
}

/** Expected numbers, always by the `conditional` method. */
export interface Expected {
  inspections: number;
  findings: number;
  failures: number;
}

export interface FleetForecast {
  asOf: string;
  /** Each is the twelve months up to `until`: how many aircraft fly in it, and how many hours, if none fails. */
  years: { year: number; until: string; flying: number; hours: number; withWork: Expected; withoutWork: Expected }[];
  messages: Message[];
}
