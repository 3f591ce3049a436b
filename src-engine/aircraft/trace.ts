import { firstIndex } from '../numerics/search';
import type { RiskResult } from '../risk/result';

export interface Sample {
  time: number;
  lambda: number;
  /** −ln(1 − F), which adds over locations and keeps a small F exact. */
  hazard: number;
}

/** The little of a section's result that the aircraft's total needs. */
export interface Trace {
  serviceLife: number;
  /** The hours known to have been survived, from which the hazard counts. */
  flown: number;
  flightHours: number;
  locations: number;
  /** A repeated time is a jump. */
  samples: Record<keyof Sample, Float64Array>;
  /** Where λ may be higher than on either side: at its peak, and at each event. */
  summits: number[];
}

export type Side = 'before' | 'after';

/** Stands for F = 1: its exponential is 0 to any precision that matters. */
const CERTAIN = 100;
/** A result's curve has at least 200 steps, unless it is that of `astrass` at output times of the analyst's own. */
const FEWEST_STEPS = 100;
/** A limit that is further than this from the curve, where it is reached, is passed in a jump. */
const ON_CURVE = 0.005;

const hazardOf = (cumulative: number): number => Math.min(CERTAIN, -Math.log1p(-cumulative));

function packed(samples: Sample[]): Trace['samples'] {
  const column = (name: keyof Sample): Float64Array => Float64Array.from(samples, (sample) => sample[name]);
  return { time: column('time'), lambda: column('lambda'), hazard: column('hazard') };
}

/** Between two samples λ is exponential, and the hazard rises as its integral. At a jump, the given side of it. */
export function sampleAt({ time: times, lambda, hazard }: Trace['samples'], time: number, side: Side): Sample {
  const next = firstIndex(times.length, (i) => (side === 'before' ? times[i] >= time : times[i] > time));
  const last = Math.max(0, next - 1);
  if (next === 0 || next === times.length) return { time, lambda: lambda[last], hazard: hazard[last] };
  const share = (time - times[last]) / (times[next] - times[last]);
  const growth = Math.log(lambda[next] / lambda[last]);
  const risen = growth === 0 ? share : Math.expm1(share * growth) / Math.expm1(growth);
  return {
    time,
    lambda: lambda[last] * Math.exp(share * growth),
    hazard: hazard[last] + risen * (hazard[next] - hazard[last]),
  };
}

/** The result's peak and crossings, so that a total is never below one of its parts there. */
function solvedSamples({ verdict, crossings }: RiskResult, curve: Trace['samples'], flightHours: number): Sample[] {
  const reached = crossings.flatMap(({ quantity, time, limit }) => {
    if (time === null) return [];
    const near = sampleAt(curve, time, 'before');
    const name = quantity === 'cumulative' ? 'hazard' : 'lambda';
    const value = { lambda: limit, sfpof: limit / flightHours, cumulative: hazardOf(limit) }[quantity];
    return Math.abs(value / near[name] - 1) < ON_CURVE ? { ...near, [name]: value } : [];
  });
  return [...reached, { ...sampleAt(curve, verdict.lambda.time, 'before'), lambda: verdict.lambda.value }];
}

/** `null` if the curve does not cover the service life finely enough to be interpolated. */
export function traceOf(result: RiskResult, flightHours: number): Trace | null {
  const { curve, serviceLife, flown = 0, locations, verdict, inspections } = result;
  const edges = [0, ...curve.map(({ time }) => time).filter((time) => time <= serviceLife), serviceLife];
  const covered = curve[0].time === 0 && curve[curve.length - 1].time >= serviceLife;
  if (!covered || edges.some((time, i) => i > 0 && time - edges[i - 1] > (1.001 * serviceLife) / FEWEST_STEPS)) {
    return null;
  }
  const drawn = curve.map(({ time, lambda, cumulative }) => ({ time, lambda, hazard: hazardOf(cumulative) }));
  const jumps = curve.filter(({ time }, i) => curve.at(i + 1)?.time === time);
  const times = new Set(edges);
  const solved = solvedSamples(result, packed(drawn), flightHours).filter(({ time }) => !times.has(time));
  return {
    serviceLife,
    flown,
    flightHours,
    locations,
    samples: packed([...drawn, ...solved].sort((a, b) => a.time - b.time)),
    summits: [verdict.lambda.time, ...[...inspections, ...jumps].map(({ time }) => time)],
  };
}

/** The aircraft has survived the most hours that any of its parts is known to have. */
export const flownBy = (traces: Trace[]): number => traces.reduce((most, { flown }) => Math.max(most, flown), 0);

export function hasTimeAhead(traces: Trace[]): boolean {
  const flown = flownBy(traces);
  return traces.every(({ serviceLife }) => serviceLife > flown);
}

/** Given that it has survived to a later hour: the hazard counts from there. A certain failure stays certain. */
export function survivedTo(trace: Trace, flown: number): Trace {
  if (flown <= trace.flown) return trace;
  const { time: times, lambda, hazard } = trace.samples;
  const start = sampleAt(trace.samples, flown, 'before');
  const samples = Array.from(times, (time, i) => {
    const since = hazard[i] < CERTAIN ? Math.max(0, hazard[i] - start.hazard) : CERTAIN;
    return { time, lambda: lambda[i], hazard: time > flown ? since : 0 };
  });
  if (!times.includes(flown)) samples.push({ ...start, hazard: 0 });
  return { ...trace, flown, samples: packed(samples.sort((a, b) => a.time - b.time)) };
}

/** Without every second sample, except at the ends and the jumps. */
export function coarsened(trace: Trace): Trace {
  const { time, lambda, hazard } = trace.samples;
  const atJump = (i: number): boolean => time[i + 1] - time[i] < 1e-6 * time[time.length - 1];
  const kept = (_: number, i: number): boolean => i % 2 === 0 || i === time.length - 1 || atJump(i - 1) || atJump(i);
  return { ...trace, samples: { time: time.filter(kept), lambda: lambda.filter(kept), hazard: hazard.filter(kept) } };
}
