import type { FitResult } from '../../../src-engine/fitting/result';
import { fitChart } from '../../../src-shared/charts/fit';
import { figureTable } from '../../../src-shared/results/fit';
import type { InputStatus } from '../../../src-shared/project/provenance';
import type { Wording } from '../../../src-shared/translation';
import { heading, type Block, type Fact } from '../blocks';
import { wideFigure } from '../figures';
import { wordedTable } from '../table';

export function fitResultBlocks(result: FitResult, usedBy: string[], wording: Wording): Block[] {
  const { t } = wording;
  const { model, rows } = result;
  const facts: Fact[] = [
    [t('fields.model'), t(`fits.models.${model}.name`)],
    [t('fits.form.records'), t('fits.result.rows', rows)],
    [t('fits.use.usedBy'), usedBy.join('\n') || t('report.none')],
  ];
  return [
    heading(2, t('fits.result.label')),
    { type: 'facts', rows: facts },
    wordedTable(figureTable(result, wording)),
  ];
}

export function fitPlotBlocks({ plots, units }: FitResult, status: InputStatus | undefined, wording: Wording): Block[] {
  const { t } = wording;
  return [
    heading(2, t('fits.result.plots')),
    ...plots.map((plot) =>
      wideFigure((context) => fitChart(plot, units, context, status), t(`terms.${plot.title}`), wording),
    ),
  ];
}
