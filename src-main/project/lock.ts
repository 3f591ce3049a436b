import { chmodSync, lstatSync, realpathSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import Sqlite, { type Database } from 'better-sqlite3';
import { z } from 'zod';
import { errorCode } from '../files/file-errors';
import { identityOf } from './placement';
import { author } from './revisions';

/** Long enough to outlast another program's look at the lock. */
const WAIT_MS = 100;
const ATTEMPTS = 3;

const holderSchema = z.object({ user: z.string(), machine: z.string(), since: z.iso.datetime() });
export type Holder = z.infer<typeof holderSchema>;
type Analyst = Omit<Holder, 'since'>;

/** One who has the lock, and has not yet written their name. */
const unnamed = (): Holder => ({ user: '?', machine: '?', since: new Date().toISOString() });
const isBusy = (error: unknown): boolean => errorCode(error).startsWith('SQLITE_BUSY');

function nameIn(database: Database): Holder {
  try {
    return holderSchema.parse(database.prepare('SELECT user, machine, since FROM holder').get());
  } catch {
    return unnamed();
  }
}

function remove(path: string): boolean {
  try {
    rmSync(path, { force: true });
    return true;
  } catch {
    return false;
  }
}

export function lockFileOf(project: string): string {
  try {
    return `${realpathSync(project)}-lock`;
  } catch {
    return `${project}-lock`;
  }
}

/**
 * The right to edit a project: a small database beside it, which names the holder, and on which the holder keeps a
 * write transaction open. Only that transaction counts, and the system ends it when its process dies.
 *
 * Nothing but SQLite may open the file: POSIX drops a process's locks when any descriptor of their file is closed.
 */
export class ProjectLock {
  readonly path: string;
  private held: { database: Database; identity: string | null } | undefined;

  constructor(
    project: string,
    private readonly analyst: Analyst = { user: author(), machine: hostname() },
  ) {
    this.path = lockFileOf(project);
  }

  /** Takes the lock or keeps it, or else answers who has it. Where no lock can be made, work goes on without one. */
  take(): Holder | null {
    if (this.held && identityOf(this.path) === this.held.identity) return null;
    this.release();
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        if (this.claim()) return null;
      } catch (error) {
        if (isBusy(error)) return this.look(nameIn) ?? unnamed();
        // A crash can leave the file half written, and then no one holds it.
        if (!/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(errorCode(error)) || !remove(this.path)) return null;
      }
    }
    return null;
  }

  /** Who has the lock, unless it is free or this user has it on this machine. */
  otherHolder(): Holder | null {
    return this.look((database) => {
      const holder = nameIn(database);
      if (holder.user === this.analyst.user && holder.machine === this.analyst.machine) return null;
      try {
        database.exec('BEGIN IMMEDIATE; ROLLBACK');
        return null;
      } catch (error) {
        return isBusy(error) ? holder : null;
      }
    });
  }

  release(): void {
    if (!this.held) return;
    const { database, identity } = this.held;
    this.held = undefined;
    // Removed while it is held, so that it is no one else's. Windows removes only a file that no one has open.
    const done = identityOf(this.path) !== identity || remove(this.path);
    database.close();
    if (!done) remove(this.path);
  }

  private connect(fileMustExist: boolean): Database {
    if (lstatSync(this.path, { throwIfNoEntry: false })?.isFile() === false) throw new Error('Not a plain file.');
    return new Sqlite(this.path, { fileMustExist, timeout: WAIT_MS });
  }

  private look(read: (database: Database) => Holder | null): Holder | null {
    let database: Database | undefined;
    try {
      database = this.connect(true);
      return read(database);
    } catch {
      return null;
    } finally {
      database?.close();
    }
  }

  /** Answers `false` if another program came between the steps. */
  private claim(): boolean {
    const holder = { ...this.analyst, since: new Date().toISOString() };
    const database = this.connect(false);
    try {
      database.pragma('journal_mode = MEMORY');
      database.pragma('synchronous = OFF');
      database.exec('BEGIN IMMEDIATE; DROP TABLE IF EXISTS holder; CREATE TABLE holder (user, machine, since)');
      database.prepare('INSERT INTO holder VALUES (@user, @machine, @since)').run(holder);
      database.exec('COMMIT; BEGIN IMMEDIATE');
      if (JSON.stringify(this.look(nameIn)) !== JSON.stringify(holder)) return false;
      this.held = { database, identity: identityOf(this.path) };
    } finally {
      if (!this.held) database.close();
    }
    try {
      // After a crash, any other user must be able to take it.
      chmodSync(this.path, 0o666);
    } catch {
      // It is another user's, who has done so, or the drive has no modes.
    }
    return true;
  }
}
