import type { RiskSummary } from '../../src-engine/risk/result';
import type { Assessment } from '../../src-shared/api';
import { controlPointsOf, isLeftOut, sectionLabel } from '../../src-shared/project/control-points';
import type { Project } from '../../src-shared/project/model';
import { nextInspection, rankPoints } from '../../src-shared/results/ranking';
import { firstCrossing } from '../../src-shared/results/verdict';

type Assessments = Record<string, Assessment>;

/** The result of other inputs is never printed. */
const currentSummary = ({ state, summary }: Assessment): RiskSummary | null =>
  state === 'current' && summary?.kind === 'risk' ? summary : null;

/** The ranking as the fields of a line of JSON. */
export function rankingFields(project: Project, assessments: Assessments): object[] {
  return rankPoints(controlPointsOf(project), (id) => currentSummary(assessments[id])).map(
    ({ rank, name, sections, summary }) => ({
      rank,
      controlPoint: name,
      sections: sections.map(sectionLabel),
      ...(isLeftOut({ sections }) && { leftOut: true }),
      state: assessments[sections[0].id].state,
      stale: assessments[sections[0].id].outdated !== undefined,
      ...(summary && {
        locations: summary.locations,
        verdict: summary.verdict,
        firstCrossing: firstCrossing(summary) ?? null,
        nextInspection: nextInspection(summary),
        warnings: summary.warnings,
      }),
    }),
  );
}
