export const parisFields = {
  spectrum: 'Spectrum',
  stress: 'Stress range',
  cycles: 'Cycles',
  geometryFactor: 'Geometry factor M',
  limitSize: 'Limit size',
  allowedRisk: 'Allowed risk',
  densityTime: 'Time of the size density',
};

export const parisMessages = {
  'window-curve-taken': 'The mean curve is now the dataset {{dataset}}. Undo takes it back.',
};

export const paris = {
  title: 'Life under a flight spectrum',
  purpose: 'How long a crack takes to reach its limit by the Paris law, and the life at an allowed risk.',
  conclusion: {
    firstPassage:
      'The safe life at a risk of {{allowedRisk, limit}} is {{safeLife, hours}} h, by first passage; the mean crack reaches its limit at {{meanLife, hours}} h.',
    paper:
      'The safe life at a risk of {{allowedRisk, limit}} is {{safeLife, hours}} h, by the paper’s model; the mean crack reaches its limit at {{meanLife, hours}} h.',
  },
  models: { paper: 'Paper’s model', firstPassage: 'First passage' },
  comparison: {
    title: 'The two models. The shorter life is the safe one.',
    model: 'Model',
    life: 'Life at {{allowedRisk, limit}}, h',
    sd: 'SD of the life, h',
    mass: 'Total mass',
    safe: '{{model}} (the safe one)',
  },
  series: {
    title: 'Size, risk and life density',
    time: 'Time, h',
    meanSize: 'Mean size, {{length}}',
    sizeSd: 'SD, {{length}}',
    risk: 'Paper’s risk',
    density: 'Paper’s density, 1/h',
    firstPassageRisk: 'First-passage risk',
    firstPassageDensity: 'First-passage density, 1/h',
  },
  facts: '{{cyclesPerHour, number}} cycles an hour · ω = {{omega, number}}',
  blowUp: 'the mean curve blows up at {{time, hours}} h',
  tabs: { charts: 'Charts', table: 'Table' },
  charts: {
    crack: 'Mean crack, with the paper’s 95 % band',
    risk: 'Risk that the crack has passed its limit',
    density: 'Density of the life',
    sizeDensity: 'Density of the size at {{time, hours}} h, by the paper’s model',
    spectrum: 'The spectrum, and each level’s share of the growth',
    law: 'Growth in one cycle of the largest range',
    time: 'Flight time',
    mean: 'Mean',
    high: 'Upper 97.5 %',
    low: 'Lower 2.5 %',
    riskAxis: 'Risk',
    densityAxis: 'Density',
    per: '1/{{unit}}',
    share: 'Share of growth',
    perCycle: 'Growth per cycle',
    life: '{{life, hours}} h',
  },
  inputs: {
    crack: 'Crack',
    law: 'Paris law',
    lawUnit: '{{length}} per cycle, for K in {{toughness}}',
    lawNote: 'C is in {{length}} per cycle, for K in {{toughness}}.',
    outputs: 'Allowed risk and times',
    hours: 'Hours that it stands for',
    levels_one: '{{count}} level in {{hours}} h',
    levels_other: '{{count}} levels in {{hours}} h',
    counted: 'Rainflow count of {{name}}',
    range: 'Stress range, {{stress}}',
    atSafeLife: 'safe life',
    fromCount: 'From a rainflow count',
    fits: 'Growth-curve fits',
    histories: 'Stress histories',
    noCounts: 'Import a stress history, or make a growth-curve fit, first.',
    history: '{{name}} · {{column}}',
    typeLevels: 'Type the levels instead',
    copied: 'Copied from the rainflow count of the fit “{{name}}” on {{date}}.',
  },
  help: {
    spectrum:
      'The stress ranges of a typical flight, and how often each comes in it. For a stress history, give the flight hours that the whole history stands for.',
    law: 'da/dN = C ΔKᵐ, with ΔK = M Δσ √(πa). The unit of C follows the unit of stress, whatever the unit of the sizes.',
    crack: 'The size at time 0, the size that must not be passed, and the constant factor M in ΔK = M Δσ √(πa).',
    outputs:
      'The allowed risk is the probability that the crack has passed its limit by the end of the life. With no output times, the table follows the rise of the risk.',
  },
  use: {
    button: 'Use as growth curve…',
    title: 'Use the mean curve as a growth curve',
    geometry: 'Take its K/σ too',
    caution:
      'The curve ends at the limit size. It is kept as a dataset, and does not follow later changes of this study.',
    note: 'From the study “{{name}}” on {{date}}: Paris law with C = {{C, exact}}, m = {{m, exact}} and M = {{geometryFactor, exact}}.',
  },
  report: {
    results: 'Results',
    inputs: 'Inputs',
    levels: 'The levels of the spectrum.',
    caption: '{{title}}.',
    model:
      'The crack grows by the Paris law, in cycles that arrive at random, ν an hour, with independent stress ranges σ. Tomaszek, Żurek and Jasztal take its size as normal, with mean ā and variance A, and the risk Q as the chance that it is past the limit:',
    departures:
      'For m = 2 the mean is the limit of this formula, an exponential. The life density is the derivative of Q, which the paper’s equation 28 is not. For m > 2, Q has a maximum below 1; it is held there, and that maximum is given as the density’s total mass.',
    passage:
      'The paper’s variance leaves out that a longer crack grows faster. With that included, the time of first passage through the limit is inverse Gaussian about the mean life T, with the standard deviation s below. The shorter of the two lives at the allowed risk is the safe one. Neither model includes scatter of the material or of the initial size, a threshold, or retardation.',
  },
};
