import type { Kind, ResultOf } from '../../src-engine/analyses';
import type { Settings } from '../../src-shared/project/model';
import type { Wording } from '../../src-shared/translation';
import { pathReport } from './aircraft/path';
import type { Block } from './blocks';
import { fitReport } from './fit/report';
import { fleetReport } from './fleet/report';
import type { ReportCase } from './input';
import { parisReport } from './paris-life/report';
import { replacementReport } from './replacement/report';
import { riskReport } from './risk/report';
import { tailNumbersReport } from './tail-numbers/report';

/** A case of one kind, computed or not. */
export type CaseOfKind<K extends Kind> = Omit<ReportCase, 'result'> & { result: ResultOf<K> | null };

/** What one kind of analysis gives to each part of the report. */
export interface KindReport<K extends Kind> {
  summary(cases: CaseOfKind<K>[], wording: Wording): Block[];
  criteria(settings: Settings, wording: Wording): Block[];
  /** The body of a computed case's chapter, between its description and its messages. */
  chapter(entry: ReportCase, result: ResultOf<K>, wording: Wording): Block[];
  method(results: ResultOf<K>[], wording: Wording): Block[];
}

const kindReports: { [K in Kind]: KindReport<K> } = {
  risk: riskReport,
  path: pathReport,
  'tail-numbers': tailNumbersReport,
  fit: fitReport,
  'paris-life': parisReport,
  fleet: fleetReport,
  replacement: replacementReport,
};

/** In the order of the summary. */
export const reportedKinds = Object.keys(kindReports) as Kind[];

/** To be given only cases and results of that kind. */
export function reportOn(kind: Kind): KindReport<Kind> {
  return kindReports[kind];
}
