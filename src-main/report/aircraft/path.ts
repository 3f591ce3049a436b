import { isDraft, type Draft } from '../../../src-engine/input/draft';
import { thinned } from '../../../src-engine/numerics/grid';
import type { PathResult } from '../../../src-engine/path/result';
import { jointQuantities, pathChart } from '../../../src-shared/charts/joint';
import { seriesTable } from '../../../src-shared/results/risk-tables';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, optional, paragraphs, type Block } from '../blocks';
import { wideFigure } from '../figures';
import type { KindReport } from '../kind-report';
import { nameCell } from '../name-cell';
import { judgementCells, judgementColumns, missingCells } from '../risk/summary';
import { verdictBlocks } from '../risk/verdict';
import { wordedTable } from '../table';

const PRINTED_TIMES = 11;

function labelsOf({ sections }: Draft): string[] {
  return [sections].flat().map((each) => (isDraft(each) && typeof each.section === 'string' ? each.section : ''));
}

function seriesBlock(result: PathResult, wording: Wording): Block {
  const table = seriesTable(result, thinned(result.series, PRINTED_TIMES), wording);
  return wordedTable({ ...table, caption: wording.t('aircraft.pathTable') });
}

export const pathReport: KindReport<'path'> = {
  summary: (cases, wording) => {
    const { t } = wording;
    const rows = cases.map((each) => [
      nameCell(each, wording),
      ...(each.result
        ? [t('report.hours', { value: each.result.serviceLife }), ...judgementCells(each.result, wording)]
        : missingCells(wording)),
    ]);
    const columns = [{ title: t('fields.controlPoint'), width: 41 }, ...judgementColumns(wording)];
    return [{ type: 'table', caption: t('aircraft.pathsCaption'), columns, rows, compact: true }];
  },
  criteria: () => [],
  chapter: ({ stored }, result, wording) => [
    ...verdictBlocks(result, wording),
    ...jointQuantities.map((quantity) =>
      wideFigure(
        (context) => pathChart(result, labelsOf(stored.draft), quantity, context),
        wording.t(`aircraft.charts.path.${quantity}`),
        wording,
      ),
    ),
    note(wording.t('aircraft.pathBasis', { error: wording.format.number(100 * result.numericalError, 1) })),
    optional('resultTables', [seriesBlock(result, wording)]),
  ],
  method: (_results, { t }) => [heading(2, t('aircraft.path')), ...paragraphs(t('document.method.path'))],
};
