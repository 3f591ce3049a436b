import type { Analysis } from '../analysis';
import type { Progress } from '../progress';
import { fitGumbel, fitSizes } from './distributions';
import { fitGrowthCurve } from './growth-curve';
import { fitGrowthRate } from './growth-rate';
import { fitInitialFlaw } from './initial-flaw';
import { fitNormal } from './normal';
import { fitPeakStress } from './peak-stress';
import { fitHitMiss } from './pod-hit-miss';
import { fitSignal } from './pod-signal';
import type { FitResult, FitSummary, ModelResult } from './result';
import { fitCaseSchema, type FitCase } from './schema';
import { isUncertain, uncertaintyMessages } from './uncertainty';

function fitModel(fit: FitCase, progress: Progress): ModelResult {
  switch (fit.model) {
    case 'normal':
      return fitNormal(fit);
    case 'weibull':
    case 'lognormal':
      return fitSizes(fit, progress);
    case 'gumbel':
      return fitGumbel(fit, progress);
    case 'peak-stress':
      return fitPeakStress(fit, progress);
    case 'pod-hit-miss':
      return fitHitMiss(fit, progress);
    case 'pod-signal':
      return fitSignal(fit, progress);
    case 'initial-flaw':
      return fitInitialFlaw(fit, progress);
    case 'growth-rate':
      return fitGrowthRate(fit);
    case 'growth-curve':
      return fitGrowthCurve(fit, progress);
  }
}

function runFit(fit: FitCase, progress: Progress): FitResult {
  const result = fitModel(fit, progress);
  const warnings = uncertaintyMessages(result);
  const others = result.messages.filter(({ code }) => warnings.length === 0 || code !== 'few-values');
  const messages = [...others, ...warnings];
  return {
    kind: 'fit',
    model: fit.model,
    units: fit.units,
    ...result,
    messages,
    ...(isUncertain(messages) && { uncertain: true }),
  };
}

/** A fit's pictures are part of its result, so it has none before that. */
export const fitAnalysis: Analysis<FitCase, FitResult, FitSummary, null> = {
  schema: fitCaseSchema,
  run: runFit,
  summarise: ({ kind, model, units, rows, parameters, uncertain }) => ({
    kind,
    model,
    units,
    rows,
    parameters,
    ...(uncertain && { uncertain }),
  }),
  pictures: () => null,
};
