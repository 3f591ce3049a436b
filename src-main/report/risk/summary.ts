import { flaggedInputs } from '../../../src-shared/project/provenance';
import { rankedLines, summaryTable } from '../../../src-shared/results/summary';
import type { Wording } from '../../../src-shared/translation';
import { note, type Block } from '../blocks';
import type { CaseOfKind } from '../kind-report';
import { wordedTable } from '../table';

/** The control points by rank, and how to read their verdicts. */
export function summaryBlocks(cases: CaseOfKind<'risk'>[], wording: Wording): Block[] {
  const { t } = wording;
  const flagged = cases.some(({ input }) => flaggedInputs(input).length > 0);
  return [
    wordedTable(summaryTable(t('report.summary.caption'), rankedLines(cases, wording), wording)),
    note(`${t('aircraft.rankedBy')} ${t('report.summary.key')} ${t('document.summary.brackets')}`),
    ...(cases.some(({ result }) => result && result.method !== 'conditional')
      ? [note(t('report.summary.lincolnF'))]
      : []),
    ...(flagged ? [note(t('report.flagged.text'))] : []),
  ];
}
