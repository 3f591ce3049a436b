import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { writing } from '../files/file-errors';
import { fileNameFor, isSameFile } from '../files/file-names';
import { currentWording } from '../language';
import { createExample, createProject } from '../project/create';
import { PROJECT_EXTENSION } from '../project/extension';
import { refusal } from '../refusal';
import { askForFiles, askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

const EXAMPLE_NAME = `Orlik-example.${PROJECT_EXTENSION}`;

type Calls = 'newProject' | 'openProject' | 'openRecent' | 'openExample' | 'closeProject' | 'saveCopy';

/** Making, opening, copying and closing project files. */
export function projectCalls(workspace: Workspace): Handlers<Calls> {
  const askForProjectPath = (title: string, name: string): Promise<string | null> =>
    askWhereToSave(workspace, title, fileNameFor(name, PROJECT_EXTENSION), PROJECT_EXTENSION);

  return {
    newProject: async () => {
      const path = await askForProjectPath(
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
      const name = currentWording().t('dialogs.copyName', {
        name: workspace.opened.store.project.settings.aircraftType,
      });
      const file = await askForProjectPath(currentWording().t('dialogs.saveCopy'), name);
      if (file === null) return null;
      const { store } = workspace.opened;
      if (isSameFile(file, store.path)) throw refusal('copy-onto-itself', { file });
      store.saveCopy(file, { replace: true });
      return file;
    },
  };
}
