import type { FitResult } from '../../../src-engine/fitting/result';
import { fitCaseSchema, fitModels } from '../../../src-engine/fitting/schema';
import { parse } from '../../../src-engine/input/validation';
import { fitListTable } from '../../../src-shared/results/case-lists';
import { checkable } from '../../../src-shared/project/table-reference';
import type { Wording } from '../../../src-shared/translation';
import { heading, optional, paragraphs, type Block } from '../blocks';
import type { KindReport } from '../kind-report';
import { wordedTable } from '../table';
import { fitInputBlocks } from './inputs';
import { fitPlotBlocks, fitResultBlocks } from './results';

function method(results: FitResult[], { t }: Wording): Block[] {
  const used = fitModels.filter((model) => results.some((result) => result.model === model));
  return [
    heading(2, t('shell.screens.fits')),
    ...paragraphs(t('report.fits.common')),
    ...used.flatMap((model) => [
      heading(3, t(`fits.models.${model}.name`)),
      ...paragraphs(t(`report.fits.methods.${model}`)),
    ]),
  ];
}

export const fitReport: KindReport<'fit'> = {
  summary: (cases, wording) => [wordedTable(fitListTable(cases, wording))],
  criteria: () => [],
  chapter: ({ input: draft, usedBy = [] }, result, wording) => {
    const fit = parse(fitCaseSchema, checkable(draft));
    return [
      ...fitResultBlocks(result, usedBy, wording),
      optional('inputs', fitInputBlocks({ fit, draft }, wording)),
      ...fitPlotBlocks(result, fit.data.source?.status, wording),
    ];
  },
  method,
};
