import { basename } from 'node:path';
import { MAX_PICTURE_MEGABYTES } from '../../src-shared/project/pictures';
import { readStart } from '../files/read-start';
import { currentWording } from '../language';
import { askForFiles } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

/** The logo, and the pictures that are attached to cases. */
export function pictureCalls(workspace: Workspace): Handlers<'choosePicture' | 'pictureData'> {
  return {
    choosePicture: async () => {
      const { store } = workspace.opened;
      const title = currentWording().t('desk.dialogs.choosePicture');
      const file = (await askForFiles(workspace, { mode: 'open', title, extensions: ['png', 'jpg', 'jpeg'] })).at(0);
      if (file === undefined) return null;
      const content = readStart(file, MAX_PICTURE_MEGABYTES * 2 ** 20 + 1);
      const type = await workspace.engine.run('checkPicture', { file, content }, { priority: 'interactive' });
      if (type === null || store !== workspace.opened.store) return null;
      return store.pictures.hold(basename(file), type, content);
    },

    pictureData: (hash) => Buffer.from(workspace.opened.store.pictures.bytesOf(hash)).toString('base64'),
  };
}
