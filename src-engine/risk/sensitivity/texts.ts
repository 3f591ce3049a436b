export const sensitivityTexts = {
  'variation-left-out':
    '{{parameter, term}} times {{factor, number}} is outside the range that can be computed, so the sensitivity study leaves that end out.',
  'variation-against-record':
    'With {{parameter, term}} times {{factor, number}}, the model gives no chance of what is recorded at {{time, exact}} h, so the sensitivity study leaves that end out.',
  'sensitivity-record-held':
    'The sensitivity study takes the record as given in every variation, and judges the time after {{flown, exact}} h.',
  'sensitivity-no-samples':
    'The number of specimens is not given, so the sensitivity study varies the toughness by ± {{percent, number}} %, not over its 90 % intervals.',
  'sensitivity-no-scatter':
    'The toughness has no scatter, so the sensitivity study varies only its mean, by ± {{percent, number}} %.',
  'sensitivity-size-held':
    'The critical size is given, or set by the end of a table, so in the sensitivity study it does not simply follow the toughness.',
  'sensitivity-lognormal-flaw':
    'In the sensitivity study, the scale of a lognormal flaw is its median, and its shape is 1 over the SD of ln a.',
  'sensitivity-table-flaw':
    'In the sensitivity study, the scale of a flaw table multiplies its sizes, and its shape turns it on Weibull paper about its 63 % size.',
  'sensitivity-plan-held': 'The sensitivity study keeps the planned inspections at their times while the inputs vary.',
  'sensitivity-by-lincoln':
    'The sensitivity study solves the papers’ equations to convergence (Lincoln), not by the AStRAss scheme.',
};

/** The parameters' names. */
export const sensitivityTerms = {
  toughnessMean: 'Toughness mean',
  toughnessSd: 'Toughness SD',
  flawScale: 'Initial flaw scale',
  flawShape: 'Initial flaw shape',
  growthSpeed: 'Growth speed',
  usageSeverity: 'Usage severity',
  geometryFactor: 'Geometry K/σ',
  stressLocation: 'Peak stress location',
  stressScale: 'Peak stress scale',
  flightLength: 'Mean flight length',
  givenCriticalSize: 'Critical size',
  podSize: 'Detectable size (POD)',
  repairScale: 'Repair flaw scale',
  configurationFlaws: 'Configurations’ flaw scale',
  speedScatter: 'Growth scatter',
};
