import type { Database } from 'better-sqlite3';
import type { Change } from '../../src-shared/project/model';
import { isTableReference, type TableReference } from '../../src-shared/project/table-reference';
import { refusal } from '../refusal';
import { usingProject } from './database';
import type { PackedTable } from './packed-table';

function hashesIn(changes: Change[]): string[] {
  const drafts = changes.flatMap((change) => (change.type !== 'settings' && change.value ? [change.value.draft] : []));
  return drafts
    .flatMap((draft): unknown[] => [draft, ...Object.values(draft)])
    .filter(isTableReference)
    .map(({ table }) => table);
}

/** The rows of a project's records, each table once, by its hash. None is ever removed: some revision refers to it. */
export class TableStore {
  private readonly held = new Map<string, Uint8Array>();

  constructor(private readonly database: Database) {}

  /** Keeps a table in memory. It reaches the file only with an edit that refers to it. */
  hold({ reference, bytes }: PackedTable): TableReference {
    this.held.set(reference.table, bytes);
    return reference;
  }

  bytesOf(hash: string): Uint8Array {
    const query = 'SELECT content FROM record_tables WHERE hash = ?';
    const bytes =
      this.held.get(hash) ??
      usingProject(this.database.name, () => this.database.prepare<[string], Buffer>(query).pluck().get(hash));
    if (!bytes) throw refusal('table-missing');
    return bytes;
  }

  /** Writes the tables that the changes refer to. To be called within their transaction. */
  write(changes: Change[]): void {
    for (const hash of hashesIn(changes)) {
      const bytes = this.held.get(hash);
      if (bytes) {
        this.database.prepare('INSERT OR REPLACE INTO record_tables (hash, content) VALUES (?, ?)').run(hash, bytes);
      } else if (!this.database.prepare('SELECT 1 FROM record_tables WHERE hash = ?').get(hash)) {
        throw refusal('table-missing');
      }
    }
  }

  /** Frees the memory of the tables that saved changes refer to. */
  release(changes: Change[]): void {
    for (const hash of hashesIn(changes)) this.held.delete(hash);
  }
}
