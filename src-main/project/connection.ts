import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { errorCode } from '../files/file-errors';
import { reasonOf, refusal, type RefusalCode } from '../refusal';
import { checkInPlace, checkPermitted, identityOf } from './placement';

const LOCK_WAIT_MS = 3000;

/** By the start of SQLite's extended code; the first that fits. */
const explanations: [string, RefusalCode][] = [
  ['SQLITE_CONSTRAINT_FOREIGNKEY', 'dataset-in-use'],
  ['SQLITE_BUSY', 'project-locked'],
  ['SQLITE_READONLY_DBMOVED', 'project-unreachable'],
  ['SQLITE_READONLY_ROLLBACK', 'project-interrupted'],
  ['SQLITE_READONLY', 'project-read-only'],
  ['SQLITE_CANTOPEN', 'project-unreachable'],
  // SQLite reports a quota or a limit on a file's size in this way.
  ['SQLITE_IOERR_WRITE', 'project-write-refused'],
  ['SQLITE_IOERR', 'project-unreachable'],
  ['SQLITE_FULL', 'disk-full'],
  ['SQLITE_CORRUPT', 'project-damaged'],
  ['SQLITE_NOTADB', 'project-damaged'],
];

/** What SQLite says when the header, or the names of tables and columns, have been overwritten. */
const BROKEN_SCHEMA = /^no such (table|column)|has no column|^unsupported file format/;

/** Does `work` on a project file, and turns SQLite's failures into plain refusals. */
export function usingProject<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = errorCode(error);
    if (error instanceof SyntaxError || (code === 'SQLITE_ERROR' && BROKEN_SCHEMA.test(reasonOf(error)))) {
      throw refusal('project-damaged', { file });
    }
    const explanation = explanations.find(([start]) => code.startsWith(start));
    throw explanation ? refusal(explanation[1], { file }) : error;
  }
}

/** SQLite notices damage to its own structure, but not a changed digit. Text counts the same as its bytes in UTF-8. */
function checksum(...columns: (string | number | Buffer | null)[]): string {
  const hash = createHash('sha256');
  columns.forEach((column, i) => {
    hash.update(i > 0 ? '\0' : '').update(Buffer.isBuffer(column) ? column : String(column ?? ''));
  });
  return hash.digest('hex').slice(0, 16);
}

/** A project's database, in a file or in memory. Every write goes through `writing`. */
export class Connection extends Sqlite {
  private readonly place: { identity: string | null; realPath: string } | undefined;

  /** The project's path, even where this is a copy of it in memory. */
  readonly file: string;

  /** `guard` throws whenever this program must not write. With an `image`, that is opened in place of the file. */
  constructor(
    file?: string,
    private readonly guard?: () => void,
    image?: Buffer,
  ) {
    super(image ?? (file === undefined ? ':memory:' : resolve(file)), { fileMustExist: true, timeout: LOCK_WAIT_MS });
    this.file = file === undefined ? this.name : resolve(file);
    if (!this.memory) this.place = { identity: identityOf(this.name), realPath: realpathSync(this.name) };
    this.function('checksum', { varargs: true, deterministic: true }, checksum);
  }

  using<T>(work: () => T): T {
    return usingProject(this.file, work);
  }

  /** Throws the reason why a write would now be refused, or lost. */
  checkWritable(): void {
    this.guard?.();
    if (!this.place) return;
    checkInPlace(this.name, this.place.identity);
    checkPermitted(this.name, this.place.realPath);
  }

  /** One transaction. It answers only if what it wrote is in the file that now has the project's path. */
  writing<T>(work: () => T): T {
    this.checkWritable();
    const answer = this.using(() => this.transaction(work).immediate());
    if (this.place) checkInPlace(this.name, this.place.identity);
    return answer;
  }
}
