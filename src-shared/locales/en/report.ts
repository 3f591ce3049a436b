import { life } from './report-life';

export const report = {
  title: 'Fatigue risk assessment',
  noAircraftType: 'Aircraft type not stated',
  date: 'Date',
  timestamp: '{{date}}, {{time}} UTC',
  computedWith: 'Computed with',
  versions: 'Longeron {{product}}, engine {{engine}}',
  footer: '{{versions}} · {{date}}',
  page: 'Page {{page}} of {{pages}}',
  figure: 'Figure',
  table: 'Table',
  empty: 'The project has no control points.',
  none: 'none',
  amount: '{{value, exact}}\u00a0{{unit}}',
  hours: '{{value, exact}}\u00a0h',
  flightLength: '{{hours, exact}}\u00a0h ({{minutes, number}}\u00a0min)',
  quantity: 'Quantity',
  lambdaPerHour: 'Failure rate λ, per hour',
  columns: { time: 'Time (h)', size: 'Size', probability: 'Probability', level: 'Level of λ' },
  summary: {
    title: 'Summary',
    caption: 'The verdict on each section, read from the highest value of each quantity within its service life.',
    noLimit: 'none within the service life',
    perHour: '{{value, risk}} per hour',
    illustrative: 'Illustrative inputs',
    synthetic: 'Synthetic inputs',
    stale: 'Stale input',
    ownCriteria: 'Has its own criteria',
    warnings_one: '{{count}} warning',
    warnings_other: '{{count}} warnings',
    key: 'SFPOF is the single-flight probability of failure, and F the probability of failure so far.',
    lincolnF:
      'By Lincoln’s method, F counts a broken crack again at every flight: it is not the share of locations that fail, which the conditional method gives.',
  },
  flagged: {
    title: 'Not every input is measured',
    input: '{{input}}: {{status}}',
    text: 'Illustrative and synthetic inputs are not measurements. A result that rests on them shows the method, and says nothing of a real aircraft.',
  },
  stale: {
    title: 'Stale inputs',
    line: '{{title}} uses earlier values of the fit “{{fit}}”, whose data or settings have changed since.',
  },
  incomplete: {
    label: 'Not computed',
    text: 'This case could not be computed, and has no result. What it lacks:',
  },
  criteria: {
    caption: 'The project’s criteria.',
    range: 'Value',
    below: 'below {{limit, limit}}',
    between: 'from {{from, limit}} to below {{to, limit}}',
    atLeast: '{{limit, limit}} or more',
    upTo: 'up to {{limit, limit}}',
    aboveUpTo: 'above {{from, limit}}, up to {{to, limit}}',
    above: 'above {{limit, limit}}',
    inspect: 'consider an inspection',
    note: 'A verdict gives the first time at which any limit is reached, rounded down, and has the colour of the worst criterion. Level D counts as marginal; a higher level, or F above its limit, as unacceptable. Each section lists the limits that were applied to it.',
    scopes: {
      location: 'The single-flight limits apply to each location by itself, however many like ones there are.',
      'control-point': 'The single-flight limits apply to each control point, with all its locations together.',
      aircraft:
        'The single-flight limits apply to the aircraft. They are shared equally among the control points that are counted, and within each among its locations.',
    },
    unfinished: 'The project’s criteria are not complete. Only a case with criteria of its own has a verdict.',
  },
  verdict: {
    title: 'Verdict',
    aboveLimit: 'above limit',
    withinLimit: 'within limit',
  },
  crossings: {
    limit: 'Limit',
    beyond: 'Beyond it',
    time: 'Reached at (h)',
  },
  life,
  inputs: {
    title: 'Inputs',
    points: 'Points',
    thinned: 'Of the table’s {{total, exact}} points, {{shown, exact}} evenly spread ones are printed. All were used.',
    pointRange: '{{name}}: points {{from, exact}} to {{to, exact}}.',
    dataset: 'Dataset',
    status: 'Status',
    file: 'File',
    hash: 'SHA-256 {{digits}}',
    fit: 'Fit',
    flightFit: 'Taken from the fit',
    fates: {
      outdated: 'the fit has changed since',
      edited: 'edited by hand since',
      deleted: 'the fit has been deleted since',
    },
    source: 'Source: {{note}}',
    noSource: 'not stated',
    byRule: 'by the rule given under Method',
    asInitial: 'as the initial flaw',
    extension: 'Extension',
    rate: 'a₀ exp(bt), b\u00a0=\u00a0{{rate, number}}\u00a0/h',
    fitted_one: 'fitted to the first point',
    fitted_other: 'fitted to the first {{count}} points',
    podName: 'POD {{number}}',
    podTitle: 'Probability of detection, POD {{number}}',
  },
  results: {
    title: 'Results',
    lambda: 'The failure rate λ and its two parts, against the levels.',
    sfpof: 'The single-flight probability of failure, against its limits.',
    cumulative: 'The probability of failure F, against its limit.',
    size: '{{size, number}}\u00a0{{unit}}',
    numericalError: 'Numerical error',
    error: '{{error}} (estimated largest relative error)',
    schemeError: '{{error}} (estimated largest relative error of the quadrature, without the scheme’s own error)',
    inspections:
      'What each inspection does. The share repaired is that of the locations that have not failed, which by Lincoln’s method are those below the critical size.',
    found: 'Share repaired',
    before: 'SFPOF before',
    after: 'SFPOF after',
    given: 'The risk at each of the given times. At an inspection, the value is that just before it.',
    thinned:
      'The risk at {{shown}} of the {{count}} computed times. At an inspection, the value is that just before it.',
  },
  fits: {
    caption: 'The fits, which turn records into inputs.',
    column: 'column “{{column}}”',
    columnIn: 'column “{{column}}” ({{unit}})',
    parameters: 'The results.',
    parametersAndGoodness: 'The fitted parameters, in bold, and the goodness of the fit.',
    common:
      'A fit leaves out only the rows that lack a value it uses. Intervals are two-sided, at 90 %. Those of a maximum-likelihood fit are Wald intervals, which are too narrow for a very small sample. Data are plotted at the middle of their Kaplan–Meier steps, and thinned where they are many.',
    methods: {
      normal:
        'The sample mean, and the standard deviation with n − 1. The mean has Student’s interval and the large-sample one, and the standard deviation the χ² interval.',
      weibull: 'A Weibull distribution by maximum likelihood. A censored size counts as a lower bound.',
      lognormal: 'A lognormal distribution by maximum likelihood. A censored size counts as a lower bound.',
      gumbel: 'A Gumbel distribution by maximum likelihood. Values up to the threshold count only as not above it.',
      'peak-stress':
        'A transfer function from load factor to gauge stress is fitted to the test flights by least squares; without them, stress is proportional to the load factor. It is scaled so that n_z = 1 gives the finite-element stress, and applied to each recorded flight. A Gumbel distribution is fitted by maximum likelihood, in which flights up to the threshold count only as not above it. Its intervals leave out the uncertainty of the transfer function.',
      'pod-hit-miss':
        'A probit regression of hits and misses on the logarithm of size. a90 is the size found nine times in ten, and a90/95 its one-sided 95 % bound by profile likelihood.',
      'pod-signal':
        'The signal, or its logarithm, is b₀ + b₁ ln a with normal scatter τ, fitted by maximum likelihood and censored at the floor and at saturation (MIL-HDBK-1823A). A crack is found when its signal is above the threshold. a90/95 is a one-sided 95 % Wald bound.',
      'initial-flaw':
        'Each crack found is taken back along the growth curve to time 0, and those sizes are fitted by maximum likelihood. An inspection that found nothing counts as at most the detection limit, taken back likewise.',
      'growth-rate':
        'Each specimen’s rate Q is the slope of ln a on time. The result is the mean and the standard deviation of ln Q.',
      'growth-curve':
        'The stress history is counted by rainflow (ASTM E1049) and repeats. The growth law is summed over its cycles along K/σ. There is no retardation after overloads, and the compressive part of a cycle is ignored.',
    },
  },
  messages: {
    title: 'Messages',
    none: 'The computation gave no messages.',
    level: 'Level',
    input: 'Input',
    text: 'Message',
  },
  method: {
    model:
      'A crack of random initial size a grows along one curve. The structure fails when the crack reaches the critical size, at the rate λ₁, or when a flight’s peak stress exceeds the toughness k divided by g(a) = K/σ, at the rate λ₂. The failure rate λ is their sum, and the single-flight probability of failure is λ times the mean flight length, but at most 1. The toughness is normal. The peak stress of a flight has a Gumbel distribution with location B and scale\u00a0A:',
    rules:
      'Unless it is given, the critical size is the first size at which g reaches the mean toughness divided by B, but no more than the last size of the growth table or the K/σ table. Below its first point, the growth curve is continued by a fitted exponential, and g in proportion to √a.\n\nAn inspection finds a crack with the probability that it is done, times the probability of detection at the crack’s size. What is found is replaced by a repair flaw in material of fresh toughness. A risk below 10⁻²⁸ is printed as ≤\u00a010⁻²⁸.',
    lincoln:
      'F₁ is the probability that the crack has reached the critical size. The rate λ₂ is the probability that a flight breaks a smaller crack, over the densities f of crack size (A) and toughness (K), divided by the mean flight length (t with a bar). Cracks that an earlier load would have broken still count in it. The integrals are taken by deterministic quadrature.',
    conditional:
      'The rates are those of the locations that have survived so far: λ₁ is their flow through the critical size, λ₂ their mean of the rate h below, and F the share that has not survived. At the start and just after an inspection, the rates are means over the next flight. A crack of age τ in material of toughness k breaks at the rate',
    astrass:
      'The numerical scheme that Woch publishes for Lincoln’s equations. F₁ is interpolated by local polynomials and differentiated numerically, and the toughness is integrated by trapezoids over four standard deviations on each side of its mean. A value that comes out negative is replaced by the previous valid value plus 10⁻²⁸, and is listed among the messages. The publication gives no step sizes: those used are among the inputs, and the results need not match those of the AStRAss program.',
  },
};
