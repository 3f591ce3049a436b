import { userInfo } from 'node:os';
import type { Database } from 'better-sqlite3';
import { lastOfEach, type Change, type EditLabel } from '../../src-shared/project/model';

/** The records that a revision touched, as they were and as they became. */
export interface Records {
  before: Change[];
  after: Change[];
}

export interface Revision extends Records {
  kind: 'edit' | 'undo' | 'redo';
  label: EditLabel;
}

/** The system's name for the user; empty for an account that has none, as in some containers. */
export function author(): string {
  try {
    return userInfo().username;
  } catch {
    return '';
  }
}

/** Answers the new revision's id. */
export function appendRevision(database: Database, { kind, label, before, after }: Revision): number {
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO revisions (made_at, author, kind, action, subject, records_before, records_after)
       VALUES (?, ?, ?, ?, ?, ?, ?)`,
    )
    .run(
      new Date().toISOString(),
      author(),
      kind,
      label.action,
      label.subject,
      JSON.stringify(before),
      JSON.stringify(after),
    );
  return Number(lastInsertRowid);
}

export function recordsOf(database: Database, id: number): Records {
  const [before, after] = database
    .prepare<[number], string[]>('SELECT records_before, records_after FROM revisions WHERE id = ?')
    .raw()
    .all(id)[0]
    .map((json) => JSON.parse(json) as Change[]);
  return { before, after };
}

/** Makes a further keystroke part of the newest revision. */
export function extendRevision(database: Database, id: number, { label, before, after }: Revision): void {
  const earlier = recordsOf(database, id);
  database
    .prepare(
      'UPDATE revisions SET made_at = ?, action = ?, subject = ?, records_before = ?, records_after = ? WHERE id = ?',
    )
    .run(
      new Date().toISOString(),
      label.action,
      label.subject,
      JSON.stringify(lastOfEach([...before, ...earlier.before])),
      JSON.stringify(lastOfEach([...earlier.after, ...after])),
      id,
    );
}

export function newestRevision(database: Database): { id: number; madeAt: string } | undefined {
  return database
    .prepare<[], { id: number; madeAt: string }>('SELECT id, made_at AS madeAt FROM revisions ORDER BY id DESC LIMIT 1')
    .get();
}
