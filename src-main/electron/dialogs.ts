import { join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { FileRequest } from '../../src-shared/api';
import { currentWording } from '../language';

/** Asks for files with the system's dialog, which starts in `folder`. */
export async function chooseFiles(
  window: BrowserWindow,
  folder: string,
  request: FileRequest,
): Promise<string[] | null> {
  const { t } = currentWording();
  const { mode, title, extensions, orAny, suggestedName = '' } = request;
  const options = {
    title,
    defaultPath: join(folder, suggestedName),
    filters: [
      { name: t('desktop.fileType', { patterns: extensions.map((e) => `*.${e}`).join(', ') }), extensions },
      ...(orAny ? [{ name: t('dialogs.allFiles'), extensions: ['*'] }] : []),
    ],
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
  return canceled || !filePath ? null : [filePath];
}

/** Asks whether to give up edits that could not be saved. */
export async function confirmLoss(window: BrowserWindow): Promise<boolean> {
  const { t } = currentWording();
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: t('desktop.unsaved.title'),
    detail: t('desktop.unsaved.detail'),
    buttons: [t('desktop.unsaved.stay'), t('desktop.unsaved.discard')],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}
