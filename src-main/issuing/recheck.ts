import { InputError } from '../../src-engine/messages/message';
import type { IssuedReport, ResultCheck } from '../../src-shared/issuing/issued';
import type { AssessedProject } from '../jobs/assessed-project';
import { keyOf } from '../project/case-hash';
import { versions } from '../versions';
import { recompute } from './recompute';
import { checksOf } from './result-checks';

function recheck(
  { engine, scheduler }: AssessedProject,
  { id, fingerprint }: IssuedReport,
): Promise<ResultCheck[] | null> {
  return scheduler.get({
    slot: `issued:${id}`,
    key: keyOf(['issued', fingerprint]),
    async compute({ store, signal, onProgress }) {
      const record = store.issued.record(id);
      const fresh = await recompute(record, store.tables, engine, { signal, onProgress });
      return fresh && checksOf(record, fresh);
    },
  });
}

/**
 * How the results of each report of another engine stand with the present one, by the report's id. Each is computed
 * once, and kept in the project. `null` stands for one that has been altered, or was not reached before Cancel.
 */
export async function recheckIssued(assessed: AssessedProject): Promise<Record<number, ResultCheck[] | null>> {
  const reports = assessed.store.issued.list().filter(({ engineVersion }) => engineVersion !== versions.engine);
  const found: Record<number, ResultCheck[] | null> = Object.fromEntries(reports.map(({ id }) => [id, null]));
  for (const report of reports.reverse()) {
    try {
      found[report.id] = await recheck(assessed, report);
      if (!found[report.id]) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return found;
}
