export const riskTexts = {
  'flaw-at-zero': 'No flaw has size 0, so the probability there must be 0.',
  'flaw-table-too-short': 'Give at least two rows with different probabilities, above 0 and below 1.',
  'no-growth': 'The crack does not grow: the last size must be above the first.',
  'critical-size-beyond-table':
    'This is beyond {{table, term}}, which ends at {{end, exact}}. Lower it, or extend the table.',
  'astrass-has-no-inspections':
    'The astrass scheme has no inspections. Use the lincoln or the conditional method, or remove them.',
  'clamped-negative':
    '{{time, exact}} h: {{quantity, term}} came out as {{raw, number}}; {{replacement, number}} is used instead.',
};

export const riskTerms = {
  growth: 'the growth table',
  geometry: 'the K/σ table',
  F1: 'F₁',
  f1: 'the density of F₁',
};
