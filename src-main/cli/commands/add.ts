import { readCaseFile } from '../../import/case-file';
import { additionOf } from '../../project/add-cases';
import { openProject } from '../project-file';
import { tell, wording } from '../terminal';

export function add(file: string, caseFiles: string[]): void {
  const store = openProject(file);
  try {
    const cases = caseFiles.map((caseFile) => readCaseFile(caseFile));
    store.edit(additionOf(cases, store));
    tell(wording.t('cli.added', { count: cases.length, file }));
  } finally {
    store.close();
  }
}
