import { existsSync, rmSync } from 'node:fs';
import type { Message } from '../../src-engine/messages/message';
import { fillAtomically, type WriteOptions } from '../files/atomic-write';
import { errorCode } from '../files/file-errors';
import { refusal } from '../refusal';
import { Connection, usingProject } from './connection';
import { APPLICATION_ID, checkHeader } from './header';
import { formatOf, migrate, migrations } from './migrations';
import { checkRecords } from './records';
import { upgrade } from './upgrade';

export interface OpenOptions {
  /** Throws whenever this program must not write. */
  guard?: () => void;
  /** Given a sound file of an older format, before it is changed. */
  beforeUpgrade?: (database: Connection) => void;
  /** Given what the analyst must know of an upgrade. */
  tell?: (message: Message) => void;
}

function configure(database: Connection): void {
  // The write-ahead log fails on network shares, and leaves files beside the project.
  database.pragma('journal_mode = DELETE');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
}

/** An empty database of the present format, in memory. */
export function blankDatabase(): Connection {
  const database = new Connection();
  database.pragma(`application_id = ${APPLICATION_ID}`);
  configure(database);
  migrate(database);
  return database;
}

/** Unlike `quick_check`, this compares each index with its table. Both read every page. */
export function checkStructure(database: Connection): void {
  const verdict = database.pragma('integrity_check(1)', { simple: true });
  if (verdict !== 'ok') throw refusal('project-damaged', { file: database.file });
}

/** A copy in memory of a file that cannot be written. It refuses every write as the file would. */
function standInFor(database: Connection): Connection | undefined {
  try {
    database.checkWritable();
    return undefined;
  } catch (obstacle) {
    const refuse = (): never => {
      throw obstacle;
    };
    return new Connection(database.file, refuse, database.serialize());
  }
}

/**
 * Opens a project file and upgrades it, or a copy in memory if it cannot be written. One that is foreign, newer or
 * damaged is refused untouched.
 */
export function openDatabase(file: string, options: OpenOptions = {}, steps = migrations): Connection {
  const { guard, beforeUpgrade, tell } = options;
  checkHeader(file);
  return usingProject(file, () => {
    let database = new Connection(file, guard);
    try {
      checkStructure(database);
      configure(database);
      if (formatOf(database) >= steps.length) return database;
      checkRecords(database);
      beforeUpgrade?.(database);
      const standIn = standInFor(database);
      if (standIn) {
        database.close();
        database = standIn;
      }
      const messages = upgrade(database, steps, (work) =>
        standIn ? standIn.transaction(work)() : database.writing(work),
      );
      for (const message of messages) tell?.(message);
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  });
}

/** Writes a whole, compact copy. */
export function copyDatabase(database: Connection, file: string, options: WriteOptions): void {
  const fill = (temporary: string): void => {
    try {
      database.prepare('VACUUM INTO ?').run(temporary);
    } catch (error) {
      const aboutCopy = ['SQLITE_FULL', 'SQLITE_IOERR_WRITE'].includes(errorCode(error));
      usingProject(aboutCopy ? file : database.file, () => {
        throw error;
      });
    }
    // SQLite would play the journal of an earlier file of this name into the copy.
    if (options.replace || !existsSync(file)) rmSync(`${file}-journal`, { force: true });
  };
  fillAtomically(file, fill, options);
}
