import type { Point } from '../input/fields';
import type { Message } from '../messages/message';
import type { Method } from '../risk/schema';
import type { PartRecord } from './schema';

/** The 5, 50 and 95 % points of the fleet's growth speed, as a multiple of the table's. */
export interface Speed {
  low: number;
  median: number;
  high: number;
}

/** With the density of the speed, for drawing. It is empty where the speed is certain. */
export type DrawnSpeed = Speed & { density: Point[] };

export interface Findings {
  observed: number;
  /** At the table's speed, with the scatter. */
  expected: number;
  /** The Poisson chance of at least `observed`. */
  probability: number;
}

/** Work and usage that are yet to come. An inspection has no outcome, and an event before `flown` acts at `flown`. */
export type Ahead = Omit<PartRecord, 'flown'>;

/** The time ahead of one part, on its own clock. It never changes, and remembers what it has computed. */
export interface Outlook {
  /** At the worst location, before any event at that time. The earliest is the default: one flight after `flown`. */
  sfpofAt(time?: number): number;
  /**
   * The first hour at which that is at or above the limit, or `null`. By default the limit is the fleet's, and the
   * search runs from one flight after `flown` to the service life.
   */
  limitTime(search?: { limit?: number; from?: number; until?: number }): number | null;
  /** SFPOF from one flight after `flown`, by default to the service life. */
  curve(until?: number): Point[];
  /**
   * Over all its locations, after `from` and up to and including `to`. The point's method must be `conditional`.
   * Inspections that were added by `with` at `flown` itself count where `from` is at most `flown`.
   */
  expected(from: number, to: number): { failures: number; findings: number };
  /** With these events too. What was computed for the time before them is shared. */
  with(ahead: Ahead): Outlook;
}

/** What `learnFleet(point, parts, progress)` of `learning.ts` gives. The point's own events are not used. */
export interface LearntFleet {
  /** On the SFPOF of one location: the acceptable limit over `limitSharers`. */
  limit: number;
  findings: Findings;
  before: DrawnSpeed;
  after: DrawnSpeed;
  /**
   * For each part, in the order given; one that is only evidence costs nothing more unless it is asked. `alone` has
   * the part's own record, but not the rest of the fleet's.
   */
  parts: {
    learnt: Outlook;
    alone: Outlook;
    /** Either of them from an earlier hour, which is no earlier than the last outcome, by all that is known now. */
    since: (time: number, view: 'learnt' | 'alone') => Outlook;
  }[];
  /** One about a part, like the error for an impossible record, has its `tail` and a path from `['aircraft', row]`. */
  messages: Message[];
}

export interface TrackedResult {
  tail: string;
  flown: number;
  /** Of the next flight, at its worst location. */
  sfpof: number;
  /** The first hour from then on at which that is at or above the limit, or `null` within the service life. */
  limitTime: number | null;
  /** The same, had the rest of the fleet's record taught nothing. */
  limitTimeBefore: number | null;
}

export interface TrackingResult {
  kind: 'tracking';
  method: Method;
  serviceLife: number;
  /** On the SFPOF of one location. */
  limit: number;
  growthUncertainty: number;
  speed: Speed;
  speedBefore: Speed;
  findings: Findings;
  aircraft: TrackedResult[];
  messages: Message[];
}

export type TrackingSummary = Pick<TrackingResult, 'kind' | 'method' | 'speed' | 'findings'>;
