import type { Measure } from '../../src-engine/input/field';
import type { Units } from '../../src-engine/input/units';
import type { FieldPath } from '../../src-engine/messages/message';
import type { Entry } from '../fields/entries';
import type { StoredCase } from '../project/model';

/** A value in brief: a long list is told by its length, and an input that a dataset's name replaced by `own`. */
export type BriefValue = null | boolean | number | string | { rows: number } | { own: true };

export interface FieldChange {
  /** The event or configuration that `path` starts from. With no path, it was itself added or removed. */
  entry?: Entry;
  path: FieldPath;
  unit?: Measure;
  /** The record's, before and after. */
  units?: [Units | null, Units | null];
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
