import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { writing } from '../files/file-errors';
import { fileNameFor } from '../files/file-names';
import { sha256 } from '../sha256';
import type { Connection } from './connection';
import { copyDatabase } from './database';
import { PROJECT_EXTENSION } from './extension';
import { formatOf } from './migrations';
import { ProjectStore } from './store';

export const KEPT = { newest: 3, days: 7 };

/** Its number, which orders backups even if the clock was wrong; its time; and a mark of what it holds. */
const NAME = new RegExp(String.raw`^(\d+)_(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z_([\w-]+)\.${PROJECT_EXTENSION}$`);
const BEFORE_UPGRADE = 'format-';

export interface Backup {
  path: string;
  number: number;
  madeAt: string;
  mark: string;
}

const shortHash = (text: string): string => sha256(text).slice(0, 12);

/** Changes with every edit and every issued report, but not with results, which can be computed again. */
function markOf(database: Connection): string {
  const queries = [
    'SELECT id, made_at, records_after FROM revisions ORDER BY id DESC LIMIT 1',
    'SELECT id, issued_at FROM issued_reports ORDER BY id DESC LIMIT 1',
    'SELECT * FROM settings',
  ];
  return shortHash(JSON.stringify(database.using(() => queries.map((query) => database.prepare(query).get()))));
}

/** Takes the newest first. Kept are the newest few, the last of each recent day of work, and the last of each older format. */
function surplusOf(backups: Backup[]): Backup[] {
  const lastOfEach = (some: Backup[], key: (backup: Backup) => string): Backup[] =>
    some.filter((backup) => some.find((other) => key(other) === key(backup)) === backup);
  const older = backups.filter(({ mark }) => mark.startsWith(BEFORE_UPGRADE));
  const kept = [
    ...backups.slice(0, KEPT.newest),
    ...lastOfEach(backups, ({ madeAt }) => madeAt.slice(0, 10)).slice(0, KEPT.days),
    ...lastOfEach(older, ({ mark }) => mark.split('_')[0]),
  ];
  return backups.filter((backup) => !kept.includes(backup));
}

/** The dated copies of the project at one path. They are on the analyst's own disk, so they outlive the project's. */
export class Backups {
  readonly folder: string;

  constructor(project: string, dataFolder: string) {
    const path = process.platform === 'win32' ? resolve(project).toLowerCase() : resolve(project);
    this.folder = join(dataFolder, 'backups', fileNameFor(parse(path).name, shortHash(path)));
  }

  /** The newest first. */
  list(): Backup[] {
    const backups = this.names().flatMap((name): Backup[] => {
      const parts = NAME.exec(name);
      if (!parts) return [];
      const [, number, day, hour, minute, second, mark] = parts;
      const madeAt = `${day}T${hour}:${minute}:${second}Z`;
      if (Number.isNaN(Date.parse(madeAt))) return [];
      return [{ path: join(this.folder, name), number: Number(number), madeAt, mark }];
    });
    return backups.sort((a, b) => b.number - a.number);
  }

  /** The newest that this program can open. */
  latest(): Backup | undefined {
    return this.list().find(({ path }) => ProjectStore.isSound(path));
  }

  holds(database: Connection): boolean {
    return this.list().at(0)?.mark === markOf(database);
  }

  /** Copies a project that has been found sound, unless the newest backup holds the same work, or it is only in memory. */
  add(database: Connection): void {
    if (!database.memory) this.write(database, markOf(database));
  }

  addBeforeUpgrade(database: Connection): void {
    this.write(database, `${BEFORE_UPGRADE}${formatOf(database)}_${markOf(database)}`);
  }

  private write(database: Connection, mark: string): void {
    const newest = this.list().at(0);
    if (newest?.mark === mark) return;
    const number = String((newest?.number ?? 0) + 1).padStart(4, '0');
    const time = new Date().toISOString().replace(/:|\.\d+/g, '');
    writing(this.folder, () => mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
    copyDatabase(database, join(this.folder, `${number}_${time}_${mark}.${PROJECT_EXTENSION}`), { replace: true });
    for (const { path } of surplusOf(this.list())) rmSync(path, { force: true });
  }

  private names(): string[] {
    try {
      return readdirSync(this.folder);
    } catch {
      return [];
    }
  }
}
