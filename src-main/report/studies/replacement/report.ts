import type { ReplacementResult } from '../../../../src-engine/studies/replacement/result';
import { mappedQuantities, pairMapCaption, pairMapChart } from '../../../../src-shared/charts/pair-map';
import { classicalChart } from '../../../../src-shared/charts/replacement';
import {
  classicalTable,
  failureTable,
  iterationTable,
  optimaTable,
  stationaryTable,
} from '../../../../src-shared/studies/replacement-tables';
import type { Wording } from '../../../../src-shared/translation';
import { equation, heading, leadIn, optional, paragraphs, type Block } from '../../blocks';
import { wideFigure } from '../../figures';
import { wordedTable } from '../../table';
import { studyReport } from '../chapters';
import { replacementInputBlocks } from './inputs';

const MOST_ROWS = 40;

const STEP = 'p_i = (F((i + 1) Delta) - F(i Delta)) / (1 - F(i Delta)), quad q_i = (1 - p_i) b - e_i - p_i (t_i + f)';
const CLASSICAL =
  'r_"age" = (c_p (1 - F(t_0)) + c_f F(t_0)) / (integral_0^(t_0) (1 - F(t)) dif t), quad r_"block" = (c_p + c_f M(t_0)) / t_0';

function resultBlocks(result: ReplacementResult, wording: Wording): Block[] {
  return [
    heading(2, wording.t('replacement.report.results')),
    wordedTable(optimaTable(result, wording)),
    ...mappedQuantities.map((quantity) =>
      wideFigure(
        (context) => pairMapChart(result, quantity, context),
        pairMapCaption(result, quantity, wording),
        wording,
      ),
    ),
    wordedTable(iterationTable(result, wording)),
    wordedTable(stationaryTable(result, wording, MOST_ROWS)),
    wordedTable(failureTable(result, wording, MOST_ROWS)),
    ...result.classical.flatMap((classical) => {
      const table = classicalTable(classical, wording);
      return [wordedTable(table), wideFigure((context) => classicalChart(classical, context), table.title, wording)];
    }),
  ];
}

function method(results: ReplacementResult[], { t }: Wording): Block[] {
  const stated = (text: string, math: string): Block[] => [leadIn(text), equation(math)];
  const hasClassical = results.some(({ classical }) => classical.length > 0);
  return [
    heading(2, t('replacement.title')),
    ...stated(t('replacement.report.chain'), STEP),
    ...paragraphs(t('replacement.report.policy')),
    ...(hasClassical ? stated(t('replacement.report.classical'), CLASSICAL) : []),
  ];
}

export const replacementReport = studyReport<'replacement'>({
  chapter: ({ input }, result, wording) => [
    ...resultBlocks(result, wording),
    optional('inputs', replacementInputBlocks(input, wording)),
  ],
  method,
});
