import { writeFileSync } from 'node:fs';
import { InputError } from '../../src-engine/messages/message';
import { issuedTitle } from '../../src-shared/issuing/text';
import { notice } from '../../src-shared/translation';
import { fillAtomically } from '../files/atomic-write';
import { prepareIssue } from '../issuing/issue';
import type { Issue, IssueRegister } from '../issuing/register';
import type { ReportOptions } from '../jobs/report-gathering';
import { problemsOf, refusal } from '../refusal';
import { withAssessed } from './assessment';
import { exitCodes, print, wording } from './terminal';

function enter(issue: Issue, register: IssueRegister): void {
  const report = register.add(issue);
  const values = { title: issuedTitle(report, wording), fingerprint: report.fingerprint };
  print(wording.say(notice('info', 'issue-made', values)));
}

/** The report is entered once its PDF has been written, and only then does the PDF get its name. */
function enterAndSave(issue: Issue, register: IssueRegister, file: string): void {
  let outcome: 'issue-not-made' | 'issue-not-saved' = 'issue-not-made';
  const fill = (temporary: string): void => {
    writeFileSync(temporary, issue.pdf);
    enter(issue, register);
    outcome = 'issue-not-saved';
  };
  try {
    fillAtomically(file, fill, { replace: true });
  } catch (error) {
    throw new InputError([...problemsOf(error), notice('error', outcome)]);
  }
}

export async function issueReport(project: string, file: string | undefined, options: ReportOptions): Promise<void> {
  await withAssessed(project, async (assessed) => {
    const issue = await prepareIssue(assessed, options);
    if (!issue) throw refusal('job-cancelled');
    if (file === undefined) enter(issue, assessed.store.issued);
    else enterAndSave(issue, assessed.store.issued, file);
  });
  // Any gap that remains is in a case that the report leaves out.
  process.exitCode = exitCodes.success;
}
