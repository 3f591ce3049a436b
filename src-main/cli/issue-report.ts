import { writeFileSync } from 'node:fs';
import { InputError } from '../../src-engine/messages/message';
import { issuedTitle } from '../../src-shared/issuing/text';
import { notice } from '../../src-shared/translation';
import { fillAtomically } from '../files/atomic-write';
import { prepareIssue } from '../issuing/issue';
import type { AssessedProject } from '../jobs/assessed-project';
import type { ReportOptions } from '../jobs/report-gathering';
import { problemsOf, refusal } from '../refusal';
import { print, wording } from './terminal';

/** The report is entered once its PDF has been written, and only then does the PDF get its name. */
export async function issueReport(assessed: AssessedProject, file: string, options: ReportOptions): Promise<void> {
  const issue = await prepareIssue(assessed, options);
  if (!issue) throw refusal('job-cancelled');
  let outcome: 'issue-not-made' | 'issue-not-saved' = 'issue-not-made';
  const writeAndEnter = (temporary: string): void => {
    writeFileSync(temporary, issue.pdf);
    const report = assessed.store.issued.add(issue);
    outcome = 'issue-not-saved';
    const title = issuedTitle(report, wording);
    print(wording.say(notice('info', 'issue-made', { title, fingerprint: report.fingerprint })));
  };
  try {
    fillAtomically(file, writeAndEnter, { replace: true });
  } catch (error) {
    throw new InputError([...problemsOf(error), notice('error', outcome)]);
  }
}
