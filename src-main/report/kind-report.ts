import type { Kind, ResultOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { Settings } from '../../src-shared/project/model';
import type { Wording } from '../../src-shared/translation';
import type { Block } from './blocks';
import type { ReportCase } from './input';

/** A case of one kind, computed or not. */
export type CaseOfKind<K extends Kind> = Omit<ReportCase, 'result'> & { result: ResultOf<K> | null };

/** What one kind of analysis gives to each part of the report. */
export interface KindReport<K extends Kind> {
  summary(cases: CaseOfKind<K>[], wording: Wording): Block[];
  criteria(settings: Settings, wording: Wording): Block[];
  /** The body of a computed case's chapter, between its description and its messages. */
  chapter(entry: ReportCase, result: ResultOf<K>, wording: Wording): Block[];
  method(results: ResultOf<K>[], wording: Wording, inputs: Draft[]): Block[];
}
