import type { Level } from '../../src-engine/risk/criteria';
import type { Assessment } from '../../src-shared/api';

/** The worst level of λ among some cases. It is stale unless every one of them has a current result. */
export function standingOf(assessments: Assessment[]): { level: Level | null; stale: boolean } {
  const levels = assessments.flatMap(({ summary }) => (summary?.kind === 'risk' ? [summary.verdict.lambda.level] : []));
  const level = levels.sort().at(0) ?? null;
  return { level, stale: level !== null && assessments.some(({ state, outdated }) => state !== 'current' || outdated) };
}
