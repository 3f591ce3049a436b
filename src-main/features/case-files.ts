import { notice, wordingFor } from '../../src-shared/translation';
import { writeAtomically } from '../files/atomic-write';
import { readCaseFile } from '../import/case-file';
import { additionOf } from '../project/add-cases';
import { exportCase } from '../project/export-cases';
import { refusal } from '../refusal';
import { askForFiles, askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

/** Cases in from files, and out to them. */
export function caseFileCalls(workspace: Workspace): Handlers<'addCases' | 'exportCase'> {
  const { t } = wordingFor('en');
  return {
    addCases: async () => {
      const { store } = workspace.opened;
      const title = t('dialogs.addCases');
      const files = await askForFiles(workspace, { mode: 'open-many', title, extensions: ['json'] });
      if (files.length === 0 || store !== workspace.opened.store) return null;
      const cases = files.map((file) => readCaseFile(file));
      store.catchUp();
      const edit = additionOf(cases, store.project);
      store.edit(edit);
      return { changes: edit.changes, ...store.saveState };
    },

    exportCase: async (caseId) => {
      const { project } = workspace.opened.store;
      if (!Object.hasOwn(project.cases, caseId)) throw refusal('case-missing');
      const { name, text, complete } = exportCase(project.cases[caseId], project);
      const file = await askWhereToSave(workspace, t('dialogs.exportCase'), name, 'json');
      if (file === null) return null;
      writeAtomically(file, text, { replace: true });
      if (!complete) workspace.host.events.notified(notice('warning', 'exported-incomplete', { file }));
      return file;
    },
  };
}
