import { writeAtomically } from '../files/atomic-write';
import { currentWording } from '../language';
import { addFiles } from '../project/add-files';
import { exportCase, exportWarnings } from '../project/export-cases';
import { FLEET_EXTENSION } from '../project/fleet-file';
import { refusal } from '../refusal';
import { askForFiles, askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

/** Cases in from files, and out to them. */
export function caseFileCalls(workspace: Workspace): Handlers<'addCases' | 'exportCase'> {
  return {
    addCases: async () => {
      const { store } = workspace.opened;
      const title = currentWording().t('dialogs.addCases');
      const files = await askForFiles(workspace, { mode: 'open-many', title, extensions: ['json', FLEET_EXTENSION] });
      if (files.length === 0 || store !== workspace.opened.store) return null;
      const { changes, messages } = addFiles(files, store);
      for (const message of messages) workspace.host.events.notified(message);
      return { changes, ...store.saveState };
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
