import { writeAtomically } from '../files/atomic-write';
import { readCaseFile } from '../import/case-file';
import { currentWording } from '../language';
import { additionOf } from '../project/add-cases';
import { exportCase, exportWarnings } from '../project/export-cases';
import { refusal } from '../refusal';
import { askForFiles, askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

/** Cases in from files, and out to them. */
export function caseFileCalls(workspace: Workspace): Handlers<'addCases' | 'exportCase'> {
  return {
    addCases: async () => {
      const { store } = workspace.opened;
      const title = currentWording().t('dialogs.addCases');
      const files = await askForFiles(workspace, { mode: 'open-many', title, extensions: ['json'] });
      if (files.length === 0 || store !== workspace.opened.store) return null;
      const cases = files.map((file) => readCaseFile(file));
      store.catchUp();
      const edit = additionOf(cases, store);
      store.edit(edit);
      return { changes: edit.changes, ...store.saveState };
    },

    exportCase: async (caseId) => {
      const { store } = workspace.opened;
      const { project } = store;
      if (!Object.hasOwn(project.cases, caseId)) throw refusal('case-missing');
      const exported = exportCase(project.cases[caseId], store);
      const file = await askWhereToSave(workspace, currentWording().t('dialogs.exportCase'), exported.name, 'json');
      if (file === null) return null;
      writeAtomically(file, exported.text, { replace: true });
      for (const warning of exportWarnings(exported, file)) workspace.host.events.notified(warning);
      return file;
    },
  };
}
