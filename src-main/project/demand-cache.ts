import { ENGINE_VERSION } from '../../src-engine/version';
import type { Connection } from './connection';
import { tryWriting } from './result-cache';

/** The latest and a few before it, so that Undo seldom has to compute. */
const KEPT_PER_SLOT = 4;
/** Bounds what the slots of deleted cases leave behind. */
const KEPT_IN_ALL = 4000;

/** The results that are computed on demand, of any shape, by the hash of their input. A slot names what one is for. */
export class DemandCache {
  constructor(private readonly database: Connection) {}

  /** `null` if there is none, or if it is damaged. */
  get(hash: string): unknown {
    return this.database.using(() => {
      const query = 'SELECT result FROM demanded_results WHERE hash = ? AND checksum = checksum(hash, result)';
      const json = this.database.prepare<[string], string>(query).pluck().get(hash);
      return json === undefined ? null : (JSON.parse(json) as unknown);
    });
  }

  add(slot: string, hash: string, result: unknown): void {
    const { database } = this;
    const keepNewest = (where: string): string =>
      `DELETE FROM demanded_results WHERE rowid IN (
         SELECT rowid FROM demanded_results WHERE ${where} ORDER BY rowid DESC LIMIT -1 OFFSET ?)`;
    tryWriting(database, () => {
      database
        .prepare(
          `INSERT OR REPLACE INTO demanded_results (hash, slot, engine_version, checksum, result)
           VALUES (@hash, @slot, @version, checksum(@hash, @result), @result)`,
        )
        .run({ hash, slot, version: ENGINE_VERSION, result: JSON.stringify(result) });
      database.prepare(keepNewest('slot = ?')).run(slot, KEPT_PER_SLOT);
      database.prepare(keepNewest('true')).run(KEPT_IN_ALL);
    });
  }
}
