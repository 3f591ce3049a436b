import type { RiskSummary } from '../../src-engine/risk/result';
import type { Assessment } from '../../src-shared/api';

/**
 * The result that speaks for some sections: the first one's, whose clock is the aircraft's. It is stale unless every
 * one of them has a current result.
 */
export function standingOf(assessments: Assessment[]): { summary: RiskSummary | null; stale: boolean } {
  const first = assessments.at(0)?.summary;
  const summary = first?.kind === 'risk' ? first : null;
  return {
    summary,
    stale: summary !== null && assessments.some(({ state, outdated }) => state !== 'current' || outdated),
  };
}
