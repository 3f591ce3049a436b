import { addFiles } from '../../project/add-files';
import { openProject } from '../project-file';
import { tell, wording } from '../terminal';

export function add(file: string, caseFiles: string[]): void {
  const store = openProject(file);
  try {
    const { cases, messages } = addFiles(caseFiles, store);
    if (cases > 0) tell(wording.t('cli.added', { count: cases, file }));
    for (const message of messages) tell(wording.say(message));
  } finally {
    store.close();
  }
}
