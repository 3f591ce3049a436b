import { isDraft, type Draft } from '../../../src-engine/input/draft';
import { thinned } from '../../../src-engine/numerics/grid';
import type { PathResult } from '../../../src-engine/path/result';
import { jointQuantities, pathChart } from '../../../src-shared/charts/joint';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, optional, paragraphs, type Block } from '../blocks';
import { wideFigure } from '../figures';
import type { KindReport } from '../kind-report';
import { nameCell } from '../name-cell';
import { judgementCells, judgementColumns, missingCells } from '../risk/summary';
import { verdictBlocks } from '../risk/verdict';

const PRINTED_TIMES = 11;

function labelsOf({ sections }: Draft): string[] {
  return [sections].flat().map((each) => (isDraft(each) && typeof each.section === 'string' ? each.section : ''));
}

function seriesTable({ series }: PathResult, { t, format }: Wording): Block {
  const quantities = ['lambda', 'sfpof', 'cumulative'] as const;
  return {
    type: 'table',
    caption: t('aircraft.pathTable'),
    dense: true,
    columns: (['time', ...quantities] as const).map((name) => ({ title: t(`shell.columns.${name}`), numeric: true })),
    rows: thinned(series, PRINTED_TIMES).map((point) => [
      format.number(point.time, 7),
      ...quantities.map((name) => format.risk(point[name])),
    ]),
  };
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
    optional('resultTables', [seriesTable(result, wording)]),
  ],
  method: (_results, { t }) => [heading(2, t('aircraft.path')), ...paragraphs(t('document.method.path'))],
};
