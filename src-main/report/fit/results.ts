import type { FitResult } from '../../../src-engine/fitting/result';
import { fitChart } from '../../../src-shared/charts/fit';
import { figureUnit, intervalText } from '../../../src-shared/results/fit';
import type { InputStatus } from '../../../src-shared/project/provenance';
import type { Wording } from '../../../src-shared/translation';
import { heading, type Block, type Fact } from '../blocks';
import { wideFigure } from '../figures';

export function fitResultBlocks(result: FitResult, usedBy: string[], wording: Wording): Block[] {
  const { t, format } = wording;
  const { model, rows, parameters, goodness, units } = result;
  const facts: Fact[] = [
    [t('fields.model'), t(`fits.models.${model}.name`)],
    [t('fits.form.records'), t('fits.result.rows', rows)],
    [t('fits.use.usedBy'), usedBy.join('\n') || t('report.none')],
  ];
  return [
    heading(2, t('fits.result.label')),
    { type: 'facts', rows: facts },
    {
      type: 'table',
      caption: t(goodness.length > 0 ? 'report.fits.parametersAndGoodness' : 'report.fits.parameters'),
      columns: [
        { title: t('report.quantity'), width: 4 },
        { title: t('fits.result.value'), width: 1.6, numeric: true },
        { title: t('fits.result.unit'), width: 1.2 },
        {
          title: parameters.some(({ interval }) => interval) ? t('fits.result.interval') : '',
          width: 3,
          numeric: true,
        },
      ],
      rows: [...parameters, ...goodness].map((figure, i) => [
        t(`terms.${figure.name}`),
        { text: format.number(figure.value), strong: i < parameters.length },
        figureUnit(figure, units, wording) ?? '',
        intervalText(figure, wording),
      ]),
    },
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
