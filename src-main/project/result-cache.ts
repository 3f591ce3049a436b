import { analysisOf, type ResultOf, type SummaryOf } from '../../src-engine/analyses';
import { InputError } from '../../src-engine/messages/message';
import { ENGINE_VERSION } from '../../src-engine/version';
import type { Connection } from './connection';

/** How many results are kept that no case shows any longer, so that Undo seldom has to compute. */
export const SPARE_RESULTS = 30;
/** Each write waits for the disk and looks through all the results, so those of a batch share one. */
const WRITTEN_TOGETHER = 25;

const summarise = (result: ResultOf): SummaryOf => analysisOf(result).summarise(result);

/** Results can be computed again, so failing to keep them loses nothing. Answers whether they were kept. */
export function tryWriting(database: Connection, work: () => void): boolean {
  try {
    database.writing(work);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A project's results, by the hash of their case, and the latest that each case has had. */
export class ResultCache {
  /** What is not in the file: not yet, or because it cannot be written to. Such a project can still be assessed. */
  private readonly unsaved = new Map<string, ResultOf>();
  private readonly waiting: { caseId: string; hash: string; result: ResultOf }[] = [];

  constructor(private readonly database: Connection) {}

  summary(hash: string): SummaryOf | null {
    const unsaved = this.unsaved.get(hash);
    return unsaved ? summarise(unsaved) : (this.read('summary', hash) as SummaryOf | null);
  }

  result(hash: string): ResultOf | null {
    return this.unsaved.get(hash) ?? (this.read('result', hash) as ResultOf | null);
  }

  /** From the id of each case to the hash of its latest result. */
  latest(): Map<string, string> {
    const query = 'SELECT case_id, hash FROM latest_results';
    return new Map(this.database.using(() => this.database.prepare<[], [string, string]>(query).raw().all()));
  }

  /** Keeps a new result as a case's latest. Where `more` are coming, it may wait to be written with them. */
  add(caseId: string, hash: string, result: ResultOf, more = false): void {
    this.unsaved.set(hash, result);
    this.waiting.push({ caseId, hash, result });
    if (!more || this.waiting.length >= WRITTEN_TOGETHER) this.flush();
  }

  /** Writes the results that wait, and drops the oldest of the spare ones. */
  flush(): void {
    const added = this.waiting.splice(0);
    if (added.length === 0) return;
    const saved = tryWriting(this.database, () => {
      const insert = this.database.prepare(
        `INSERT INTO results (hash, engine_version, computed_at, checksum, summary, result)
         VALUES (@hash, @version, @now, checksum(@hash, @summary, @result), @summary, @result)
         ON CONFLICT (hash) DO UPDATE SET checksum = excluded.checksum, summary = @summary, result = @result`,
      );
      for (const { caseId, hash, result } of added) {
        const texts = { summary: JSON.stringify(summarise(result)), result: JSON.stringify(result) };
        insert.run({ hash, version: ENGINE_VERSION, now: new Date().toISOString(), ...texts });
        this.point(caseId, hash);
      }
      this.database
        .prepare(
          `DELETE FROM results WHERE rowid IN (
             SELECT rowid FROM results WHERE hash NOT IN (SELECT hash FROM latest_results)
             ORDER BY +rowid DESC LIMIT -1 OFFSET ?)`,
        )
        .run(SPARE_RESULTS);
    });
    if (saved) for (const { hash } of added) this.unsaved.delete(hash);
  }

  /** Makes results that are already here the latest of their cases. */
  setLatest(hashes: Map<string, string>): void {
    this.flush();
    if (hashes.size > 0) tryWriting(this.database, () => hashes.forEach((hash, caseId) => this.point(caseId, hash)));
  }

  private point(caseId: string, hash: string): void {
    this.database
      .prepare(
        `INSERT OR REPLACE INTO latest_results (case_id, hash)
         SELECT id, hash FROM cases, results WHERE id = ? AND hash = ?`,
      )
      .run(caseId, hash);
  }

  /** A result that is damaged counts as absent, and so is computed again. */
  private read(column: 'summary' | 'result', hash: string): unknown {
    // As bytes, a long result is spared its decoding.
    const query = `SELECT ${column} FROM results
      WHERE hash = ? AND checksum = checksum(hash, summary, CAST(result AS BLOB))`;
    return this.database.using(() => {
      const json = this.database.prepare<[string], string>(query).pluck().get(hash);
      return json === undefined ? null : (JSON.parse(json) as unknown);
    });
  }
}
