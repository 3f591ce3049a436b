const refusals = {
  'one-geometry': 'Give either a K/σ table or a handbook solution.',
  'no-such-column': 'There is no column "{{column}}". The columns are: {{columns}}.',
  'cell-not-a-number': 'Row {{row}}, column "{{column}}": "{{found}}" is not a number. Correct it, or empty the cell.',
  'cell-not-positive': 'Row {{row}}, column "{{column}}": {{found, exact}} must be above 0 for this model.',
  'cell-negative': 'Row {{row}}, column "{{column}}": {{found, exact}} must not be negative.',
  'cell-too-large': 'Row {{row}}, column "{{column}}": {{found, exact}} is beyond the limit of 10¹⁵.',
  'cell-not-a-flag': 'Row {{row}}, column "{{column}}": "{{found}}" must be 1 or 0.',
  'too-few-rows': 'This fit needs at least {{limit}} rows with values, and there are {{rows}}.',
  'all-equal': 'All the values are equal, so there is no scatter to fit. Give values that differ.',
  'all-censored': 'Every value is censored, so nothing fixes the distribution. At least one must be measured.',
  'too-few-above': 'Only {{rows}} of the values are above the threshold of {{above, number}}. Lower it.',
  'all-hits': 'Every trial is a hit, so the data do not show where detection begins. Add trials on smaller cracks.',
  'all-misses': 'Every trial is a miss, so the data do not show where detection begins. Add trials on larger cracks.',
  'no-overlap':
    'Hits and misses do not overlap: no miss is larger than {{largestMiss, number}} and no hit smaller than {{smallestHit, number}}. The POD could be any step between them. Add trials around those sizes.',
  'pod-not-rising': 'Detection does not improve with crack size in these data. Check which column is which.',
  'signal-needs-floor':
    'Row {{row}} has a signal of {{found, exact}}, which has no logarithm. Give a floor above 0, or fit the signal linearly.',
  'no-convergence': 'The fit does not converge: these data do not fix its parameters. Check the columns, or add data.',
  'too-few-specimens': 'The scatter of growth needs at least two specimens, and there are {{specimens}}.',
  'specimen-too-short': 'Specimen "{{specimen}}" needs at least two rows at different times.',
  'specimen-not-growing': 'The crack of specimen "{{specimen}}" does not grow with time. Check which column is which.',
  'transfer-too-few': 'This transfer function needs test flights at {{limit}} or more different load factors.',
  'transfer-zero-at-one-g':
    'The transfer function gives no clear stress at n_z = 1 ({{stress, number}}), so it cannot be scaled to the finite-element stress. Add test flights at low load factors, or choose another form.',
  'transfer-not-rising':
    'The transfer function does not rise over the recorded load factors ({{from, number}} to {{to, number}}). Choose another form, or check the test flights.',
  'detection-limit-needed': 'Row {{row}} is an inspection with nothing found. Give the detection limit.',
  'finding-beyond-curve': 'Row {{row}}: {{size, number}} is beyond the end of the growth table. Extend the table.',
  'finding-too-small':
    'Row {{row}}: by the growth curve even a flaw of size 0 is larger than {{size, number}} after {{hours, number}} h. The curve is too fast for these findings.',
  'no-cycles': 'The history has no change of stress, so no crack grows. Give at least two different values.',
  'no-growth-at': 'No cycle makes a crack of {{size, number}} grow. Check the stress factor and the threshold.',
  'beyond-geometry': 'K/σ is known only up to a size of {{end, number}}. Give a smaller size.',
};

const notes = {
  'rows-left-out': 'Rows left out because they lack a value that the fit uses: {{rows}}.',
  'cells-left-out': 'Empty cells left out: {{cells}}.',
  'few-values': 'The fit rests on only {{rows}} measured values. Mind the width of its intervals.',
  'fit-too-thin':
    'Too few measured values to bear a decision: {{rows}}, where at least {{limit}} are needed. Add data.',
  'fit-too-wide':
    'The fit is too uncertain to bear a decision: “{{name, term}}” may be anywhere from {{low, number}} to {{high, number}} (90 % confidence). Add data.',
  'a90-loosely-bound':
    'The fit is too uncertain to bear a decision: a90 may be {{factor, number}} times as large (95 % confidence). Add trials.',
  'uncertain-input':
    'This result uses the fit “{{fit}}”, which is too uncertain to bear a decision. Add data to the fit, or enter a cautious value by hand.',
  'poor-fit': 'The data depart from this model by more than chance would explain. Look at the probability plot.',
  'no-a90-bound': 'The data are too few to set a 95 % upper bound on a90.',
  'a90-extrapolated': 'a90 ({{size, number}}) is outside the sizes that were tried, so it is an extrapolation.',
  'rate-not-per-hour': 'The rate is per unit of the file’s time. Give the number of those in an hour to convert it.',
  'proportional-stress': 'With no test flights, stress is taken as proportional to the load factor.',
  'transfer-extrapolated':
    'The test flights reach n_z = {{tested, number}}, and the records {{recorded, number}}. The transfer function is extrapolated between.',
  'transfer-uncertain':
    'The test flights fix the stress at n_z = 1 only to ± {{percent, number}} %, and every peak stress is scaled by it. The intervals leave that out.',
  'durations-left-out': 'Flights left out of the mean flight length because they have no duration: {{rows}}.',
  'findings-extrapolated': 'Findings that go back to sizes below the growth table, where it is extrapolated: {{rows}}.',
  'no-retardation':
    'Growth is summed cycle by cycle with no retardation after overloads, and the compressive part of a cycle is ignored.',
  'law-extrapolated':
    'The da/dN table ends at ΔK = {{end, number}}. Beyond a crack of {{size, number}} its last segment is extended.',
  'law-starts-late': 'Cycles below the da/dN table’s first ΔK, {{start, number}}, are taken to cause no growth.',
  'history-unclosed':
    'The history leaves half cycles open. Repeated end to end, it grows the crack {{percent, number}} % faster than counted here. Begin and end it at its lowest stress, or give a longer one.',
  'few-repeats':
    'The crack grows through in only {{repeats, number}} repeats of the history, so the order of its cycles, which is ignored, matters.',
};

export const fitTexts = { ...refusals, ...notes };

const figures = {
  mean: 'Mean',
  meanLargeSample: 'Mean, with the large-sample interval',
  sd: 'Standard deviation',
  shape: 'Shape',
  scale: 'Scale',
  location: 'Location',
  mu: 'Mean of the logarithm',
  sigma: 'SD of the logarithm',
  median: 'Median size a50',
  a90: 'a90',
  a90_95: 'a90/95',
  intercept: 'Intercept b₀',
  slope: 'Slope b₁',
  noise: 'Scatter τ',
  logRateMean: 'Mean of ln Q',
  logRateSd: 'SD of ln Q',
  specimens: 'Specimens',
  c0: 'Transfer function: constant',
  c1: 'Transfer function: factor of n_z',
  c2: 'Transfer function: factor of n_z²',
  powerFactor: 'Transfer function: factor',
  powerExponent: 'Transfer function: exponent',
  stressScaling: 'Scaling to the finite-element stress',
  flightHours: 'Mean flight length',
  cycles: 'Cycles counted',
  largestRange: 'Largest stress range',
  largestPeak: 'Highest stress',
  growthTime: 'Time to the final size',
  finalSize: 'Final size',
  plotR2: 'R² of the probability plot',
  largestGap: 'Largest gap between the distributions',
  deviance: 'Deviance',
  hosmerLemeshow: 'Hosmer–Lemeshow p-value',
  transferR2: 'R² of the transfer function',
  lowestR2: 'Lowest R² of a specimen’s line',
};

const axes = {
  cumulative: 'Cumulative probability',
  normalScore: 'Normal score',
  weibullScore: 'ln(−ln(1 − F))',
  gumbelScore: '−ln(−ln F)',
  size: 'Crack size',
  initialSize: 'Initial flaw size',
  pod: 'Probability of detection',
  time: 'Time',
  flightTime: 'Flight time',
  logRate: 'ln Q',
  residual: 'Residual, as a normal score',
  loadFactor: 'Load factor n_z',
  gaugeStress: 'Gauge stress',
  peakStress: 'Peak stress',
  stress: 'Stress',
  range: 'Stress range',
  cyclesAbove: 'Cycles of this range or more',
  factor: 'K/σ',
  turningPoint: 'Turning point',
};

const plots = {
  distributionPlot: 'Data and fitted distribution',
  probabilityPlot: 'Probability plot',
  podPlot: 'Probability of detection',
  signalPlot: 'Signal against size',
  specimensPlot: 'Growth of the specimens',
  transferPlot: 'Transfer function',
  findingsPlot: 'Findings',
  historyPlot: 'The start of the stress history',
  spectrumPlot: 'Rainflow count',
  growthPlot: 'Growth curve',
  geometryPlot: 'Geometry K/σ',
  data: 'Data',
  censoredData: 'Censored',
  shareFound: 'Share found, by size class',
  fitted: 'Fit',
  band: '90 % confidence',
  curve: 'Curve',
  threshold: 'Threshold',
  floor: 'Floor',
  saturation: 'Saturation',
};

export const fitTerms = { ...figures, ...axes, ...plots };
export type FitTerm = keyof typeof fitTerms;
