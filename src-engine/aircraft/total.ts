import { evenSteps, sortedDistinct } from '../numerics/grid';
import { stage, type Progress } from '../progress';
import type { Criteria } from '../risk/criteria';
import { ratePoint, riskAt, riskPoint, type History } from '../risk/history';
import { FLOOR, type RatePoint, type RiskCurve, type RiskPoint } from '../risk/result';
import { judgeLife, surveyLife } from '../risk/verdict';
import { coarsened, flownBy, sampleAt, survivedTo, type Side, type Trace } from './trace';

const STEPS = 400;
/** The total is cut at this many of its parts' summits, the weightiest, so that its cost grows only as their number. */
const MOST_SUMMITS = 300;
/** So many of the largest contributors have their own curve. */
const LEADERS = 3;

export interface AircraftInput {
  /** The first section of each control point; at least one. They have time ahead. */
  traces: Trace[];
  criteria: Criteria;
}

export interface Contribution {
  /** The control point's place in the input. */
  member: number;
  /** Its share of the total's λ, where that peaks. */
  ofPeak: number;
  /** Its share of the failures that are expected by the horizon. */
  ofFailures: number;
  /** Over all its locations. Only the largest contributors have one. */
  curve?: RatePoint[];
}

/** `serviceLife` is the horizon: the shortest of the control points' lives, up to which all of them are known. */
export interface AircraftTotal extends RiskCurve {
  locations: number;
  /** The longest of the control points' mean flights, which gives the single-flight probability. */
  flightHours: number;
  /** In falling order of `ofFailures`. */
  contributions: Contribution[];
  /** The largest relative change of λ or F, where it bears on the verdict, when every second point is left out. */
  interpolationError: number;
}

/** A value at the floor stands for anything below it, and must not add up to one above it. */
function partOf(trace: Trace, name: 'lambda' | 'hazard', time: number, side: Side): number {
  const value = sampleAt(trace.samples, time, side)[name];
  return value > 1.001 * FLOOR ? trace.locations * value : 0;
}

function sumAt(traces: Trace[], time: number, side: Side, flightHours: number): RiskPoint {
  let [lambda, hazard] = [0, 0];
  for (const trace of traces) {
    lambda += partOf(trace, 'lambda', time, side);
    hazard += partOf(trace, 'hazard', time, side);
  }
  return riskPoint(time, lambda, 0, -Math.expm1(-hazard), flightHours);
}

function historyOf(traces: Trace[], cuts: number[], flightHours: number): History {
  const stretches = [0, ...cuts].map((start) => ({
    start,
    opening: () => sumAt(traces, start, 'after', flightHours),
    at: (time: number) => sumAt(traces, time, 'before', flightHours),
    settling: 0,
    jumpsUntil: () => [],
    sizeFlow: () => 0,
  }));
  return { stretches };
}

/** The summits at which a control point holds the largest share of the total, those ahead before those flown. */
function weightiestSummits(traces: Trace[], steps: number[], flown: number): number[] {
  const horizon = steps[STEPS];
  const totals = steps.map((time) => sumAt(traces, time, 'before', 1).lambda);
  const weights = new Map<number, number>();
  for (const trace of traces) {
    for (const time of new Set(trace.summits.filter((each) => each > 0 && each < horizon))) {
      const weight = partOf(trace, 'lambda', time, 'before') / totals[Math.floor((STEPS * time) / horizon)];
      weights.set(time, (weights.get(time) ?? 0) + weight);
    }
  }
  const ranked = [...weights].sort((a, b) => Number(b[0] > flown) - Number(a[0] > flown) || b[1] - a[1]);
  return ranked.slice(0, MOST_SUMMITS).map(([time]) => time);
}

function interpolationError(total: RiskCurve, history: History, coarser: History, times: number[]): number {
  const { criteria, verdict } = total;
  const least = {
    lambda: Math.min(criteria.levels.D, criteria.sfpof.acceptable, verdict.lambda.value) / 10,
    cumulative: Math.min(criteria.levels.D, verdict.cumulative.value) / 10,
  };
  const gaps = times.flatMap((time) => {
    const [a, b] = [riskAt(history, time), riskAt(coarser, time)];
    return (['lambda', 'cumulative'] as const).map(
      (name) => Math.abs(a[name] - b[name]) / Math.max(a[name], least[name]),
    );
  });
  return Math.max(...gaps);
}

function contributionsTo({ verdict, curve, serviceLife, flown }: RiskCurve, traces: Trace[]): Contribution[] {
  const shares = (name: 'lambda' | 'hazard', time: number, side: Side): number[] => {
    const parts = traces.map((trace) => partOf(trace, name, time, side));
    const sum = parts.reduce((a, b) => a + b);
    return parts.map((part) => (sum > 0 ? part / sum : 0));
  };
  const { time, value } = verdict.lambda;
  const isAfter = time === flown || sumAt(traces, time, 'before', 1).lambda < value;
  const ofPeak = shares('lambda', time, isAfter ? 'after' : 'before');
  const curveOf = (trace: Trace): RiskPoint[] =>
    curve.map((point, i) =>
      sumAt([trace], point.time, i === 0 || curve[i - 1].time === point.time ? 'after' : 'before', trace.flightHours),
    );
  return shares('hazard', serviceLife, 'before')
    .map((ofFailures, member) => ({ member, ofPeak: ofPeak[member], ofFailures }))
    .sort((a, b) => b.ofFailures - a.ofFailures)
    .map((each, place) => (place < LEADERS ? { ...each, curve: curveOf(traces[each.member]).map(ratePoint) } : each));
}

/** The risk that any location of any control point fails, with all of them taken as independent. Only the time ahead is judged. */
export function aircraftTotal({ traces: given, criteria }: AircraftInput, progress: Progress): AircraftTotal {
  const flown = flownBy(given);
  const traces = given.map((trace) => survivedTo(trace, flown));
  const serviceLife = traces.reduce((least, trace) => Math.min(least, trace.serviceLife), Infinity);
  const flightHours = traces.reduce((most, trace) => Math.max(most, trace.flightHours), 0);
  const steps = evenSteps(0, serviceLife, STEPS);
  const cuts = sortedDistinct([...weightiestSummits(traces, steps, flown), ...(flown > 0 ? [flown] : [])]);
  const history = historyOf(traces, cuts, flightHours);
  const surveys = surveyLife(history, serviceLife, steps, stage(progress, 0.2, 0.8));
  const now = surveys.findIndex(({ stretch }) => stretch.start === flown);
  const past = surveys.slice(0, now).flatMap(({ points }) => points.map(ratePoint));
  const ahead = judgeLife(surveys.slice(now), criteria, flightHours);
  const total = { serviceLife, criteria, inspections: [], ...ahead, curve: [...past, ...ahead.curve] };
  const thinner = given.map((trace) => survivedTo(coarsened(trace), flown));
  const judgedSteps = steps.filter((time) => flown === 0 || time > flown);
  return {
    ...total,
    locations: traces.reduce((sum, { locations }) => sum + locations, 0),
    flightHours,
    contributions: contributionsTo(total, traces),
    interpolationError: interpolationError(total, history, historyOf(thinner, cuts, flightHours), judgedSteps),
  };
}
