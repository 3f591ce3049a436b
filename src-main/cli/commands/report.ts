import type { Language } from '../../../src-shared/format';
import { checkWritable, writeAtomically } from '../../files/atomic-write';
import { hasExtension, isSameFile } from '../../files/file-names';
import { printDraft } from '../../jobs/printing';
import { refusal } from '../../refusal';
import { withAssessed } from '../assessment';
import { issueReport } from '../issue-report';
import { tell, wording } from '../terminal';

export interface ReportFlags {
  out?: string;
  issue?: boolean;
  lang?: Language;
}

export function report(project: string, { out: file, lang: language, issue }: ReportFlags): Promise<void> {
  if (file === undefined) {
    if (!issue) throw refusal('report-needs-file');
    return issueReport(project, file, { language });
  }
  if (issue && !hasExtension(file, 'pdf')) throw refusal('issue-not-pdf', { file });
  const isWorkbook = hasExtension(file, 'xlsx');
  if (!isWorkbook && !hasExtension(file, 'pdf')) throw refusal('report-type-unknown', { file });
  if (isSameFile(file, project)) throw refusal('report-onto-project', { file });
  checkWritable(file);
  if (issue) return issueReport(project, file, { language });
  return withAssessed(project, async (assessed) => {
    const content = await printDraft(assessed, isWorkbook ? 'workbook' : 'report', { language });
    if (!content) throw refusal('job-cancelled');
    writeAtomically(file, content, { replace: true });
    tell(wording.t('cli.reported', { file }));
  });
}
