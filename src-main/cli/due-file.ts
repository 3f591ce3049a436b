import { nameKey } from '../../src-shared/fleet/names';
import { fleetOf, type Project } from '../../src-shared/project/model';
import { checkWritable, writeAtomically } from '../files/atomic-write';
import { hasExtension, isSameFile } from '../files/file-names';
import type { AssessedProject } from '../jobs/assessed-project';
import { paperTypes, printPaper, type PaperOptions, type PaperType } from '../jobs/printing';
import { refusal } from '../refusal';
import { tell, wording } from './terminal';

export function aircraftIdOf(project: Project, tail: string): string {
  const found = Object.values(fleetOf(project).aircraft).find((each) => nameKey(each.tail) === nameKey(tail));
  if (!found) throw refusal('paper-tail-unknown', { tail });
  return found.id;
}

/** The type of paper that a file's name asks for, if it can be written. */
export function paperTypeOf(file: string, project: string): PaperType {
  const type = paperTypes.find((each) => hasExtension(file, each));
  if (!type) throw refusal('paper-type-unknown', { file });
  if (isSameFile(file, project)) throw refusal('report-onto-project', { file });
  checkWritable(file);
  return type;
}

export async function writePaper(
  assessed: AssessedProject,
  { file, type }: { file: string; type: PaperType },
  options: PaperOptions,
): Promise<void> {
  const content = await printPaper(assessed, type, options);
  if (!content) throw refusal('job-cancelled');
  writeAtomically(file, content, { replace: true });
  tell(wording.t('cli.reported', { file }));
}
