import { writeAtomically } from '../files/atomic-write';
import { fileNameFor, hasExtension } from '../files/file-names';
import { currentWording } from '../language';
import { askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

/** The report, and the charts and tables that the window exports. */
export function outputCalls(workspace: Workspace): Handlers<'saveReport' | 'saveExport'> {
  return {
    saveReport: async () => {
      const { opened } = workspace;
      const name = currentWording().t('dialogs.reportName', { name: opened.store.project.settings.aircraftType });
      const path = await askWhereToSave(
        workspace,
        currentWording().t('dialogs.saveReport'),
        fileNameFor(name, 'pdf'),
        'pdf',
      );
      if (path === null || opened !== workspace.opened) return null;
      const pdf = await opened.report();
      if (pdf === null) return null;
      writeAtomically(path, pdf, { replace: true });
      return path;
    },

    saveExport: async (name, type, content) => {
      const title = hasExtension(name, type) ? name.slice(0, -type.length) : name;
      const path = await askWhereToSave(
        workspace,
        currentWording().t(`dialogs.saveExport.${type}`),
        fileNameFor(title, type),
        type,
      );
      if (path !== null) writeAtomically(path, Buffer.from(content, 'base64'), { replace: true });
      return path;
    },
  };
}
