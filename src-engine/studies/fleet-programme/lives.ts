import { detection } from '../../distributions/pod';
import { refuse } from '../../messages/message';
import { findRoot } from '../../numerics/solve';
import type { FleetProgrammeCase } from './schema';

/**
 * An aircraft's life T, and what an inspection can see of it. The life's place x, which is ln T for a crack curve and
 * T itself for normal lives, is normal. Nothing else here depends on its mean, so one table serves every θ.
 */
export interface Lives {
  mean: number;
  sd: number;
  placeOf: (life: number) => number;
  lifeAt: (place: number) => number;
  /** The θ that the analyst knows this mean by. */
  thetaAt: (mean: number) => number;
  /** The chance that an inspection at `time` misses the crack of an aircraft with this life. */
  missed: (time: number, life: number) => number;
  /** The lives at which that chance bends, or between which it changes fast. */
  corners: (time: number) => number[];
  detectableAt: (life: number) => number;
  detectableSize?: number;
}

/** a(t) = α e^{Qt} reaches the critical size at T = ln(a_c / α) / Q, so a(t) = α (a_c / α)^{t/T}. */
function crackLives({ initialSize, criticalSize, logRate, pod, inspectionProbability }: FleetProgrammeCase): Lives {
  if (!initialSize || !criticalSize || !logRate || !pod) return refuse('value-missing', {}, ['logRate']);
  const span = Math.log(criticalSize / initialSize);
  const sizeAt = (share: number): number => initialSize * Math.exp(span * share);
  const { missed, kinks } = detection(pod, inspectionProbability);
  const landmarks =
    pod.type === 'lognormal' ? [-4, -2, 0, 2, 4, 6].map((z) => pod.median * Math.exp(z * pod.sigma)) : kinks;
  const shares = landmarks.map((size) => Math.log(size / initialSize) / span).filter((share) => share > 0 && share < 1);

  const { found } = detection(pod);
  const excess = (share: number): number => found(sizeAt(share)) - 0.5;
  const [first, last] = [0, 1].map((x) => ({ x, y: excess(x) }));
  const detectable = first.y >= 0 ? 0 : last.y < 0 ? 1 : findRoot(excess, first, last, 1e-9);
  return {
    mean: Math.log(span) - logRate.mean,
    sd: logRate.sd,
    placeOf: Math.log,
    lifeAt: Math.exp,
    thetaAt: (mean) => Math.log(span) - mean,
    missed: (time, life) => missed(sizeAt(time / life)),
    corners: (time) => shares.map((share) => time / share),
    detectableAt: (life) => detectable * life,
    detectableSize: sizeAt(detectable),
  };
}

export function livesOf(fleet: FleetProgrammeCase): Lives {
  const { normalLives, inspectionProbability = 1 } = fleet;
  if (!normalLives) return crackLives(fleet);
  const warning = normalLives.critical - normalLives.detectable;
  return {
    mean: normalLives.critical,
    sd: normalLives.sd,
    placeOf: (life) => life,
    lifeAt: (place) => place,
    thetaAt: (mean) => mean,
    missed: (time, life) => (life - time <= warning ? 1 - inspectionProbability : 1),
    corners: (time) => [time + warning],
    detectableAt: (life) => life - warning,
  };
}
