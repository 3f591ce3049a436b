import { normalDensity } from '../../numerics/normal';
import type { Lineage } from './cracks';
import type { Population } from './population';

/** Speeds X = exp(`scatter` · z), at even steps of the normal score z. */
export interface Speeds {
  scatter: number;
  step: number;
  scores: number[];
  weights: number[];
}

const SLICES = 12;

/** A value between the middle two of four evenly spaced ones: by a cubic in their logarithms, where they have them. */
function interpolator([before, from, to, after]: number[]): (share: number) => number {
  if (!(before > 0 && from > 0 && to > 0 && after > 0)) {
    const [start, end] = [Number.isNaN(from) ? to : from, Number.isNaN(to) ? from : to];
    return (share) => start + (end - start) * share || 0;
  }
  const [a, b, c, d] = [before, from, to, after].map(Math.log);
  return (u) => Math.exp(b + (c - b) * u + (u * (u - 1) * ((2 - u) * (a - 2 * b + c) + (1 + u) * (b - 2 * c + d))) / 6);
}

/** The cracks of one generation, with their flow through the critical size at each speed. */
interface Generation {
  lineage: Lineage;
  criticalAge: number;
  flows: number[];
}

/** The crack that reaches the critical age now at the speed X: its age τ₀ at birth, and −∂τ₀/∂t and −∂τ₀/∂(ln X). */
function traceFront({ lineage: { legs }, criticalAge }: Generation, speed: number, severity: number): number[] {
  let [age, perHour, perLog] = [criticalAge, speed * severity, 0];
  for (let i = legs.length - 1; i >= 0; i--) {
    const { growth, hours } = legs[i];
    age -= speed * hours;
    perLog += speed * hours;
    const before = i > 0 ? legs[i - 1].growth : growth;
    if (before === growth) continue;
    const earlier = before.ageAt(growth.sizeAt(age));
    const stretch = growth.speedAt(age) / before.speedAt(earlier);
    [age, perHour, perLog] = [earlier, perHour * stretch, perLog * stretch];
  }
  return [age, perHour, perLog];
}

/**
 * At one speed a generation's flow is the density of birth age at the front, times the share of those cracks that is
 * left. The density jumps at every point of the growth table, which no rule in z can follow, but the share is smooth.
 * So the share is interpolated between the speeds, and the density integrated exactly, as a difference of probabilities.
 */
function averagedFlow(generation: Generation, speeds: Speeds, severity: number, flightHours: number): number {
  const { scatter, step, scores, weights } = speeds;
  const { flows, lineage } = generation;
  const plain = flows.reduce((sum, flow, i) => sum + weights[i] * flow, 0);
  const hours = lineage.legs.reduce((sum, leg) => sum + leg.hours, 0);
  if (plain === 0 || hours * scatter < 1e-3 * flightHours) return plain;

  const frontAt = (score: number): number[] => traceFront(generation, Math.exp(scatter * score), severity);
  const left = scores.map((score, i) => {
    const [age, perHour] = frontAt(score);
    return flows[i] / (perHour * lineage.births.density.at(age));
  });
  const shares = [NaN, ...left.map((share) => (Number.isFinite(share) ? share : NaN)), NaN];
  const { survival, cdf } = lineage.births.distribution;
  const [{ growth }] = lineage.legs;
  let sum = 0;
  for (let i = 0; i + 1 < scores.length; i++) {
    if (Math.max(weights[i] * flows[i], weights[i + 1] * flows[i + 1]) < 1e-6 * plain) continue;
    const shareAt = interpolator(shares.slice(i, i + 4));
    const sizeAt = (slice: number): number => growth.sizeAt(frontAt(scores[i] + (step * slice) / SLICES)[0]);
    const beyond = survival(sizeAt(0)) < 0.5 ? survival : (size: number): number => -cdf(size);
    let reached = beyond(sizeAt(0));
    for (let slice = 1; slice <= SLICES; slice++) {
      const middle = (slice - 0.5) / SLICES;
      const score = scores[i] + step * middle;
      const [, perHour, perLog] = frontAt(score);
      const next = beyond(sizeAt(slice));
      sum += (next - reached) * normalDensity(score) * shareAt(middle) * (perHour / perLog || 0);
      reached = next;
    }
  }
  return sum / scatter;
}

/** ∫ N(z) · mass(z) · flow(z) dz, for the flow through the critical size. `members` has the population at each speed. */
export function scatteredFlow(speeds: Speeds, members: Population[], time: number): number {
  const generations = new Map<string, Generation>();
  // Cohorts are pooled when they are many, and then their jumps even out by themselves.
  const pooled = members.map(({ state }) => state.cohorts.some((cohort) => !cohort.lineageAt(time)));
  let sum = 0;
  members.forEach(({ state: { cohorts, mass, start } }, i) => {
    for (const cohort of cohorts) {
      const flow = mass * cohort.sizeFlow(time, time === start);
      const lineage = cohort.lineageAt(time);
      if (!lineage) {
        sum += speeds.weights[i] * flow;
        continue;
      }
      const { criticalAge } = cohort.structure.crack;
      const own = generations.get(lineage.generation) ?? { lineage, criticalAge, flows: members.map(() => NaN) };
      own.flows[i] = flow;
      generations.set(lineage.generation, own);
    }
  });
  const { flight, location } = members[0].state;
  for (const generation of generations.values()) {
    const partlyPooled = generation.flows.some((flow, i) => Number.isNaN(flow) && pooled[i]);
    const flows = generation.flows.map((flow) => flow || 0);
    sum += partlyPooled
      ? flows.reduce((plain, flow, i) => plain + speeds.weights[i] * flow, 0)
      : averagedFlow({ ...generation, flows }, speeds, flight.severity, location.flightHours);
  }
  return sum;
}
