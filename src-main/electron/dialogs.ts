import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { FileRequest } from '../../src-shared/api';
import { wordingFor } from '../../src-shared/translation';
import { withExtension } from '../file-names';

const { t } = wordingFor('en');

/** Asks for files with the system's dialog, which starts in `folder`. */
export async function chooseFiles(
  window: BrowserWindow,
  folder: string,
  request: FileRequest,
): Promise<string[] | null> {
  const { mode, title, extensions, suggestedName = '' } = request;
  const options = {
    title,
    defaultPath: join(folder, suggestedName),
    filters: [{ name: t('desktop.fileType', { patterns: extensions.map((e) => `*.${e}`).join(', ') }), extensions }],
  };

  if (mode !== 'save') {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      properties: mode === 'open-many' ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    return canceled ? null : filePaths;
  }

  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  const path = withExtension(filePath, extensions);
  // The dialog asked about the name as typed. If the full name is taken, it must ask about that too.
  const isUnasked = path !== filePath && existsSync(path);
  return isUnasked ? chooseFiles(window, dirname(path), { ...request, suggestedName: basename(path) }) : [path];
}
