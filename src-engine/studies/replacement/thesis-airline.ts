/** The numerical example of Tretjakovs's thesis, chapter 4. */
export const thesisAirline = {
  kind: 'replacement',
  life: { type: 'lognormal', mu: 11.6354, sigma: 0.346 },
  serviceLife: 40_000,
  step: 1000,
  income: 1000,
  newPrice: 12_000,
  depreciation: 2,
  tradeLoss: 0.1,
  operatingCost: 16_000,
  costGrowth: 2,
  failureLoss: 2e6,
  allowedFailureRate: 1e-10,
};
