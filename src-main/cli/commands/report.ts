import { writeAtomically } from '../../files/atomic-write';
import { hasExtension, isSameFile } from '../../files/file-names';
import { refusal } from '../../refusal';
import { withAssessed } from '../assessment';
import { tell, wording } from '../terminal';

export function report(project: string, { out: file }: { out: string }): Promise<void> {
  if (!hasExtension(file, 'pdf')) throw refusal('report-not-pdf', { file });
  if (isSameFile(file, project)) throw refusal('report-onto-project', { file });
  return withAssessed(project, async (assessed) => {
    const pdf = await assessed.report();
    if (!pdf) throw refusal('job-cancelled');
    writeAtomically(file, pdf, { replace: true });
    tell(wording.t('cli.reported', { file }));
  });
}
