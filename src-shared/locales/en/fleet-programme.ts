export const fleetProgramme = {
  title: 'Fleet inspection programme',
  margin: {
    more: '{{programme}} That takes the tested mean as exact; allowing for its error, the number is {{needed}}.',
    redesign: '{{programme}} That takes the tested mean as exact; allowing for its error, a redesign is needed.',
  },
  purpose: 'How often to inspect each aircraft, when one finding warns the whole fleet.',
  conclusion: {
    redesign:
      'Redesign: no number of inspections that was tried holds the probability of a failure to {{allowed, number}}.',
    none: 'No inspection is needed to hold the probability of a failure to {{allowed, number}}.',
    count_one: 'Inspect each aircraft once to hold the probability of a failure to {{allowed, number}}.',
    count_other: 'Inspect each aircraft {{count}} times to hold the probability of a failure to {{allowed, number}}.',
    times_one:
      'Inspect each aircraft once, at {{times}} h, to hold the probability of a failure to {{allowed, number}}.',
    times_other:
      'Inspect each aircraft {{count}} times, at {{times}} h, to hold the probability of a failure to {{allowed, number}}.',
    span: 'Inspect each aircraft {{count}} times, from {{first, hours}} h to {{last, hours}} h, to hold the probability of a failure to {{allowed, number}}.',
  },
  parts: { programme: 'Programme', schedules: 'Schedules', minimax: 'Minimax', safeLife: 'Safe life' },
  schedules: { equal: 'Equal intervals', 'equal-risk': 'Equal risk', shrinking: 'Shrinking intervals' },
  exchange: { with: 'With exchange of findings', without: 'Without exchange' },
  findings: {
    schedule: {
      equal: 'The intervals are equal, in each aircraft’s own hours.',
      'equal-risk': 'The intervals carry equal risk, and are in each aircraft’s own hours.',
      shrinking: 'The intervals shrink after a separately chosen first one, and are in each aircraft’s own hours.',
    },
    exchanged: 'One finding warns the whole fleet.',
    notExchanged: 'A finding saves only its own aircraft.',
    inspected:
      'Some aircraft fails with a probability of {{probability, risk}}, against {{bare, risk}} with no inspections.',
    uninspected: 'With no inspections, some aircraft fails with a probability of {{bare, risk}}.',
    neitherHolds: 'At equal intervals no number up to {{most}} is enough, even with the exchange of findings.',
    onlyExchangeHolds:
      'At equal intervals only the exchange of findings avoids a redesign: it needs {{shared}}, and without it no number up to {{most}} is enough.',
    exchangeSaves_one:
      'At equal intervals the exchange of findings saves one inspection of each aircraft: {{shared}} in place of {{alone}}.',
    exchangeSaves_other:
      'At equal intervals the exchange of findings saves {{count}} inspections of each aircraft: {{shared}} in place of {{alone}}.',
    exchangeSavesNone: 'At equal intervals the exchange of findings saves no inspection here.',
    schedules:
      'Each schedule has as many inspections as it needs to hold {{allowed, number}}. The saving is against equal intervals, for each aircraft.',
    evenRatio: 'Here the best shrinking schedule only moves the first inspection: the later intervals are equal.',
    exactMean: 'All this takes the tested mean as exact.',
    seeMinimax: 'All this takes the tested mean as exact; the minimax programme allows for its uncertainty.',
    ratio: 'After the first inspection, each shrinking interval is {{ratio}} of the one before.',
    withoutMargin:
      'The mean is known only from tests. A programme designed for {{allowed, number}} as if it were exact fails with up to {{worst, risk}}, at the worst true mean θ.',
    minimax_one:
      'Designing for {{design}} holds the allowed probability whatever θ is. That takes one inspection, at {{times}} h.',
    minimax_other:
      'Designing for {{design}} holds the allowed probability whatever θ is. That takes {{count}} inspections, at {{times}} h.',
    minimaxNone: 'Designing for {{design}} holds the allowed probability whatever θ is. That takes no inspection.',
    minimaxRedesign:
      'Designing for {{design}} would hold the allowed probability whatever θ is, but for the tested mean that is a redesign.',
    minimaxImpossible: 'No design probability that was tried holds the allowed one for every θ.',
    safeLife:
      'With no inspections, the safe life from the tests is {{life, hours}} h. It would be {{ifKnown, hours}} h if the mean were known exactly.',
  },
  tables: {
    exchange: 'What the exchange of findings buys',
    schedules: 'The schedules at the same allowed probability',
    times: 'The times of the inspections',
    number: 'Inspection',
    saved: 'Saved',
    redesign: 'redesign',
  },
  captions: {
    exchange: 'p(n): the probability of a failure in the fleet, by the number of inspections',
    schedules: 'p(n) for each schedule',
    intervals: 'The intervals over an aircraft’s life',
    pSet: 'The p-set: cracks that fail between two inspections',
    countByTheta: 'n(p, θ): the inspections that a mean calls for',
    riskByTheta: 'v(θ): the risk at each true mean',
    worstByDesign: 'v(p): the risk at the worst true mean',
  },
  charts: {
    count: 'Inspections n',
    probability: 'Probability of a failure',
    allowed: 'Allowed {{allowed, number}}',
    chosen: 'n = {{count}}',
    interval: 'Interval',
    toDetectable: 'Time to a detectable crack',
    toCritical: 'Time to a critical crack',
    failures: 'Failures',
    cracks: 'Possible cracks',
    thetaRate: 'θ, the mean of ln Q',
    thetaLife: 'θ, the mean time to a critical crack',
    noMargin: 'p = {{probability}}',
    minimax: 'Minimax, p = {{probability}}',
    design: 'Design probability p',
    worst: 'Largest v over θ',
    median: 'Median',
    fast: 'Fastest 5 %',
    slow: 'Slowest 5 %',
    lives: 'Times to a detectable and to a critical crack',
    share: 'Share of aircraft',
    critical: 'Critical',
    detectable: 'Detectable',
  },
  inputs: {
    aircraft: 'Aircraft and service',
    aircraftCount_one: 'One aircraft',
    aircraftCount_other: '{{count}} aircraft',
    lifeOf: '{{life}} h each',
    enteringEvery: 'entering every {{interval}} h',
    model: 'Model of the crack',
    models: {
      curve: 'Exponential growth, sizes in {{unit}}',
      normalLives: 'Normal times to a detectable and a critical crack',
    },
    crack: 'Crack curve',
    curveSummary: '{{from}} to {{to}} {{unit}} · ln Q {{mean}}, sd {{sd}}',
    rateMean: 'Mean of ln Q',
    rateSd: 'SD of ln Q',
    fromFit: 'Take ln Q from a fit',
    noFit: 'The project has no fit of a growth rate.',
    carriedOut: 'An inspection is done with probability {{probability}}',
    schedule: 'Schedule and exchange',
    exchange: 'One finding warns the whole fleet',
    tests: 'Tests',
    crackCount_one: 'One test crack',
    crackCount_other: '{{count}} test cracks',
    minimax: 'Work out the minimax programme',
    limits: 'Limits',
    assumedUnit: 'The case names no unit of size, so {{unit}} is shown. The results do not depend on it.',
  },
  help: {
    aircraft:
      'The aircraft enter service one after another, and each flies the whole service life. With an entry interval of 0 they all enter together.',
    model:
      'Either a crack curve with a probability of detection, or normal times to a detectable and to a critical crack. The picture shows those two times under either model.',
    crack:
      'Each aircraft’s crack grows from the initial size as exp(Q t), and fails at the critical size. ln Q is normal, and independent between aircraft.',
    rate: 'θ̂, the mean of ln Q in the tests, with Q per hour.',
    pod: 'The probability that an inspection finds a crack of a given size.',
    normalLives:
      'The two times share one standard score, so every crack can be found for the same length of time before it fails.',
    humanFactor: 'The probability that a scheduled inspection is carried out at all.',
    schedule:
      'Equal risk gives each interval the same probability of failure. Shrinking intervals follow a separately chosen first inspection by a constant ratio. Comparing the schedules takes a while for a big fleet.',
    tests:
      'The number of cracks on which the mean was measured. The fewer they are, the wider the margin of the minimax programme and the shorter the safe life. The minimax programme takes a while for a big fleet.',
    limits:
      'The allowed probability is that of any failure in the whole fleet over its service. If the most inspections do not hold it, the conclusion is a redesign.',
  },
  method: {
    model:
      'The model is that of Tretjakovs’s thesis, chapter 3. Aircraft k enters service k − 1 entry intervals after the first. Its crack grows as exp(Q t), with ln Q normal and independent between aircraft. Only aircraft that would fail within their service life count, for failing and for finding. With w the human factor, the probability that all inspections before the fleet’s first failure miss is as follows, where a fleet in which none would fail counts as 0.',
    variations:
      'It is computed by quadrature, where the thesis simulates. As p(n) is not monotonic, the programme has the smallest n from which on every p(n) is allowed. Without the exchange of findings, each aircraft is saved only by its own inspections. With normal lives, a crack can be found for a fixed time before it fails. The schedule of equal risk gives each interval the same probability of failure; the shrinking one has the first time and the constant ratio that make p(n) least. The safe life is the longest service life without inspections whose probability of failure, averaged over the tests’ estimate of the mean, is allowed.',
    minimax:
      'The true mean θ is known only through its estimate from the test cracks. The minimax programme has equal intervals, and the largest design probability that holds the allowed one for every θ, with a redesign counted as no failure:',
  },
};

export const fleetProgrammeFields = {
  aircraft: 'Number of aircraft',
  entryInterval: 'Entry interval',
  logRate: 'Growth rate ln Q',
  normalLives: 'Normal lives',
  detectable: 'Mean time to detectable',
  critical: 'Mean time to critical',
  inspectionProbability: 'Human factor',
  allowedProbability: 'Allowed probability',
  maxInspections: 'Most inspections',
  testCracks: 'Test cracks',
  exchange: 'Exchange of findings',
  schedule: 'Schedule',
  minimax: 'Minimax programme',
  compareSchedules: 'Compare the three schedules',
};

export const fleetProgrammeMessages = {
  'fleet-fit-not-per-hour':
    'The rate of “{{fit}}” is not per hour. In that fit, say how many of its units of time make an hour.',
};
