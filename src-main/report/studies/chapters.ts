import type { ResultOf } from '../../../src-engine/analyses';
import { palettes } from '../../../src-shared/charts/palette';
import { studyListTable } from '../../../src-shared/results/case-lists';
import { conclusionOf, type StudyKind } from '../../../src-shared/studies/kinds';
import type { Wording } from '../../../src-shared/translation';
import type { Block } from '../blocks';
import type { ReportCase } from '../input';
import type { KindReport } from '../kind-report';
import { wordedTable } from '../table';

export function studySummary(cases: ReportCase[], wording: Wording): Block[] {
  const table = studyListTable(cases, wording);
  return table.rows.length > 0 ? [wordedTable(table)] : [];
}

function conclusionBlock(result: ResultOf<StudyKind>, wording: Wording): Block {
  const lines = [conclusionOf(result, wording)];
  return { type: 'callout', title: wording.t('studies.conclusion'), lines, colour: palettes.print.primary };
}

/** A study's part in the report. Its chapter opens with the conclusion, and its summary is a row of `studySummary`. */
export function studyReport<K extends StudyKind>(own: Pick<KindReport<K>, 'chapter' | 'method'>): KindReport<K> {
  return {
    ...own,
    summary: () => [],
    criteria: () => [],
    chapter: (entry, result, wording) => [conclusionBlock(result, wording), ...own.chapter(entry, result, wording)],
  };
}
