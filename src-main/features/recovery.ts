import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-engine/messages/message';
import { localTime } from '../../src-shared/today';
import { notice } from '../../src-shared/translation';
import { currentWording } from '../language';
import type { Backup } from '../project/backups';
import { PROJECT_EXTENSION } from '../project/extension';
import { rescue, restore } from '../project/rescue';
import { refusal } from '../refusal';
import { askWhereToCopy } from './projects';
import type { Handlers, Workspace } from './workspace';

/** Ways to go on when a project's file is held by another, cannot be written, or is damaged. */
export function recoveryCalls(workspace: Workspace): Handlers<'workInCopy' | 'reopenProject' | 'restoreBackup'> {
  /** Beside the refused file, under a name that is free; or else wherever the analyst says. */
  async function restored(refused: string, backup: Backup): Promise<string | null> {
    const { dir, name: original } = parse(refused);
    const name = currentWording().t('dialogs.restoredName', { name: original });
    const candidate = (n: number): string => join(dir, `${name}${n > 1 ? ` ${n}` : ''}.${PROJECT_EXTENSION}`);
    let n = 1;
    while (existsSync(candidate(n))) n++;
    try {
      restore(backup, workspace.permitted(candidate(n)), { replace: false });
      return candidate(n);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    const chosen = await askWhereToCopy(workspace, name);
    if (chosen !== null) restore(backup, chosen, { replace: true });
    return chosen;
  }

  return {
    workInCopy: async () => {
      const { file } = workspace;
      const path = await askWhereToCopy(workspace);
      if (path === null || file !== workspace.file) return null;
      const backup = rescue(file.store, file.backups, path);
      const session = workspace.open(path, (copy) => copy.takeContentOf(file.store));
      if (backup) {
        const values = { file: file.path, time: localTime(backup.madeAt) };
        workspace.host.events.notified(notice('warning', 'copy-from-backup', values));
      }
      return session;
    },

    reopenProject: () => {
      const { path, store, readOnly } = workspace.file;
      if (!existsSync(path)) throw refusal('project-unreachable', { file: path });
      return workspace.open(path, (reopened) => {
        // The window's unsaved edits must not land on records that it has never seen.
        const same = isDeepStrictEqual(JSON.parse(JSON.stringify(store.project)), reopened.project);
        if (!readOnly && !same) throw refusal('project-replaced', { file: path });
        reopened.takeContentOf(store);
      });
    },

    restoreBackup: async () => {
      if (!workspace.offer) throw refusal('backup-missing');
      const path = await restored(workspace.offer.refused, workspace.offer.backup);
      return path === null ? null : workspace.open(path);
    },
  };
}
