import type { Point } from '../input/fields';
import type { Units } from '../input/units';
import type { Message } from '../messages/message';
import type { Criteria, Level, Rating } from './criteria';
import type { Inspection } from './life/schema';
import type { PlanResult } from './plan/schema';
import type { Method } from './schema';

/** A risk below this is reported as this, and shown as "≤ 10⁻²⁸". */
export const FLOOR = 1e-28;

export interface RiskPoint {
  time: number;
  /** Failures per hour by reaching the critical size. */
  lambda1: number;
  /** Failures per hour by a load on a smaller crack. */
  lambda2: number;
  lambda: number;
  /** Single-flight probability of failure. */
  sfpof: number;
  /** Probability of failure so far, F(t). */
  cumulative: number;
}

/** The risk of several sections or locations together, where λ has no two parts. */
export type RatePoint = Omit<RiskPoint, 'lambda1' | 'lambda2'>;

export type Quantity = 'lambda' | 'sfpof' | 'cumulative';

export interface InspectionResult {
  time: number;
  /** The share of the unfailed locations in which a crack was expected to be found, whatever the outcome. */
  found: number;
  /** Where the case has repairs: `found` by target, as built and then each configuration. */
  repairs?: { to: string; found: number }[];
  /** The outcome, where it is known. */
  findings?: Inspection['findings'];
  sfpofAfter: number;
}

export interface Crossing {
  quantity: Quantity;
  limit: number;
  /** When the limit is first reached, or `null` if not within the service life. */
  time: number | null;
}

/** The highest value of a quantity within the service life, and when it occurs. */
export interface Peak {
  value: number;
  time: number;
}

export interface Verdict {
  lambda: Peak & { level: Level };
  cumulative: Peak & { level: Level; exceeded: boolean };
  /** The value is one location's. It is rated against the limits divided by `sharers`, which is absent if it is 1. */
  sfpof: Peak & { rating: Rating; sharers?: number };
  /** Absent from results that were frozen by engines without it: read it with `decisionOf`. */
  decision?: Decision;
}

/** The one status and action that all the criteria come to. */
export interface Decision {
  status: 'acceptable' | 'inspect' | 'past-limit';
  /** When the first limit is reached; if none is, the service life. */
  time: number;
  /** That of the worst criterion. */
  rating: Rating;
  /** The criterion that is rated worst, and of several the earliest to reach a limit. `null` if all are met. */
  worst: Quantity | null;
  /** The limit that is reached at `time`. */
  first: Omit<Crossing, 'time'> | null;
}

/** A risk, held against the criteria over a service life. */
export interface Judgement {
  serviceLife: number;
  /** The hours known to have been survived, if any. The verdict and the crossings look at the time after them. */
  flown?: number;
  verdict: Verdict;
  /** In the order: the two `sfpof` limits, the `lambda` levels from D to A, `cumulative`. */
  crossings: Crossing[];
}

/** All that a chart or a verdict needs of the risk of a section, a whole path or an aircraft. */
export interface RiskCurve extends Judgement {
  criteria: Criteria;
  curve: RatePoint[];
  inspections: { time: number }[];
  /** The inspections at these times are only planned. */
  plan?: { times: number[] };
  /** The `conditional` method's F at the service life, where another method's F is 0.01 or more. */
  conditionalCumulative?: number;
}

/** What a list of control points shows of each. */
export interface RiskSummary extends Judgement {
  kind: 'risk';
  method: Method;
  /** In order of time, the planned ones among them. */
  inspections: InspectionResult[];
  plan?: PlanResult;
  locations: number;
  /** How many of the result's messages are more than notes. */
  warnings: number;
}

export interface RiskResult extends Omit<RiskSummary, 'warnings'> {
  units: Units;
  criteria: Criteria;
  criticalSize: number;
  /** Where the case has any. */
  configurations?: { name: string; criticalSize: number }[];
  conditionalCumulative?: RiskCurve['conditionalCumulative'];
  /** At the output times. At an inspection's time, the value just before it. */
  series: RiskPoint[];
  /** For drawing: in order of time, fine whatever the output times, with two points at each inspection. */
  curve: RiskPoint[];
  /** The estimated largest relative error. For `astrass` it covers the quadrature, not the scheme's own error. */
  numericalError: number;
  messages: Message[];
}

export interface FlawPicture {
  cumulative: Point[];
  exceedance: Point[];
  /** The analyst's own points (size, cumulative probability), if it is a table. */
  points?: Point[];
}

export interface GrowthPicture {
  points: Point[];
  /** The curve as interpolated between the points. */
  curve: Point[];
  /** The exponential a₀e^{bt}, where the table starts above size 0. */
  extension?: { rate: number; fittedPoints: number; fitted: Point[]; extrapolated: Point[] };
  criticalSize?: number;
}

export interface GeometryPicture {
  points: Point[];
  /** The √a law below the first point; empty where the table starts at size 0. */
  extrapolated: Point[];
  criticalSize?: number;
  /** Mean toughness over modal stress: the K/σ that sets the critical size. */
  criticalFactor?: number;
}

export interface DensityPicture {
  /** Empty where there is no scatter. */
  density: Point[];
  /** The mean of a toughness; the mode of a peak stress. */
  centre: number;
}

export interface PodPicture {
  curve: Point[];
}

/** The curves that show a draft's inputs, in its units. An input that is not valid yet has none. */
export interface RiskPictures {
  initialFlaw?: FlawPicture;
  repairFlaw?: FlawPicture;
  growth?: GrowthPicture;
  geometry?: GeometryPicture;
  toughness?: DensityPicture;
  maxStress?: DensityPicture;
  /** Of the speed along the growth curve, whose median is 1. */
  growthScatter?: DensityPicture;
  /** One for each of the draft's inspections, in the draft's order. */
  pods: (PodPicture | null)[];
}
