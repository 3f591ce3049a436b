import type { Figure, FitSummary, Measure } from '../src-engine/fitting/result';
import { fitModels, type FitModel } from '../src-engine/fitting/schema';
import type { Draft } from '../src-engine/input/draft';
import { unitSymbol, type Units } from '../src-engine/input/units';
import type { Wording } from './translation';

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

/** "33.54 to 39.86", or nothing. */
export function intervalText({ interval }: Figure, { t }: Wording): string {
  return interval ? t('fits.result.range', { low: interval[0], high: interval[1] }) : '';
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
    .map(({ name, value, measure }) => {
      const unit = measureUnit(measure, units, wording);
      return t(unit ? 'fits.result.withUnit' : 'fits.result.bare', { name, value, unit });
    })
    .join(' · ');
}
