const refusals = {
  'flaw-at-zero': 'No flaw has size 0, so the probability there must be 0.',
  'flaw-table-too-short': 'Give at least two rows with different probabilities, above 0 and below 1.',
  'no-growth': 'The crack does not grow: the last size must be above the first.',
  'extension-is-level':
    'The first sizes are equal, so the curve cannot be continued backwards. Fit the extension up to a larger size.',
  'critical-size-beyond-table':
    'This is beyond {{table, term}}, which ends at {{end, exact}}. Lower it, or extend the table.',
  'critical-at-zero':
    'K/σ is already critical ({{factor, number}}) at size 0. Check its unit, and those of toughness and stress.',
  'stress-too-narrow':
    'The peak stress scatters too little beside the toughness to be integrated. Give a larger scale, or a toughness sd of 0.',
  'astrass-has-no-scatter':
    'The astrass scheme has no scatter or uncertainty of growth. Use the lincoln or the conditional method, or remove it.',
  'astrass-has-no-inspections':
    'The astrass scheme has no inspections. Use the lincoln or the conditional method, or remove them.',
};

const assumptions = {
  'locations-over-limit':
    'The verdict is that of one location. Together, the {{locations, exact}} like details reach {{together, risk}} a flight, against a limit of {{limit, limit}}. To judge them together, let the criteria’s limits apply to each control point.',
  'critical-size-at-table-end':
    'The end of {{table, term}} sets the critical size, {{size, number}} {{unit}}: K/σ has not reached mean toughness over modal stress, {{factor, number}} {{root}}, by then.',
  'critical-size-beyond-rule':
    'The given critical size is above {{size, number}} {{unit}}, where the modal stress already breaks material of mean toughness.',
  'growth-extrapolated':
    'Below {{size, number}} {{unit}} the growth curve is extrapolated as a₀·exp(bt), with b = {{rate, number}} per hour from its first {{points}} points. {{percent, number}} % of the initial flaws start there.',
  'geometry-extrapolated': 'Below {{size, number}} {{unit}}, K/σ is extrapolated in proportion to √a.',
  'flaw-table-extended':
    'At output times from {{first, hours}} h to {{time, hours}} h, most of the risk comes from flaws outside the table ({{from, number}} to {{to, number}} {{unit}}), where it is extended on Weibull paper.',
  'flaw-rows-unplottable':
    'Rows with a probability of 0 or 1 have no place on Weibull paper. The neighbouring segment is extended past them.',
  'born-critical': 'A share of {{share, number}} of these flaws is born beyond the critical size, and fails at once.',
  'toughness-truncated':
    'The normal toughness distribution is cut off at 0, which removes a share of {{share, number}}. Early in life its lower tail, far below any specimen, may carry the risk.',
  'pod-table-starts-late': 'The POD table starts at {{size, number}} {{unit}}. No smaller crack is found.',
  'inspection-after-life': 'The inspection at {{time, hours}} h is after the service life, so it changes no verdict.',
  inexact: 'The estimated numerical error is {{percent, number}} %, which is above the usual {{usual, number}} %.',
  'inspections-coincide':
    'More than one inspection is listed at {{time, exact}} h. Each counts as an independent chance to find the crack, which lowers the risk. If it is one inspection, list it once.',
  'growth-starts-flat':
    'The growth table starts nearly flat, and that decides the verdict: its backward slope is 1/{{ratio}} of the next segment’s. With that segment’s slope below {{size, number}} {{unit}}, the verdict is worse, and a limit is reached at {{time, hours}} h. Check the first rows, or fit the extension up to a larger size.',
  'cumulative-overstates':
    'By {{time, hours}} h Lincoln’s F is above 0.999, but it counts a broken crack again at every flight. By the conditional method, {{percent, number}} % of the locations have failed by then.',
  'cumulative-saturated':
    'By {{time, hours}} h Lincoln’s F is above 0.999. It counts a broken crack again at every flight, so it is not the share of the locations that have failed.',
  'all-failed':
    'By {{time, hours}} h more than 99.9 % of the locations have failed. Later rates are those of the few that remain.',
};

const plans = {
  'repair-priced-twice': 'A repair to “{{name}}” has a cost already. Remove one of the two.',
  'plan-not-needed':
    'No further inspection is needed: the risk stays under {{limit, limit}} a flight to the end of the service life.',
  'plan-end-of-life':
    'Inspecting stops helping: the last inspection buys less than {{minInterval, exact}} h. The part must be replaced by {{time, hours}} h.',
  'plan-pod-too-coarse':
    'This inspection is too coarse to help: it finds only {{percent, number}} % of the cracks of half the critical size. The part must be replaced by {{time, hours}} h.',
  'plan-limit-unreachable': 'No plan can hold {{limit, limit}} a flight: the risk is above that from the first flight.',
  'plan-step-too-long':
    'The limit is reached at {{time, hours}} h, and rounding down to a multiple of {{step, exact}} h leaves no room for an inspection before that. Give a shorter step.',
  'plan-too-long': 'Planning stops at {{most}} inspections, which hold the limit until {{time, hours}} h.',
  'plan-passed-earlier':
    'The risk reaches {{limit, limit}} a flight at {{time, hours}} h, before the last listed inspection. A plan only adds inspections after that one: move or remove the listed ones.',
  'plan-first-flight':
    'No plan can hold {{limit, limit}} a flight: the risk is above that in the first flight after the inspection at {{time, hours}} h. Check the flaws that a repair leaves.',
  'plan-only-regular':
    'Inspecting as late as possible holds {{limit, limit}} a flight only to {{time, hours}} h, but one repeat interval holds it to the end of the service life.',
  'plan-limit-shared':
    'By the criteria, several locations share the limit of {{limit, limit}} a flight, so each is held to 1/{{sharers}} of it: {{locationLimit, number}}.',
  'plan-not-regular': 'No one repeat interval holds the limit to the end of the service life.',
  'no-survivors': 'No location is left at {{time, hours}} h, so there are no crack sizes to show.',
};

const astrass = {
  'clamped-negative':
    '{{time, exact}} h: {{quantity, term}} came out as {{raw, number}}; {{replacement, number}} is used instead.',
  'toughness-tail-cut':
    'The scheme cuts toughness off at ± 4 sd, which drops real risk until {{until, hours}} h: λ₂ is {{factor, number}} times too low at {{time, hours}} h. The lincoln method keeps the tail.',
  'failure-table-ended':
    'The smallest tabulated flaw fails at {{time, hours}} h. After that the scheme holds F₁ level, so λ₁ is too low.',
  'astrass-settings':
    'This is the scheme that Woch publishes, with step sizes that she does not give. It need not match her program.',
};

const suspects = {
  'suspect-sizes':
    'The table ends at a crack of {{size, number}} {{unit}}. Check the unit: metres and millimetres may be mixed up.',
  'suspect-table-ranges':
    'The growth table ends at {{growth, number}} {{unit}} and the K/σ table at {{geometry, number}} {{unit}}. Check that their sizes are in the same unit.',
  'suspect-geometry':
    'At {{size, number}} {{unit}} this K/σ means β = {{beta, number}}, which is unusual. Check that the table holds K/σ in {{root}}, not β, and sizes in {{unit}}.',
  'suspect-flaw': 'One flaw in a hundred is above {{size, number}} {{unit}}, which is unusual here. Check the unit.',
  'suspect-coarse-pod': 'This inspection misses most cracks even at the critical size. Check the unit of its sizes.',
  'suspect-fine-pod':
    'This inspection finds most cracks of 0.01 mm, which no method does. Check the unit of its sizes.',
  'suspect-gumbel':
    'The Gumbel scale ({{scale, number}}) is not below the location ({{location, number}}). They look swapped: the location B is the modal peak stress.',
  'suspect-toughness-scatter': 'The standard deviation is over a quarter of the mean. Check that they are not swapped.',
  'suspect-magnitude': '{{value, number}} {{unit}} is unusual for an airframe. Check the unit.',
  'suspect-flight-length': 'A mean flight of {{hours, number}} h looks like minutes. Give it in hours.',
  'mixed-units': 'The units mix metric and US ones. Toughness is read in {{toughness}}, and K/σ in {{root}}.',
};

export const riskTexts = { ...refusals, ...assumptions, ...plans, ...astrass, ...suspects };

export const riskTerms = {
  growth: 'the growth table',
  geometry: 'the K/σ table',
  F1: 'F₁',
  f1: 'the density of F₁',
};
