import { statusesOf } from '../../src-shared/project/case-labels';
import { caseTitle } from '../../src-shared/project/case-title';
import type { Wording } from '../../src-shared/translation';
import type { Cell } from './blocks';
import type { ReportCase } from './input';

/** A case's title in the summary, over all that a reader should know before trusting its row. */
export function nameCell({ stored, input, result, outdated = [], omitted }: ReportCase, wording: Wording): Cell {
  const { t } = wording;
  const count = result?.messages.filter(({ level }) => level !== 'info').length ?? 0;
  const notes = [
    ...(stored.draft.leftOut === true ? [t('aircraft.leftOut')] : []),
    ...(outdated.length > 0 ? [t('report.summary.stale')] : []),
    ...(result && 'plan' in result && result.plan?.times.length ? [t('plan.marks.footnote')] : []),
    ...statusesOf(input).map((status) => t(`report.summary.${status}`)),
    ...(stored.draft.criteria ? [t('report.summary.ownCriteria')] : []),
    ...(count > 0 ? [t('report.summary.warnings', { count })] : []),
    ...(omitted ? [t('document.omitted.chapter')] : []),
  ];
  return { text: caseTitle(stored, wording), strong: true, ...(notes.length > 0 && { note: notes.join('\n') }) };
}
