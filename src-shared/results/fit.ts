import type { Figure, FitResult, FitSummary, Measure } from '../../src-engine/fitting/result';
import { fitModels, type FitModel } from '../../src-engine/fitting/schema';
import type { Draft } from '../../src-engine/input/draft';
import type { Source } from '../../src-engine/input/fields';
import { unitSymbol, type Units } from '../../src-engine/input/units';
import { impliedUnit, type Setting } from '../importing/fit-forms';
import type { Wording } from '../translation';
import { styled } from './cells';
import { tableOf, type WordedTable } from './worded-table';

export function fitModelOf(draft: Draft): FitModel | undefined {
  return fitModels.find((model) => model === draft.model);
}

export function measureUnit(
  measure: Measure | undefined,
  units: Units | undefined,
  { t }: Wording,
): string | undefined {
  if (measure === 'hours') return t('unitNames.hours');
  return measure && units && unitSymbol(measure, units);
}

export function figureUnit({ name, measure }: Figure, units: Units | undefined, wording: Wording): string | undefined {
  if (name === 'mu' && units) return wording.t('inputs.logUnit', { unit: units.length });
  return measureUnit(measure, units, wording);
}

export function settingUnit(unit: Setting['unit'], fit: Draft, units: Units, wording: Wording): string | undefined {
  if (unit === undefined || unit === 'hours' || unit === 'length' || unit === 'stress')
    return measureUnit(unit, units, wording);
  const given = fit[unit];
  if (given === null) return undefined;
  const code = typeof given === 'string' ? given : impliedUnit(unit, units);
  return code && wording.t(`fits.units.${code}`, { defaultValue: code });
}

/** A growth law is in the system of the stress unit, whatever the unit of the sizes. */
export function lawUnits(units: Units): Record<'length' | 'toughness', string> {
  return { length: units.stress === 'MPa' ? 'm' : 'in', toughness: unitSymbol('toughness', units) };
}

/** "flights.csv, imported 2026-12-21". The date is in UTC. */
export function fileText({ name, importedAt, edited }: NonNullable<Source['file']>, { t }: Wording): string {
  return t(edited ? 'importing.editedFile' : 'fits.imported', { name, date: importedAt.slice(0, 10) });
}

/** "33.54 to 39.86", or nothing. */
function intervalText({ interval }: Figure, { t }: Wording): string {
  return interval ? t('fits.result.range', { low: interval[0], high: interval[1] }) : '';
}

/** The fitted parameters, in bold, and the goodness of the fit. */
export function figureTable(result: FitResult, wording: Wording, digits?: number): WordedTable {
  const { t, cell } = wording;
  const { model, parameters, goodness, rows, units } = result;
  const table = tableOf(
    t('fits.result.parameters'),
    [...parameters, ...goodness],
    [
      [t('fields.model'), () => t(`fits.models.${model}.name`), 'sheet'],
      [t('report.quantity'), ({ name }) => t(`terms.${name}`)],
      [t('fits.result.value'), ({ value }, i) => styled(cell.number(value, digits), { strong: i < parameters.length })],
      [t('fits.result.unit'), (figure) => figureUnit(figure, units, wording) ?? ''],
      [t('fits.result.interval'), (figure) => intervalText(figure, wording) || undefined, 'reader'],
      [t('workbook.columns.low'), ({ interval }) => cell.number(interval?.[0]), 'sheet'],
      [t('workbook.columns.high'), ({ interval }) => cell.number(interval?.[1]), 'sheet'],
      [t('workbook.columns.used'), () => cell.exact(rows.used), 'sheet'],
      [t('fields.censored'), () => cell.exact(rows.censored), 'sheet'],
      [t('workbook.columns.leftOut'), () => cell.exact(rows.leftOut), 'sheet'],
    ],
  );
  return { ...table, caption: t(goodness.length > 0 ? 'report.fits.parametersAndGoodness' : 'report.fits.parameters') };
}

/** The parameters that stand for each model's answer. */
const HEADLINES: Record<FitModel, Figure['name'][]> = {
  normal: ['mean', 'sd'],
  weibull: ['shape', 'scale'],
  lognormal: ['mu', 'sigma'],
  gumbel: ['location', 'scale'],
  'peak-stress': ['location', 'scale'],
  'pod-hit-miss': ['a90', 'a90_95'],
  'pod-signal': ['a90', 'a90_95'],
  'initial-flaw': ['shape', 'scale', 'mu', 'sigma'],
  'growth-rate': ['logRateMean', 'logRateSd'],
  'growth-curve': ['growthTime', 'finalSize'],
};

/** "Mean 36.7 MPa√m · Standard deviation 4.29 MPa√m". */
export function fitHeadline({ model, parameters, units }: FitSummary, wording: Wording): string {
  const { t } = wording;
  return parameters
    .filter(({ name }) => HEADLINES[model].includes(name))
    .map((figure) => {
      const { name, value } = figure;
      const unit = figureUnit(figure, units, wording);
      return t(unit ? 'fits.result.withUnit' : 'fits.result.bare', { name, value, unit });
    })
    .join(' · ');
}
