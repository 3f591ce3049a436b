import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { writing } from '../files/file-errors';
import { fileNameFor, isSameFile } from '../files/file-names';
import { currentWording } from '../language';
import { createExample, createProject } from '../project/create';
import { PROJECT_EXTENSION } from '../project/extension';
import { ProjectLock } from '../project/lock';
import { heldBy } from '../project/opening';
import { refusal } from '../refusal';
import { askForFiles, askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

const EXAMPLE_NAME = `Orlik-example.${PROJECT_EXTENSION}`;

type Calls = 'newProject' | 'openProject' | 'openRecent' | 'openExample' | 'closeProject' | 'saveCopy';

const askForProjectPath = (workspace: Workspace, title: string, name: string): Promise<string | null> =>
  askWhereToSave(workspace, title, fileNameFor(name, PROJECT_EXTENSION), PROJECT_EXTENSION);

/** Where a copy may go: not over the open project, nor over one that another analyst has open. */
export async function askWhereToCopy(workspace: Workspace, name?: string): Promise<string | null> {
  const { t } = currentWording();
  name ??= t('dialogs.copyName', { name: workspace.opened.store.project.settings.aircraftType });
  const file = await askForProjectPath(workspace, t('dialogs.saveCopy'), name);
  if (file === null) return null;
  const { open } = workspace.session;
  if (open && isSameFile(file, open.path)) throw refusal('copy-onto-itself', { file });
  const holder = new ProjectLock(file).otherHolder();
  if (holder) throw heldBy(file, holder);
  return file;
}

/** Making, opening, copying and closing project files. */
export function projectCalls(workspace: Workspace): Handlers<Calls> {
  return {
    newProject: async () => {
      const path = await askForProjectPath(
        workspace,
        currentWording().t('dialogs.newProject'),
        currentWording().t('dialogs.newProjectName'),
      );
      if (path === null) return null;
      createProject(path);
      return workspace.open(path);
    },

    openProject: async () => {
      const title = currentWording().t('dialogs.openProject');
      const paths = await askForFiles(workspace, { mode: 'open', title, extensions: [PROJECT_EXTENSION] });
      return paths.length > 0 ? workspace.open(paths[0]) : null;
    },

    openRecent: (file) => {
      if (!workspace.session.recent.some(({ path }) => path === file)) throw refusal('not-recent', { file });
      return workspace.open(file);
    },

    openExample: () => {
      const folder = workspace.host.exampleFolder;
      const path = workspace.permitted(join(folder, EXAMPLE_NAME));
      if (!existsSync(path)) {
        writing(folder, () => mkdirSync(folder, { recursive: true }));
        createExample(path);
      }
      return workspace.open(path);
    },

    closeProject: () => {
      workspace.closeProject();
      return workspace.announce();
    },

    saveCopy: async () => {
      const file = await askWhereToCopy(workspace);
      if (file !== null) workspace.opened.store.saveCopy(file, { replace: true });
      return file;
    },
  };
}
