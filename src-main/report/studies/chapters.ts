import type { ResultOf } from '../../../src-engine/analyses';
import { palettes } from '../../../src-shared/charts/palette';
import { conclusionOf, isStudy, studyOf, type StudyKind } from '../../../src-shared/studies/kinds';
import type { Wording } from '../../../src-shared/translation';
import type { Block } from '../blocks';
import type { ReportCase } from '../input';
import type { KindReport } from '../kind-report';
import { nameCell } from '../name-cell';

/** One table for the studies of all kinds. */
export function studySummary(cases: ReportCase[], wording: Wording): Block[] {
  const { t } = wording;
  const rows = cases.flatMap((entry) => {
    const { input, result } = entry;
    if (!isStudy(input)) return [];
    const conclusion =
      result && isStudy(result) ? conclusionOf(result, wording) : { text: t('report.incomplete.label'), strong: true };
    return [[nameCell(entry, wording), studyOf(input.kind).title(wording), conclusion]];
  });
  const columns = [
    { title: t('studies.study'), width: 3 },
    { title: t('studies.kind'), width: 2.2 },
    { title: t('studies.conclusion'), width: 5.2 },
  ];
  return rows.length > 0 ? [{ type: 'table', caption: t('studies.caption'), columns, rows }] : [];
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
