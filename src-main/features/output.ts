import { fleetOf, type Project } from '../../src-shared/project/model';
import { checkWritable, writeAtomically } from '../files/atomic-write';
import { fileNameFor, hasExtension } from '../files/file-names';
import type { AssessedProject } from '../jobs/assessed-project';
import { pdfInput, printDraft, printPaper, render } from '../jobs/printing';
import { currentWording } from '../language';
import { askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

/** The report, the fleet's papers, and the charts and tables that the window exports. */
export function outputCalls(
  workspace: Workspace,
): Handlers<'previewReport' | 'saveReport' | 'saveWorkbook' | 'saveDueList' | 'saveAircraftPapers' | 'saveExport'> {
  /** An edit replaces the project, and so lets go of its preview. */
  const previews = new WeakMap<Project, Uint8Array>();

  async function save(
    title: string,
    extension: string,
    make: (opened: AssessedProject) => Promise<Uint8Array | null>,
    name: string = currentWording().t('dialogs.reportName', {
      name: workspace.opened.store.project.settings.aircraftType,
    }),
  ): Promise<string | null> {
    const { opened } = workspace;
    const path = await askWhereToSave(workspace, title, fileNameFor(name, extension), extension);
    if (path === null || opened !== workspace.opened) return null;
    checkWritable(path);
    const content = await make(opened);
    if (content === null) return null;
    writeAtomically(path, content, { replace: true });
    return path;
  }

  function savePaper(aircraftId?: string): Promise<string | null> {
    const { t } = currentWording();
    const { tail } =
      aircraftId === undefined ? {} : (fleetOf(workspace.opened.store.project).aircraft[aircraftId] ?? {});
    const name = tail === undefined ? t('fleetState.titles.dueList') : t('fleetReport.paper.file', { tail });
    return save(t('fleetReport.paper.save'), 'pdf', (opened) => printPaper(opened, 'pdf', { aircraftId }), name);
  }

  return {
    previewReport: () => {
      const { opened } = workspace;
      return opened.reporting(async (within) => {
        const { project } = opened.store;
        const pdf = await render(opened, 'report', await pdfInput(opened, {}, within), within);
        if (pdf === null) return null;
        previews.set(project, pdf);
        return Buffer.from(pdf).toString('base64');
      });
    },

    saveReport: () =>
      save(currentWording().t('dialogs.saveReport'), 'pdf', async (opened) => {
        opened.store.catchUp();
        return previews.get(opened.store.project) ?? (await printDraft(opened, 'report'));
      }),

    saveWorkbook: () =>
      save(currentWording().t('desk.dialogs.saveWorkbook'), 'xlsx', (opened) => printDraft(opened, 'workbook')),

    saveDueList: () => savePaper(),
    saveAircraftPapers: savePaper,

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
