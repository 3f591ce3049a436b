import { notice } from '../../../src-shared/translation';
import { exportCases, exportWarnings, fleetFiles } from '../../project/export-cases';
import { openProject } from '../project-file';
import { print, tell, wording } from '../terminal';

export function exportAll(file: string, { out: folder }: { out: string }): void {
  const store = openProject(file);
  try {
    const logs = fleetFiles(store.project, folder);
    const written = exportCases(store, folder, logs);
    for (const exported of written) {
      print(exported.path);
      for (const warning of exportWarnings(exported, exported.path)) tell(wording.say(warning));
    }
    tell(wording.t('cli.exported', { count: written.length, folder }));
    if (logs.length > 0)
      tell(wording.say(notice('info', 'logs-exported', { files: logs.map(({ path }) => path).join(', ') })));
  } finally {
    store.close();
  }
}
