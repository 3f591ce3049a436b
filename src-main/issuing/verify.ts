import { InputError, type Message } from '../../src-engine/messages/message';
import { coverOf, type ResultCheck, type Verification } from '../../src-shared/issuing/issued';
import { notice } from '../../src-shared/translation';
import type { Engine } from '../jobs/engine/engine';
import { stageOf, type Within } from '../jobs/within';
import type { ProjectStore } from '../project/store';
import { sha256 } from '../sha256';
import { versions } from '../versions';
import { alteredContent } from './contents';
import { recompute } from './recompute';
import { sealOf, thaw } from './record';
import type { IssuedRow } from './register';
import { checksOf } from './result-checks';

/** Holds a row against its own hashes, and its columns against the record. */
function alterationsIn({ report, seal, pdf }: IssuedRow, thawed: ReturnType<typeof thaw>): Message[] {
  const found: Message[] = [];
  if (!thawed) found.push(notice('error', 'altered-unreadable'));
  else if (thawed.fingerprint !== report.fingerprint) found.push(notice('error', 'altered-record'));
  if (sha256(pdf) !== report.pdfHash) found.push(notice('error', 'altered-pdf'));
  if (sealOf(report) !== seal) found.push(notice('error', 'altered-seal'));
  if (!thawed) return found;
  const { issuedAt, issuedBy, project, versions: issuedWith } = thawed.record;
  const frozen = { issuedAt, issuedBy, engineVersion: issuedWith.engine, ...coverOf(project.settings) };
  for (const column of Object.keys(frozen) as (keyof typeof frozen)[]) {
    const values = { listed: report[column], frozen: frozen[column] };
    if (values.listed !== values.frozen) found.push(notice('error', 'altered-column', values));
  }
  return found;
}

async function verifyOne(row: IssuedRow, store: ProjectStore, engine: Engine, within: Within): Promise<Verification> {
  const thawed = thaw(row.record);
  const alterations = alterationsIn(row, thawed);
  let results: ResultCheck[] = [];
  if (thawed) {
    const { tables, pictures } = await alteredContent(thawed.record, store);
    alterations.push(...tables, ...pictures);
    try {
      const fresh = tables.length === 0 && (await recompute(thawed.record, store.tables, engine, within));
      if (fresh) results = checksOf(thawed.record, fresh);
    } catch (error) {
      // An altered record may hold anything; the other reports are still to be verified.
      if (error instanceof InputError) alterations.push(...error.problems);
      else if (alterations.length === 0) throw error;
    }
  }
  const agrees = results.length > 0 && results.every(({ agreement }) => agreement !== 'different');
  const passed = agrees && alterations.length === 0;
  // What has been tampered with is not put down to the engine.
  if (alterations.length > 0) results = results.map((result) => ({ ...result, corrected: false }));
  return { report: row.report, passed, engineVersion: versions.engine, alterations, results };
}

/** Checks and recomputes each issued report, the oldest first. It writes nothing. `null` if it is cancelled. */
export async function verifyIssued(
  store: ProjectStore,
  engine: Engine,
  within: Within,
): Promise<Verification[] | null> {
  const reports = store.issued.list();
  const verifications: Verification[] = [];
  for (const [i, { id }] of reports.entries()) {
    const step = stageOf(within, i / reports.length, (i + 1) / reports.length);
    verifications.push(await verifyOne(store.issued.row(id), store, engine, step));
    if (within.signal.aborted) return null;
  }
  return verifications;
}
