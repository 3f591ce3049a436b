import type { WriteOptions } from '../files/atomic-write';
import { refusal } from '../refusal';
import type { Backup, Backups } from './backups';
import { Connection, usingProject } from './connection';
import { copyDatabase } from './database';
import { ProjectStore } from './store';

/** Copies a backup, of whatever format, and leaves it as it is. */
export function restore({ path }: Backup, file: string, options: WriteOptions): void {
  const source = usingProject(path, () => new Connection(path));
  try {
    copyDatabase(source, file, options);
  } finally {
    source.close();
  }
}

/**
 * Copies an open project to `file`. If its own file can no longer be read, as when a drive is pulled out, the copy is
 * the latest backup with the project's present records written over it, and that backup is the answer.
 */
export function rescue(store: ProjectStore, backups: Backups, file: string): Backup | null {
  try {
    store.saveCopy(file, { replace: true });
    if (!ProjectStore.isSound(file)) throw refusal('project-damaged', { file: store.path });
    return null;
  } catch (error) {
    const backup = backups.latest();
    if (!backup) throw error;
    restore(backup, file, { replace: true });
    const copy = ProjectStore.open(file);
    try {
      copy.takeRecordsOf(store);
    } finally {
      copy.close();
    }
    return backup;
  }
}
