import { existsSync, rmSync } from 'node:fs';
import { InputError } from '../../src-engine/messages/message';
import { fillAtomically, type WriteOptions } from '../files/atomic-write';
import { errorCode } from '../files/file-errors';
import { reasonOf, refusal } from '../refusal';
import { Connection, usingProject } from './connection';
import { APPLICATION_ID, checkHeader } from './header';
import { formatOf, migrate, migrations } from './migrations';
import { checkRecords } from './records';

export interface OpenOptions {
  /** Throws whenever this program must not write. */
  guard?: () => void;
  /** Given a sound file of an older format, before it is changed. */
  beforeUpgrade?: (database: Connection) => void;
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
  if (verdict !== 'ok') throw refusal('project-damaged', { file: database.name });
}

function upgrade(database: Connection, steps: string[]): void {
  try {
    database.writing(() => migrate(database, steps));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal('project-not-upgraded', { file: database.name, reason: reasonOf(error) });
  }
}

/** Opens a project file and upgrades it. One that is foreign, newer or damaged is refused untouched. */
export function openDatabase(file: string, { guard, beforeUpgrade }: OpenOptions = {}, steps = migrations): Connection {
  checkHeader(file);
  return usingProject(file, () => {
    const database = new Connection(file, guard);
    try {
      checkStructure(database);
      configure(database);
      if (formatOf(database) < steps.length) {
        checkRecords(database);
        beforeUpgrade?.(database);
        upgrade(database, steps);
      }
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
      usingProject(aboutCopy ? file : database.name, () => {
        throw error;
      });
    }
    // SQLite would play the journal of an earlier file of this name into the copy.
    if (options.replace || !existsSync(file)) rmSync(`${file}-journal`, { force: true });
  };
  fillAtomically(file, fill, options);
}
