import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../src-main/cli/electron-binary';
import type { Command } from '../../src-shared/commands';
import type { Setting } from './harness';

const root = resolve(import.meta.dirname, '../..');

async function start({ folder, env, project, wrap, watch }: Setting) {
  const electron = await _electron.launch({
    executablePath: wrap(installedElectron()!),
    args: [root, '--lang=en-US', ...(project ? [project] : [])],
    cwd: folder,
    env,
    colorScheme: null,
  });
  return drive(electron, folder, (page) => watch(page, pathToFileURL(join(root, 'dist', 'window')).href));
}

/** Waits for the window of an Electron that has been started, and answers the means to work it. */
export async function drive(electron: ElectronApplication, folder: string, watch: (page: Page) => void) {
  const ended = new Promise((done) => electron.process().once('exit', done));
  const page = await electron.firstWindow();
  watch(page);
  await page.locator('#root :visible').first().waitFor();

  /** The next native file dialogs answer with this file of the test's folder. */
  const answerDialogs = (file: string) =>
    electron.evaluate(
      ({ dialog }, path) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: path });
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
      },
      join(folder, file),
    );

  const isEnabled = (command: Command) =>
    electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.enabled, command);

  return {
    page,
    electron,
    answerDialogs,
    isEnabled,
    async command(command: Command, file?: string) {
      if (file) await answerDialogs(file);
      await expect.poll(() => isEnabled(command)).toBe(true);
      await electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), command);
    },
    async quit() {
      await electron.close();
      await ended;
    },
  };
}

export const electronHost = {
  start,
  lack() {
    if (!installedElectron()) return 'Electron’s binary is not installed';
    return hasDisplay() ? undefined : 'there is no display';
  },
};
