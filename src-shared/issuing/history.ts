import type { FieldPath } from '../../src-engine/messages/message';
import type { EditLabel, StoredCase } from '../project/model';
import type { IssuedReport } from './issued';

export const HISTORY_PAGE = 25;

/** A value in brief: a long list is told by its length, and an input that a dataset's name replaced by `own`. */
export type BriefValue = null | boolean | number | string | { rows: number } | { own: true };

export interface FieldChange {
  path: FieldPath;
  before: BriefValue;
  after: BriefValue;
}

/** What became of the settings, a case or a dataset. */
export interface RecordChange {
  /** A case holds only its names. */
  subject: { type: 'settings' } | { type: 'dataset'; name: string } | { type: 'case'; stored: StoredCase };
  fate: 'added' | 'removed' | 'changed';
  fields: FieldChange[];
  /** How many more fields changed than are listed. */
  moreFields: number;
}

export interface EditEntry {
  kind: 'edit' | 'undo' | 'redo';
  id: number;
  madeAt: string;
  author: string;
  label: EditLabel;
  records: RecordChange[];
  moreRecords: number;
}

export type HistoryEntry =
  EditEntry | { kind: 'issue'; id: number; madeAt: string; author: string; report: IssuedReport };

/** The newest first. */
export interface HistoryPage {
  entries: HistoryEntry[];
  total: number;
}
