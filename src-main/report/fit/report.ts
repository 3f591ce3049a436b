import type { FitResult } from '../../../src-engine/fitting/result';
import { fitCaseSchema, fitModels } from '../../../src-engine/fitting/schema';
import { parse } from '../../../src-engine/input/validation';
import { fitHeadline, fitModelOf } from '../../../src-shared/results/fit';
import { checkable } from '../../../src-shared/project/table-reference';
import type { Wording } from '../../../src-shared/translation';
import { heading, optional, paragraphs, type Block } from '../blocks';
import type { CaseOfKind, KindReport } from '../kind-report';
import { nameCell } from '../name-cell';
import { fitInputBlocks } from './inputs';
import { fitPlotBlocks, fitResultBlocks } from './results';

function summary(cases: CaseOfKind<'fit'>[], wording: Wording): Block[] {
  const { t } = wording;
  const rows = cases.map((entry) => {
    const model = fitModelOf(entry.input);
    return [
      nameCell(entry, wording),
      model ? t(`fits.models.${model}.name`) : '–',
      entry.result ? fitHeadline(entry.result, wording) : { text: t('report.incomplete.label'), strong: true },
    ];
  });
  const columns = [
    { title: t('report.inputs.fit'), width: 3 },
    { title: t('fields.model'), width: 3 },
    { title: t('fits.result.label'), width: 4.4 },
  ];
  return [{ type: 'table', caption: t('report.fits.caption'), columns, rows }];
}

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
  summary,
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
