import type { AssessedProject } from '../jobs/assessed-project';
import { outlookValue } from '../jobs/fleet-outlook';
import type { Within } from '../jobs/within';
import { problemsOf } from '../refusal';
import type { ReportCase } from '../report/input';
import type { FrozenRecord } from './record';

/** The tables of tail numbers that a record of format 1 has an outlook of, each with that outlook computed afresh. */
export async function issuedOutlooks(
  { assessor, scheduler }: AssessedProject,
  { results }: FrozenRecord,
  within: Within,
): Promise<ReportCase[]> {
  const { snapshot } = assessor;
  const entries: ReportCase[] = [];
  for (const stored of Object.values(snapshot.project.cases)) {
    const { id, draft } = stored;
    if (draft.kind !== 'tail-numbers' || !results.some((result) => result.id === id)) continue;
    const result = assessor.result(id);
    const entry: ReportCase = { stored, input: draft, result, problems: snapshot.assessments[id].problems };
    try {
      const value =
        result?.kind === 'tail-numbers' && (await scheduler.get(outlookValue(id, result, snapshot), within));
      entries.push(value ? { ...entry, fleet: { ok: true, value } } : entry);
    } catch (error) {
      entries.push({ ...entry, fleet: { ok: false, problems: problemsOf(error) } });
    }
  }
  return entries;
}
