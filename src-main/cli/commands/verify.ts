import type { Verification } from '../../../src-shared/issuing/issued';
import { differenceTable, verificationLines } from '../../../src-shared/issuing/text';
import { verifyIssued } from '../../issuing/verify';
import { JobBoard } from '../../jobs/job-board';
import { refusal } from '../../refusal';
import { commandEngine } from '../engine';
import { openProject } from '../project-file';
import { exitCodes, print, printJson, showProgress, tell, wording } from '../terminal';
import { wordedTableText } from '../text/table';

function verificationText(verification: Verification): string {
  const [conclusion, ...findings] = verificationLines(verification, wording);
  const fingerprint = wording.t('issuing.fingerprintLine', { fingerprint: verification.report.fingerprint });
  const table = differenceTable(verification, wording);
  const lines = [conclusion, ...[fingerprint, ...findings].map((line) => `  ${line}`)];
  return [...lines, ...(table.rows.length > 0 ? ['', wordedTableText(table)] : [])].join('\n');
}

export async function verify(file: string, { json }: { json?: boolean }): Promise<void> {
  const store = openProject(file, { onlyReads: true });
  const engine = commandEngine();
  try {
    const job = new JobBoard(showProgress).start('verify');
    const verifications = await verifyIssued(store, engine, job).finally(job.finish);
    if (!verifications) throw refusal('job-cancelled');
    if (verifications.length === 0) tell(wording.t('issuing.noneIssued'));
    else if (json) verifications.forEach(printJson);
    else print(verifications.map(verificationText).join('\n\n'));
    if (verifications.some(({ passed }) => !passed)) process.exitCode = exitCodes.failure;
  } finally {
    engine.stop();
    store.close();
  }
}
