import type { Draft } from '../../src-engine/input/draft';

export const exampleReplacement: Draft = {
  kind: 'replacement',
  name: 'Airline',
  description:
    'The numerical example of Tretjakovs’s thesis, chapter 4, with money counted in the income of one flight hour. The costs of a part’s replacement are not the thesis’s: they are illustrative.',
  life: { type: 'lognormal', mu: 11.6354, sigma: 0.346, source: { note: 'Tretjakovs, chapter 4.' } },
  serviceLife: 40_000,
  step: 1000,
  income: 1000,
  newPrice: 12_000,
  depreciation: 2,
  tradeLoss: 0.1,
  operatingCost: 16_000,
  costGrowth: 2,
  failureLoss: 2_000_000,
  allowedFailureRate: 1e-10,
  costs: { planned: 500, failure: 5000 },
};
