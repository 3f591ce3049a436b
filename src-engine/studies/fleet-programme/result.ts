import type { Point } from '../../input/fields';
import type { Message } from '../../messages/message';
import type { PodPicture } from '../../risk/result';
import type { Schedule } from './schema';

export interface Programme {
  /** p(n): that some aircraft fails before any crack is found, for n = 0, 1, … inspections. It is not monotonic. */
  failureProbability: number[];
  /** The smallest n from which on every p(n) is allowed, or `null`. */
  inspections: number | null;
  /** In each aircraft's own hours. */
  times: number[];
}

export interface ScheduleResult extends Programme {
  schedule: Schedule;
  /** How many inspections fewer than with equal intervals; `null` where either is a redesign. */
  saved: number | null;
  /** For `shrinking`: each interval after the first inspection over the one before it. */
  ratio?: number;
}

/** θ is the mean of ln Q or, for normal lives, the mean time to a critical crack. */
export interface Minimax {
  /** `null` if no design probability holds the allowed one. */
  designProbability: number | null;
  /** For the given θ̂, at equal intervals; `null` is a redesign. */
  inspections: number | null;
  times: number[];
  /** The largest failure probability over θ of a programme designed for the allowed probability itself. */
  worstWithoutMargin: number;
  /** The θ of the curves below, and the median life at each. */
  theta: number[];
  medianLife: number[];
  /** For the allowed probability and then the minimax one: n(p, θ), and v(θ, p). */
  curves: { designProbability: number; inspections: (number | null)[]; failureProbability: number[] }[];
  /** v(p): a design probability, and the largest failure probability over θ. */
  worstByDesign: Point[];
}

/**
 * In the plane of the times to a detectable and to a critical crack, the set of failures is one triangle over the
 * diagonal between each two neighbouring `edges`. Aircraft k's is shifted along the diagonal by its entry time.
 */
export interface PSet {
  /** 0, the programme's inspections (the minimax one where there is one), and the service life. */
  edges: number[];
  /** The line on which all cracks lie, from the 0.1 % life to the 99.9 % one. */
  cracks: [Point, Point];
  medianCrack: Point;
  /** The size that is taken as detectable: the one found half the time. */
  detectableSize?: number;
}

export interface FleetProgrammeSummary {
  kind: 'fleet';
  verdict: 'no-inspections' | 'inspect' | 'redesign';
  inspections: number | null;
  allowedProbability: number;
  minimax?: Pick<Minimax, 'inspections'>;
}

/** Its own programme is that of the case's `schedule` and `exchange`. */
export interface FleetProgrammeResult extends FleetProgrammeSummary, Programme {
  serviceLife: number;
  schedule: Schedule;
  exchange: boolean;
  /** At equal intervals. */
  withExchange: Programme;
  withoutExchange: Programme;
  /** A compared `shrinking` schedule is worked out only as far as the n that equal intervals need. */
  schedules: ScheduleResult[];
  /** With no inspections: the longest life that is allowed on average over θ̂, and if θ were known. Never below 0. */
  safeLife: number;
  safeLifeIfKnown: number;
  minimax?: Minimax;
  pSet: PSet;
  messages: Message[];
}

/** The pictures of whichever inputs are valid. */
export interface FleetProgrammePictures {
  /** Crack size against time, at the median rate and at the 5 % and 95 % ones. */
  growth?: { median: Point[]; slow: Point[]; fast: Point[]; criticalSize: number };
  /** The distribution functions of the time to a critical and to a detectable crack. */
  lives?: { critical: Point[]; detectable?: Point[] };
  pod?: PodPicture;
}
