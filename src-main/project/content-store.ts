import type { Change } from '../../src-shared/project/model';
import { refusal, type RefusalCode } from '../refusal';
import type { Connection } from './connection';

interface ContentKind {
  table: 'record_tables' | 'pictures';
  missing: RefusalCode;
  hashesIn(changes: Change[]): string[];
}

/** Bulky content that a project keeps once, by its hash. None is ever removed: some revision refers to it. */
export class ContentStore {
  protected readonly held = new Map<string, Uint8Array>();
  /** What has been written since the opening, and so is in no backup. A copy needs it if the file is lost. */
  private readonly written = new Map<string, Uint8Array>();

  constructor(
    private readonly database: Connection,
    private readonly kind: ContentKind,
  ) {}

  bytesOf(hash: string): Uint8Array {
    const query = `SELECT content FROM ${this.kind.table} WHERE hash = ?`;
    const bytes =
      this.held.get(hash) ??
      this.database.using(() => this.database.prepare<[string], Buffer>(query).pluck().get(hash));
    if (!bytes) throw refusal(this.kind.missing);
    return bytes;
  }

  /** Writes the content that the changes refer to. To be called within their transaction. */
  write(changes: Change[]): void {
    const { table, missing } = this.kind;
    for (const hash of this.kind.hashesIn(changes)) {
      const bytes = this.held.get(hash);
      if (bytes) {
        this.database.prepare(`INSERT OR REPLACE INTO ${table} (hash, content) VALUES (?, ?)`).run(hash, bytes);
      } else if (!this.database.prepare(`SELECT 1 FROM ${table} WHERE hash = ?`).get(hash)) {
        throw refusal(missing);
      }
    }
  }

  /** Notes that the content that the changes refer to is in the file. */
  settle(changes: Change[]): void {
    for (const hash of this.kind.hashesIn(changes)) {
      const bytes = this.held.get(hash);
      if (bytes) this.written.set(hash, bytes);
      this.held.delete(hash);
    }
  }

  /** Holds all that `other` has in memory, for the edits that will refer to it. */
  take(other: ContentStore): void {
    for (const [hash, bytes] of [...other.written, ...other.held]) this.held.set(hash, bytes);
  }
}
