import type { Change } from '../../src-shared/project/model';
import { isTableReference, type TableReference } from '../../src-shared/project/table-reference';
import type { Connection } from './connection';
import { ContentStore } from './content-store';
import type { PackedTable } from './packed-table';

function hashesIn(changes: Change[]): string[] {
  const drafts = changes.flatMap((change) => (change.value && 'draft' in change.value ? [change.value.draft] : []));
  return drafts
    .flatMap((draft): unknown[] => [draft, ...Object.values(draft)])
    .filter(isTableReference)
    .map(({ table }) => table);
}

/** The rows of a project's records. */
export class TableStore extends ContentStore {
  constructor(database: Connection) {
    super(database, { table: 'record_tables', missing: 'table-missing', hashesIn });
  }

  /** Keeps a table in memory. It reaches the file only with an edit that refers to it. */
  hold({ reference, bytes }: PackedTable): TableReference {
    this.held.set(reference.table, bytes);
    return reference;
  }
}
