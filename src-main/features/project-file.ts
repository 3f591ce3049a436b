import { closeSync, openSync, unwatchFile, watchFile } from 'node:fs';
import { InputError, type Message } from '../../src-engine/messages/message';
import type { Host } from '../host';
import { Backups } from '../project/backups';
import { checkStructure } from '../project/database';
import { lockFileOf, ProjectLock } from '../project/lock';
import { heldBy, openBackedUp } from '../project/opening';
import { readProject } from '../project/records';
import type { ProjectStore } from '../project/store';
import { problemsOf, refusal } from '../refusal';

const WATCH_MS = 1000;

/** Only opening a file tells what Windows's access lists allow. */
function opensForWriting(path: string): boolean {
  try {
    closeSync(openSync(path, 'r+'));
    return true;
  } catch {
    return false;
  }
}

/** The file of the project that is open in the window: its lock, its backups, and whether it can still be written. */
export class ProjectFile {
  readonly store: ProjectStore;
  readonly backups: Backups;
  /** Why it was opened for reading only. It stays so until it is opened again. */
  readonly readOnly: Message | null;
  private readonly lock: ProjectLock;
  private watcher: (() => void) | undefined;

  /** A file that is opened anew shares the lock of `previous`, so that no one can come between them. */
  constructor(
    readonly path: string,
    host: Host,
    previous?: ProjectFile,
  ) {
    this.lock = previous?.lock.path === lockFileOf(path) ? previous.lock : new ProjectLock(path);
    this.backups = new Backups(path, host.dataFolder);
    this.readOnly = opensForWriting(path) ? this.claim() : refusal('project-read-only', { file: path }).problems[0];
    const guard = (): void => {
      const obstacle = this.readOnly ?? this.claim();
      if (obstacle) throw new InputError([obstacle]);
    };
    try {
      this.store = openBackedUp(path, { backups: this.backups, guard, warn: (text) => host.events.notified(text) });
    } catch (error) {
      this.release(previous);
      throw error;
    }
    this.readOnly ??= this.obstacle();
  }

  /** Why a file that was opened for editing cannot be written now. */
  get trouble(): Message | null {
    return this.readOnly ? null : this.obstacle();
  }

  /** Tells `listener` when `trouble` comes or goes, without waiting for an edit to meet it. */
  watch(listener: () => void): void {
    if (this.readOnly) return;
    let told: string | undefined;
    this.watcher = (): void => {
      const before = told;
      told = this.trouble?.code;
      if (told !== before) listener();
    };
    watchFile(this.path, { interval: WATCH_MS, persistent: false }, this.watcher);
  }

  /** To be called once the store is closed. The lock stays if `successor` has it too. */
  release(successor?: ProjectFile): void {
    if (this.watcher) unwatchFile(this.path, this.watcher);
    if (successor?.lock !== this.lock || successor.readOnly) this.lock.release();
  }

  /** Backs up the work done since the opening, if the file is sound, even one that has been deleted. */
  backUp(): void {
    try {
      const { database } = this.store;
      if (this.readOnly || this.backups.holds(database)) return;
      // Pages in memory would hide damage to the file.
      database.pragma('shrink_memory');
      checkStructure(database);
      readProject(database);
      this.backups.add(database);
    } catch {
      // The next opening tries again, and says why it cannot.
    }
  }

  private claim(): Message | null {
    const holder = this.lock.take();
    return holder && heldBy(this.path, holder).problems[0];
  }

  private obstacle(): Message | null {
    try {
      this.store.database.checkWritable();
      return null;
    } catch (error) {
      return problemsOf(error)[0];
    }
  }
}
