import { isDraft, type Draft } from '../../../src-engine/input/draft';
import type { PathResult } from '../../../src-engine/path/result';
import { jointQuantities, pathChart } from '../../../src-shared/charts/joint';
import {
  boundHeadline,
  boundOf,
  pathBasis,
  pathCrossingTable,
  pathSeriesTable,
} from '../../../src-shared/results/path';
import { summaryLines, summaryTable } from '../../../src-shared/results/summary';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, optional, paragraphs, type Block } from '../blocks';
import { wideFigure } from '../figures';
import type { KindReport } from '../kind-report';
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
    const lines = cases.flatMap((each) => summaryLines(each, wording));
    return [wordedTable(summaryTable(wording.t('aircraft.pathsCaption'), lines, wording))];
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
