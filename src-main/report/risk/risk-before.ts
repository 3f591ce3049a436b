import type { RiskResult } from '../../../src-engine/risk/result';

/** The single-flight probability just before an inspection, which may follow another at the same time. */
export function riskBefore({ inspections, curve }: RiskResult, i: number): number | undefined {
  const { time } = inspections[i];
  const follows = i > 0 && inspections[i - 1].time === time;
  return follows ? inspections[i - 1].sfpofAfter : curve.find((point) => point.time === time)?.sfpof;
}
