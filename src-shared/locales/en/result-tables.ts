/** The tables of a section's result, and what the hours flown mean for them. */
export const tables = {
  quantities: {
    lambda: 'Failure rate λ, per hour',
    sfpof: 'Single-flight probability of failure',
    cumulative: 'Probability of failure F',
  },
  horizon: 'Within the service life of {{serviceLife, exact}}\u00a0h. Times are rounded down.',
  horizonAhead:
    'From the {{flown, exact}}\u00a0h flown to the service life of {{serviceLife, exact}}\u00a0h. Times are rounded down.',
  period: 'Period',
  past: 'flown',
  ahead: 'ahead',
  flownSeries:
    'Up to the {{flown, exact}}\u00a0h flown, the risk is shown as it was known at the time, and F is 0. F counts from there.',
  flownVerdict:
    'The verdict is on the time after the {{flown, exact}}\u00a0h flown, and F counts from there. The past shows the risk as it was known at the time.',
  hoursFlown: '{{flown, exact}}\u00a0h flown',
  fromFlown: 'from {{flown, exact}}\u00a0h',
  judgedFrom: 'Flown: the verdict and F count from (h)',
  flownSummary:
    'Where hours flown are given, the verdict and the peaks are those of the time after them, and F counts from there.',
  pastAsKnown:
    'Up to the hours flown, the risk is as it was known at the time. An inspection’s share repaired is what was expected, whatever its outcome.',
  foundByMethod: 'Share found, conditional method',
  foundSimulated: 'Share found, simulated',
  expected: 'Chance of a finding',
  outcome: 'Outcome',
  outcomes: { clear: 'clear', found: 'a crack, not measured', measured: 'a crack of {{size, exact}}\u00a0{{unit}}' },
  measured: 'Measured size',
  outcomeNote:
    'The chance of a finding is what was expected before the inspection. The risk after it takes its outcome into account.',
  repairs: 'Expected repairs',
  repairedTo: 'Repaired to',
  ofLocations: 'Share of the locations',
  ofFindings: 'Share of the findings',
  asBuilt: 'As built',
  configuration: 'Configuration',
  criticalSizes: 'Critical size of each configuration',
};
