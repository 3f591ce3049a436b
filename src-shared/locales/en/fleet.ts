export const fleet = {
  title: 'Fleet inspection programme',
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
};
