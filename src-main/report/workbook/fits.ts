import { figureUnit } from '../../../src-shared/results/fit';
import type { Wording } from '../../../src-shared/translation';
import { caseSheet, type Computed, type Sheet } from './sheet';

export function fitSheet(fits: Computed<'fit'>[], wording: Wording): Sheet {
  const { t } = wording;
  return caseSheet('fits', fits, ({ result }) => [...result.parameters, ...result.goodness], wording, [
    [t('fields.model'), ({ of }) => t(`fits.models.${of.result.model}.name`)],
    [t('report.quantity'), ({ name }) => t(`terms.${name}`)],
    [t('workbook.columns.value'), ({ value }) => value],
    [t('workbook.columns.unit'), (figure) => figureUnit(figure, figure.of.result.units, wording)],
    [t('workbook.columns.low'), ({ interval }) => interval?.[0]],
    [t('workbook.columns.high'), ({ interval }) => interval?.[1]],
    [t('workbook.columns.used'), ({ of }) => of.result.rows.used],
    [t('fields.censored'), ({ of }) => of.result.rows.censored],
    [t('workbook.columns.leftOut'), ({ of }) => of.result.rows.leftOut],
  ]);
}
