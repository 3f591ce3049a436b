import type { Gumbel, Lognormal, Normal, Pod, Weibull } from '../distributions/schema';
import type { Geometry, Growth } from '../fracture/schema';
import type { Level } from '../fracture/spectrum-levels';
import type { Point } from '../input/fields';
import type { Dimension, Units } from '../input/units';
import type { Message } from '../messages/message';
import type { FitModel } from './schema';
import type { FitTerm } from './texts';

export type Interval = [low: number, high: number];

/** Every interval of a fit is two-sided at this level, as Woch's are. */
export const CONFIDENCE = 0.9;

export type Measure = Dimension | 'hours';

/** One line of a fit's table of results. Its `name`, like every name here, is a key of `terms`. */
export interface Figure {
  name: FitTerm;
  value: number;
  /** It has a unit to show only where the fit has `units`, or where it is `hours`. */
  measure?: Measure;
  interval?: Interval;
}

export interface FitAxis {
  /** `column` is the analyst's own text, and stands in place of a name. */
  name: FitTerm | { column: string };
  measure?: Measure;
  log?: boolean;
}

/** A picture of a fit, in plain values. Many records are thinned to some hundreds of points, with the tails kept. */
export interface FitPlot {
  title: FitTerm;
  x: FitAxis;
  y: FitAxis;
  /** A `bound` is an edge of a confidence band; two series of one name share a legend entry. */
  series: { name: FitTerm; style: 'points' | 'censored' | 'line' | 'bound'; points: Point[] }[];
  rules?: { name: FitTerm; axis: 'x' | 'y'; value: number }[];
}

/** What a control point can take from a fit, under the names of its own fields. */
export interface FitInputs {
  initialFlaw?: Weibull | Lognormal;
  toughness?: Normal;
  maxStress?: Gumbel;
  pod?: Pod;
  growth?: Growth;
  geometry?: Geometry;
  flightHours?: number;
  growthScatter?: number;
  /** For a fleet inspection programme, and only where the rate is per hour. */
  logRate?: { mean: number; sd: number; testCracks: number };
}

export interface FitSummary {
  kind: 'fit';
  model: FitModel;
  units?: Units;
  /** `used` includes `censored`. A row is left out only for lack of a value that the fit uses. */
  rows: { used: number; censored: number; leftOut: number };
  parameters: Figure[];
  /** Set if it is too thin or too uncertain to bear a decision. A warning says why. */
  uncertain?: true;
}

export interface FitResult extends FitSummary {
  /** Figures of the goodness of fit. */
  goodness: Figure[];
  plots: FitPlot[];
  inputs: FitInputs;
  messages: Message[];

  /** Each model's own answer, for programs. */
  distribution?: Normal | Weibull | Lognormal | Gumbel;
  intervals?: Record<string, Interval>;
  pod?: Pod;
  a90?: number;
  /** `null` where the data set no bound. */
  a90_95?: number | null;
  logRate?: { mean: number; sd: number };
  transfer?: { type: 'proportional' | 'linear' | 'quadratic' | 'power'; coefficients: number[]; factor: number };
  flightHours?: number;
  growth?: Growth;
  geometry?: Geometry;
  /** The rainflow count by range, in at most 200 classes, for the `hours` that the history stands for. */
  spectrum?: { hours: number; levels: Level[] };
}

/** What each model's own code gives. */
export type ModelResult = Omit<FitResult, 'kind' | 'model' | 'units'>;
