import type { Database } from 'better-sqlite3';
import { firstFormat } from './001-first-format';
import { fleetFormat } from './002-fleet';

/** The n-th takes a file from format n − 1 to n. One that has been released is never changed. */
export const migrations = [firstFormat, fleetFormat];

export const FORMAT_VERSION = migrations.length;

export function formatOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Brings a file to the present format, wholly or not at all. A file that has it already is not written to. */
export function migrate(database: Database, steps: string[] = migrations): void {
  if (formatOf(database) >= steps.length) return;
  const upgrade = database.transaction(() => {
    for (const step of steps.slice(formatOf(database))) database.exec(step);
    database.pragma(`user_version = ${steps.length}`);
  });
  upgrade.immediate();
}
