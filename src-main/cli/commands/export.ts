import { exportCases, exportWarnings } from '../../project/export-cases';
import { ProjectStore } from '../../project/store';
import { print, tell, wording } from '../terminal';

export function exportAll(file: string, { out: folder }: { out: string }): void {
  const store = ProjectStore.open(file);
  try {
    const written = exportCases(store, folder);
    for (const exported of written) {
      print(exported.path);
      for (const warning of exportWarnings(exported, exported.path)) tell(wording.say(warning));
    }
    tell(wording.t('cli.exported', { count: written.length, folder }));
  } finally {
    store.close();
  }
}
