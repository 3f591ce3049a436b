import type { FieldPath, Message } from '../../src-engine/messages/message';
import type { Judgement } from '../../src-engine/risk/result';
import type { Settings } from '../project/model';
import type { RecordChange } from './changes';
import type { LogChanges } from './log-changes';

/** What the project says of an issued report. The hashes are SHA-256, in hexadecimal. */
export interface IssuedReport {
  id: number;
  /** ISO 8601. */
  issuedAt: string;
  issuedBy: string;
  /** Empty where the cover has none. */
  number: string;
  revision: string;
  fingerprint: string;
  engineVersion: string;
  pdfHash: string;
}

/** The largest relative difference that is put down to another machine's arithmetic. */
export const TOLERANCE = 1e-6;

export type Agreement = 'identical' | 'withinTolerance' | 'different';

export interface Difference {
  path: FieldPath;
  issued: number | string | null;
  recomputed: number | string | null;
  /** `null` unless both are numbers. */
  relative: number | null;
  /** Whether a corrected value means more risk than the issued one or less, where that can be told. */
  towards?: 'more' | 'less';
  /** What the list's entry that holds it stands for: a quantity, a parameter, a tail number or a time. */
  subject?: string | number;
}

export interface ResultCheck {
  title: string;
  agreement: Agreement;
  /** Set where it is different because an earlier engine's number was wrong. */
  corrected?: boolean;
  /** The corrected fits whose earlier values it uses. */
  correctedFits?: string[];
  /** How many values differ, of which `differences` holds the few that matter most. */
  count: number;
  differences: Difference[];
  /** Why it could not be computed again. */
  problems: Message[];
}

export interface Verification {
  report: IssuedReport;
  passed: boolean;
  /** The version of the engine that recomputed it. */
  engineVersion: string;
  /** All that is no longer as it was issued. */
  alterations: Message[];
  results: ResultCheck[];
}

export interface ComparedCase extends RecordChange {
  id: string;
  before: Judgement | null;
  /** `null` too while it has no current result. */
  after: Judgement | null;
  /** Whether its present result uses earlier values of a fit. */
  stale: boolean;
}

/** The present state, held against an issued report. */
export interface Comparison {
  /** The settings and the cases that differ in an input or a result. */
  records: ComparedCase[];
  unchanged: number;
  /** The aircraft's total. `partial` if the present one leaves out a control point, or counts a stale one. */
  total: { before: Judgement | null; after: Judgement | null; partial: boolean };
  /** The report's control points that have changed since, each by its first section. */
  restorable: { caseId: string; name: string }[];
  /** `restorable` if the report has logs. */
  logs: (LogChanges & { restorable: boolean }) | null;
}

/** What tells one issue from another. */
export function coverOf({ report }: Settings): Pick<IssuedReport, 'number' | 'revision'> {
  return { number: report?.number?.trim() ?? '', revision: report?.revision?.trim() ?? '' };
}
