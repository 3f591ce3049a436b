import { resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { errorCode } from '../files/file-errors';
import { readStart } from '../files/read-start';
import { refusal, type RefusalCode } from '../refusal';
import { FORMAT_VERSION, formatOf, migrate } from './migrations';

/** "LNGR". */
const APPLICATION_ID = 0x4c4e4752;
const HEADER = { length: 100, magic: 'SQLite format 3\0', applicationIdAt: 68 };
const LOCK_WAIT_MS = 3000;

/** By the start of SQLite's extended code; the first that fits. */
const explanations: [string, RefusalCode][] = [
  ['SQLITE_CONSTRAINT_FOREIGNKEY', 'dataset-in-use'],
  ['SQLITE_BUSY', 'project-locked'],
  ['SQLITE_READONLY_DBMOVED', 'project-unreachable'],
  ['SQLITE_READONLY', 'project-read-only'],
  ['SQLITE_CANTOPEN', 'project-unreachable'],
  ['SQLITE_IOERR', 'project-unreachable'],
  ['SQLITE_FULL', 'disk-full'],
  ['SQLITE_CORRUPT', 'project-damaged'],
  ['SQLITE_NOTADB', 'project-damaged'],
];

/** Does `work` on a project file, and turns SQLite's failures into plain refusals. */
export function usingProject<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntaxError) throw refusal('project-damaged', { file });
    const explanation = explanations.find(([start]) => errorCode(error).startsWith(start));
    throw explanation ? refusal(explanation[1], { file }) : error;
  }
}

/** Reads the header without SQLite, which may write to a database that it merely opens. */
function isProjectFile(file: string): boolean {
  const header = readStart(file, HEADER.length);
  return (
    header.length === HEADER.length &&
    header.toString('latin1').startsWith(HEADER.magic) &&
    header.readUInt32BE(HEADER.applicationIdAt) === APPLICATION_ID
  );
}

function prepare(database: Database): Database {
  // The write-ahead log fails on network shares, and leaves files beside the project.
  database.pragma('journal_mode = DELETE');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
  migrate(database);
  return database;
}

/** An empty database of the present format, in memory. */
export function blankDatabase(): Database {
  const database = new Sqlite(':memory:');
  database.pragma(`application_id = ${APPLICATION_ID}`);
  return prepare(database);
}

/** Opens a project file and upgrades it. One that is foreign or newer is refused untouched. */
export function openDatabase(file: string): Database {
  if (!isProjectFile(file)) throw refusal('not-a-project', { file });
  return usingProject(file, () => {
    const database = new Sqlite(resolve(file), { fileMustExist: true, timeout: LOCK_WAIT_MS });
    try {
      if (formatOf(database) > FORMAT_VERSION) throw refusal('project-too-new', { file });
      return prepare(database);
    } catch (error) {
      database.close();
      throw error;
    }
  });
}
