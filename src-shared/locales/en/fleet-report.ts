/** The fleet in the report, and its papers. */
export const fleetReport = {
  title: 'The fleet',
  logs: 'The fleet’s logs',
  roster: 'This table of tail numbers has not become part of the fleet’s logs, so nothing is said of its aircraft.',
  asOf: 'The state on {{date}}. Nothing counts as done until the work log says so.',
  others: {
    overdue: 'Also OVERDUE: {{tails}}.',
    'due-soon': 'Also due soon: {{tails}}.',
    unknown: 'Not assessed, or not fully: {{tails}}.',
  },
  flagged: {
    staleHours: 'Aircraft whose hours are more than {{days}} days old: {{number}}.',
    assumed: 'Aircraft with work that is only assumed: {{number}}.',
  },
  moreWarnings: 'Further warnings, in the fleet’s chapter: {{number}}.',
  cracked: '{{name}}, {{observed}} against {{expected}} expected',
  cracks: 'Cracks found: {{list}}.',
  nominal: 'The rest of this summary is for a nominal aircraft, with no record.',
  sections: {
    status: 'Status',
    findings: 'Findings',
    forecast: 'Forecast',
    method: 'Method and assumptions',
    settings: 'Settings',
    points: 'Control points',
    record: 'Record',
  },
  points: 'The control points that are tracked',
  locationLimit: 'Limit of SFPOF at one location',
  numbered: 'The control points are numbered as under “Settings”.',
  due: {
    lead: 'Items that are overdue, or fall due within {{days, exact}} days of {{date}}: {{items, exact}}.',
    none: 'Of what is assessed, nothing is overdue, and nothing falls due within {{days, exact}} days.',
  },
  method: {
    equivalent:
      'Each location of each aircraft is followed through its own record: its usage, the outcome of each inspection, its repairs and its modifications. A programme is in equivalent hours, which weigh each hour flown by its severity s:',
    likelihood:
      'At each control point the fleet shares one unknown: θ, the logarithm of how much faster than predicted its cracks grow. A location’s own log speed x is normal about θ, with the growth scatter as its standard deviation. If K(x) is the probability of location i’s record at that speed, its likelihood is',
    posterior:
      'Before the record, θ is normal about 0, with the growth uncertainty as its standard deviation. After it,',
    weight:
      'A location’s risk is then averaged over its speed with the weight below, so that its own record counts once, and so does every other:',
    expected:
      'The cracks expected are the sum, over all inspections with an outcome, of the chance of a find at the predicted speed, given that location’s earlier record. The chance of so many is Poisson’s.',
  },
  assumptions: {
    logged:
      'Flying past an inspection makes it overdue. A logged inspection closes each item of the programme up to {{tolerance, exact}} equivalent hours after it, and the next is due no later than the programme’s interval after it.',
    due: 'What is due is the earliest of: the programme’s next open item, a scheduled modification, the risk limit given the record, the damage-tolerance interval where it is binding, and the service life. Deadlines are rounded down.',
    parts:
      'A replaced part is tracked on its own hours, with no credit for inspections that the log lacks. The part taken off still counts as evidence.',
    first: 'A control point counts by its first section, and by its worst location.',
    dates: 'A date takes the aircraft to fly evenly, at its hours a year, from its last logged hours.',
    forecast:
      'Due times follow each control point’s method. The forecast is always by the conditional method, since Lincoln’s counts a broken crack again at every flight.',
  },
  settings: {
    tolerance: 'An inspection may be early by',
    equivalentHours: '{{hours, exact}} equivalent hours',
    grid: 'Servicing grid',
    every: 'every {{hours, exact}} h',
    noGrid: 'none',
    horizon: 'The due list looks ahead',
    days: '{{days, exact}} days',
    component: 'Component: {{name}}',
    usage: 'Usage: {{name}}',
    usageOf: 'severity {{severity, exact}}; peak stress × {{stressShare, exact}}',
  },
  record: {
    roster: 'The aircraft, and their entries in the hours log',
    usageAhead: 'Flying from now on',
    entries: 'Entries of hours',
    first: 'First',
    last: 'Last',
    yearly: 'Hours since new, at the last entry of each year',
    yearlyNote: 'The workbook has every entry, with its usage and source.',
    hours: 'The hours log, with the usage of the period up to each entry',
    equivalent: '{{equivalentHours, exact}} eq. h',
    work: 'The work log',
    programmes: 'the programme’s',
    allPoints: 'All {{number}}',
    pointGone: 'A deleted control point',
    used: 'Used part, {{hours, exact}} h',
    assumed: 'ASSUMED, not confirmed',
    crack: 'crack {{size, exact}} {{unit}}',
    located: '{{crack}} at location {{location}}',
    note: 'Note',
  },
  cli: {
    tail: 'only this aircraft; with --out FILE.pdf, its papers',
    out: 'write it as a .pdf to sign, or as .xlsx or .csv',
    language: 'the language of that file (default: the report’s)',
  },
  paper: {
    dueList: 'Due list, {{date}}',
    aircraft: 'Aircraft {{tail}}, {{date}}',
    file: 'Aircraft {{tail}}',
    save: 'Save as PDF',
    standing: 'Valid only when signed. It is not an issued report, and the project keeps no copy.',
    basis: 'The report gives the inputs, the method and its assumptions.',
    hours: 'Hours since new',
    hoursOn: '{{hours, hours}} h on {{date}}',
    equivalent: 'Equivalent hours',
    ahead: '{{hoursPerYear, number}} h a year; usage: {{usage}}',
    timelines:
      'Each chart has the risk ahead with no more work, over the record of the part that is fitted. Usage is in bands, with its severity after ×; an inspection is a circle, a found crack a triangle, and a modification or a new part a diamond. The hollow mark is the next work.',
    noWork: 'No work is logged.',
  },
};
