import { notice } from '../../../src-shared/translation';
import { exportProject, exportWarnings } from '../../project/export-cases';
import { openProject } from '../project-file';
import { print, tell, wording } from '../terminal';

export function exportAll(file: string, { out: folder }: { out: string }): void {
  const store = openProject(file);
  try {
    const { cases: written, logs } = exportProject(store, folder);
    for (const exported of written) {
      print(exported.path);
      for (const warning of exportWarnings(exported, exported.path)) tell(wording.say(warning));
    }
    tell(wording.t('cli.exported', { count: written.length, folder }));
    if (logs.length > 0) tell(wording.say(notice('info', 'logs-exported', { files: logs.join(', ') })));
  } finally {
    store.close();
  }
}
