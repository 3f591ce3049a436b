import { FLOOR } from '../result';
import { CONFIDENCE, type Estimate } from './estimates';
import { HAZARD_ERROR } from './load-hazard';
import { JUDGED_ABOVE, type Agreement, type CheckPoint, type Judgement } from './schema';
import type { Simulation } from './simulation';

/** With fewer effective lives, the scatter of the rounds is no guide to the error. */
const FEWEST_LIVES = 100;
/** To lie within a band wider than this proves too little. */
const WIDEST_BAND = 0.1;

function pointOf(estimate: Estimate, conditional: number, allowance: number): CheckPoint {
  const { time, value, spread, effectiveLives } = estimate;
  const simulated = Math.max(FLOOR, value);
  const factor = Math.exp(spread) * (1 + allowance);
  const [low, high] = [Math.max(FLOOR, simulated / factor), Math.min(1, simulated * factor)];
  const verdict = (): Agreement | null => {
    if (Math.max(simulated, conditional) <= JUDGED_ABOVE) return null;
    if (effectiveLives < FEWEST_LIVES) return 'inconclusive';
    if (!(conditional >= low && conditional <= high)) return 'disagrees';
    return factor - 1 > WIDEST_BAND ? 'inconclusive' : 'agrees';
  };
  return { time, simulated, low, high, effectiveLives, conditional, verdict: verdict() };
}

function extremesOf(points: CheckPoint[]): Judgement['judged'] {
  if (points.length === 0) return null;
  return {
    largestDeviation: points
      .map(({ conditional, simulated }) => conditional / simulated - 1)
      .reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
    widestBand: Math.max(...points.map(({ high, simulated }) => high / simulated - 1)),
    fewestEffectiveLives: Math.min(...points.map(({ effectiveLives }) => effectiveLives)),
  };
}

const worstOf = (verdicts: (Agreement | null)[]): Agreement =>
  (['disagrees', 'inconclusive', 'agrees'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'inconclusive';

/**
 * Holds a curve of F, given at the simulation's times with this relative error, against the simulation's band, and with
 * it the shares that the inspections find. They cannot make up for an F that is too small to judge.
 */
export function judge(simulation: Simulation, curve: number[], curveError: number, found: number[] = []): Judgement {
  const { seed, lives, estimates } = simulation;
  const allowance = curveError + HAZARD_ERROR;
  const series = estimates.map((estimate, i) => pointOf(estimate, curve[i], allowance));
  const inspections = simulation.found.slice(0, found.length).map((share, i) => pointOf(share, found[i], allowance));
  return {
    seed,
    lives,
    confidence: CONFIDENCE,
    allowance,
    verdict: worstOf([worstOf(series.map(({ verdict }) => verdict)), ...inspections.map(({ verdict }) => verdict)]),
    judged: extremesOf(series.filter(({ verdict, effectiveLives }) => verdict !== null && effectiveLives > 0)),
    series,
    ...(inspections.length > 0 && { inspections }),
  };
}
