import type { Language } from '../../../src-shared/format';
import { checkWritable, writeAtomically } from '../../files/atomic-write';
import { hasExtension, isSameFile } from '../../files/file-names';
import { refusal } from '../../refusal';
import { withAssessed } from '../assessment';
import { tell, wording } from '../terminal';

export interface ReportFlags {
  out: string;
  lang?: Language;
}

export function report(project: string, { out: file, lang: language }: ReportFlags): Promise<void> {
  const isWorkbook = hasExtension(file, 'xlsx');
  if (!isWorkbook && !hasExtension(file, 'pdf')) throw refusal('report-type-unknown', { file });
  if (isSameFile(file, project)) throw refusal('report-onto-project', { file });
  checkWritable(file);
  return withAssessed(project, async (assessed) => {
    const content = await (isWorkbook ? assessed.workbook({ language }) : assessed.report({ language }));
    if (!content) throw refusal('job-cancelled');
    writeAtomically(file, content, { replace: true });
    tell(wording.t('cli.reported', { file }));
  });
}
