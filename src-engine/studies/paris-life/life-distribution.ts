import { findRoot } from '../../numerics/solve';

export interface LifeDistribution {
  riskAt(time: number): number;
  densityAt(time: number): number;
}

/** The latest time, up to `latest`, at which the risk is still below `risk`. */
export function lifeAt(life: LifeDistribution, risk: number, latest: number): number {
  const excess = (time: number): number => Math.log(life.riskAt(time) / risk);
  const end = { x: latest, y: excess(latest) };
  return end.y < 0 ? latest : findRoot(excess, { x: 0, y: -Infinity }, end, 1e-13 * latest);
}
