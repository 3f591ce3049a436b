import { notice } from '../../../src-shared/translation';
import { exportCases } from '../../project/export-cases';
import { ProjectStore } from '../../project/store';
import { print, tell, wording } from '../terminal';

export function exportAll(file: string, { out: folder }: { out: string }): void {
  const store = ProjectStore.open(file);
  store.close();
  const exported = exportCases(store.project, folder);
  for (const { path, complete } of exported) {
    print(path);
    if (!complete) tell(wording.say(notice('warning', 'exported-incomplete', { file: path })));
  }
  tell(wording.t('cli.exported', { count: exported.length, folder }));
}
