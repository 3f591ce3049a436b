import type { ResultOf, SummaryOf } from '../../src-engine/analyses';
import { InputError } from '../../src-engine/messages/message';
import { ENGINE_VERSION } from '../../src-engine/version';
import type { Connection } from './connection';

/** How many values are kept besides the last two of each slot, so that Undo seldom has to compute. */
export const SPARE_RESULTS = 30;
/** Each write waits for the disk and looks through all the values, so those of a batch share one. */
const WRITTEN_TOGETHER = 25;

/** Where a derived value is kept. */
export interface Place {
  /** The hash of its inputs and of the engine's version. */
  key: string;
  /** What it is for, such as `path:ID`. The value that a slot used last is never thrown out, nor the one before. */
  slot: string;
  /** The case whose deletion ends the slot. */
  caseId?: string;
}

/** Every derived value of a project, by its key, and the ones that each slot has used last. */
export class ResultCache {
  /** What is not in the file: not yet, or because it cannot be written to. Such a project can still be assessed. */
  private readonly unsaved = new Map<string, { result: unknown; summary: unknown }>();
  private readonly waiting: Place[] = [];

  constructor(private readonly database: Connection) {}

  /** Only the result of a case has one. */
  summary(key: string): SummaryOf | null {
    return this.read('summary', key) as SummaryOf | null;
  }

  /** The result of a case. */
  result(key: string): ResultOf | null {
    return this.value(key) as ResultOf | null;
  }

  value(key: string): unknown {
    return this.read('result', key);
  }

  /** The key that a slot used last, as the file has it. */
  latest(slot: string): string | null {
    const query = 'SELECT hash FROM result_slots WHERE slot = ?';
    return this.database.using(() => this.database.prepare<[string], string>(query).pluck().get(slot) ?? null);
  }

  /** Keeps a new value as its slot's latest. It may wait for `flush`. */
  add(place: Place, result: unknown, summary: unknown = null): void {
    this.unsaved.set(place.key, { result, summary });
    if (this.waiting.push(place) >= WRITTEN_TOGETHER) this.flush();
  }

  /** Makes a value that is already here its slot's latest. It waits for `flush`. */
  use(place: Place): void {
    if (this.waiting.some(({ slot }) => slot === place.slot) || this.latest(place.slot) !== place.key) {
      this.waiting.push(place);
    }
  }

  /** Writes what waits, and drops the oldest of the spare values. */
  flush(): void {
    const places = this.waiting.splice(0);
    if (places.length === 0) return;
    try {
      this.database.writing(() => this.write(places));
      for (const { key } of places) this.unsaved.delete(key);
    } catch (error) {
      // Values can be computed again, so a file that refuses them loses nothing.
      if (!(error instanceof InputError)) throw error;
    }
  }

  private write(places: Place[]): void {
    const insert = this.database.prepare(
      `INSERT INTO results (hash, engine_version, computed_at, checksum, summary, result)
       VALUES (@key, @version, @now, checksum(@key, @summary, @result), @summary, @result)
       ON CONFLICT (hash) DO UPDATE SET checksum = excluded.checksum, summary = @summary, result = @result`,
    );
    const point = this.database.prepare(
      `INSERT INTO result_slots (slot, case_id, hash)
       SELECT @slot, @caseId, hash FROM results
       WHERE hash = @key AND (@caseId IS NULL OR @caseId IN (SELECT id FROM cases))
       ON CONFLICT (slot) DO UPDATE SET case_id = @caseId, previous = hash, hash = @key WHERE hash != @key`,
    );
    for (const { key, slot, caseId = null } of places) {
      const fresh = this.unsaved.get(key);
      if (fresh) {
        const texts = { summary: JSON.stringify(fresh.summary), result: JSON.stringify(fresh.result) };
        insert.run({ key, version: ENGINE_VERSION, now: new Date().toISOString(), ...texts });
      }
      point.run({ key, slot, caseId });
    }
    this.database
      .prepare(
        `DELETE FROM results WHERE rowid IN (
           SELECT rowid FROM results
           WHERE hash NOT IN (SELECT hash FROM result_slots UNION SELECT coalesce(previous, hash) FROM result_slots)
           ORDER BY +rowid DESC LIMIT -1 OFFSET ?)`,
      )
      .run(SPARE_RESULTS);
  }

  /** A value that is damaged counts as absent, and so is computed again. */
  private read(column: 'summary' | 'result', key: string): unknown {
    const unsaved = this.unsaved.get(key);
    if (unsaved) return unsaved[column];
    // As bytes, a long result is spared its decoding.
    const query = `SELECT ${column} FROM results
      WHERE hash = ? AND checksum = checksum(hash, summary, CAST(result AS BLOB))`;
    return this.database.using(() => {
      const json = this.database.prepare<[string], string>(query).pluck().get(key);
      return json === undefined ? null : (JSON.parse(json) as unknown);
    });
  }
}
