import type { EditLabel } from '../project/model';
import type { RecordChange } from './changes';
import type { IssuedReport } from './issued';
import type { LogChanges } from './log-changes';

export const HISTORY_PAGE = 25;

export interface EditEntry {
  kind: 'edit' | 'undo' | 'redo';
  id: number;
  madeAt: string;
  author: string;
  label: EditLabel;
  records: RecordChange[];
  moreRecords: number;
  logs: LogChanges | null;
}

export type HistoryEntry =
  EditEntry | { kind: 'issue'; id: number; madeAt: string; author: string; report: IssuedReport };

/** The newest first. */
export interface HistoryPage {
  entries: HistoryEntry[];
  total: number;
}
