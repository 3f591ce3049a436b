import { isDraft, type Draft } from '../../../src-engine/input/draft';
import type { PathResult } from '../../../src-engine/path/result';
import { jointQuantities, pathChart } from '../../../src-shared/charts/joint';
import { caseTitle } from '../../../src-shared/project/case-title';
import {
  boundHeadline,
  boundOf,
  pathBasis,
  pathCrossingTable,
  pathSeriesTable,
} from '../../../src-shared/results/path';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, optional, paragraphs, type Block } from '../blocks';
import { wideFigure } from '../figures';
import type { KindReport } from '../kind-report';
import { nameCell } from '../name-cell';
import { judgementCells, judgementColumns, missingCells } from '../risk/summary';
import { verdictCallout } from '../risk/verdict';
import { wordedTable } from '../table';

const PRINTED_TIMES = 11;

function labelsOf({ sections }: Draft): string[] {
  return [sections].flat().map((each) => (isDraft(each) && typeof each.section === 'string' ? each.section : ''));
}

function seriesBlock(result: PathResult, wording: Wording): Block {
  const table = pathSeriesTable(result, wording, PRINTED_TIMES);
  return wordedTable({ ...table, caption: wording.t('aircraft.pathTable') });
}

export const pathReport: KindReport<'path'> = {
  summary: (cases, wording) => {
    const { t } = wording;
    const rows = cases.flatMap((each) => {
      const { result } = each;
      if (!result) return [[nameCell(each, wording), ...missingCells(wording)]];
      const life = t('report.hours', { value: result.serviceLife });
      return [
        [nameCell(each, wording), life, ...judgementCells(result, wording)],
        [
          t('aircraft.boundOf', { name: caseTitle(each.stored, wording) }),
          life,
          ...judgementCells(boundOf(result), wording),
        ],
      ];
    });
    const columns = [{ title: t('fields.controlPoint'), width: 41 }, ...judgementColumns(wording)];
    return [{ type: 'table', caption: t('aircraft.pathsCaption'), columns, rows, compact: true }];
  },
  criteria: () => [],
  chapter: ({ stored }, result, wording) => [
    heading(2, wording.t('report.verdict.title')),
    verdictCallout(result, wording),
    { ...verdictCallout(boundOf(result), wording), title: boundHeadline(result, wording) },
    wordedTable(pathCrossingTable(result, wording)),
    ...jointQuantities.map((quantity) =>
      wideFigure(
        (context) => pathChart(result, labelsOf(stored.draft), quantity, context),
        wording.t(`aircraft.charts.path.${quantity}`),
        wording,
      ),
    ),
    note(pathBasis(result, wording)),
    optional('resultTables', [seriesBlock(result, wording)]),
  ],
  method: (_results, { t }) => [heading(2, t('aircraft.path')), ...paragraphs(t('document.method.path'))],
};
