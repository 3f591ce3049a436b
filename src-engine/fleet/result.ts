import type { Message } from '../messages/message';
import type { Level, Rating } from '../risk/criteria';
import type { Usage } from './schema';

export type Aircraft = Usage & { tail: string };

export interface RosterSummary {
  kind: 'tail-numbers';
  asOf: string;
  years: number;
}

/** A table of tail numbers, read and checked. */
export interface Roster extends RosterSummary {
  aircraft: Aircraft[];
  messages: Message[];
}

export interface Risk {
  lambda: number;
  sfpof: number;
  cumulative: number;
}

/**
 * What next happens to an aircraft, and at how many hours flown. `past-limit` and `past-life` have happened already;
 * `service-life` means that nothing falls due before it.
 */
export interface Due {
  reason: 'past-limit' | 'past-life' | 'limit' | 'listed' | 'planned' | 'service-life';
  hours: number;
}

/** A hazard that nothing survives. Unlike infinity, it can be stored. */
export const CERTAIN = 1000;

/** One year at all the locations of one control point, on an aircraft that begins the year unfailed. */
export interface PointYear {
  /** −ln of the probability that none of them fails. */
  hazard: number;
  findings: number;
}

/** One control point on one aircraft. The risk is that of all its locations. */
export interface PointOnAircraft extends Risk {
  due: Due;
  years: PointYear[];
}

export interface TailRiskResult {
  kind: 'tail-risk';
  /** On the single-flight probability of failure at one location. */
  limit: number;
  /** In the order of the case's. */
  aircraft: PointOnAircraft[];
  messages: Message[];
}

export interface AircraftOutlook extends Aircraft, Risk {
  /** From 1, by which is next. */
  rank: number;
  /** Read from λ. */
  level: Level;
  /** Read from the single-flight probability of failure. */
  rating: Rating;
  /** The control point with the largest share of λ. */
  governing: string;
  due: Due & {
    controlPoint: string;
    limit: number;
    /** Negative where it is past. */
    hoursLeft: number;
    /** `null` where it is past, or the aircraft does not fly. */
    date: string | null;
  };
}

export interface FleetYear {
  /** From 1: the twelve months up to `until`. */
  year: number;
  until: string;
  /** How many aircraft fly in it, and how many hours, if none fails. */
  flying: number;
  hours: number;
  failures: number;
  findings: number;
}

export interface FleetOutlook {
  asOf: string;
  /** The shortest service life among the control points, and whose it is. */
  serviceLife: { hours: number; controlPoint: string };
  controlPoints: string[];
  /** In order of rank. */
  aircraft: AircraftOutlook[];
  years: FleetYear[];
  messages: Message[];
}
