export const replacementTexts = {
  'replacement-uneven-step':
    'A step of {{step, exact}} h does not divide the service life of {{serviceLife, exact}} h. Give one that does: {{mend, exact}} h makes {{states, exact}} states.',
  'replacement-many-states':
    'This step makes {{states, exact}} states, and the limit is {{limit, exact}}. Give a step of at least {{step, exact}} h.',
  'replacement-few-states': 'At least two states are needed. Give a step of at most {{step, exact}} h.',
  'replacement-no-policy':
    'No policy meets the allowed failure rate of {{allowed, number}} per hour. The lowest is {{lowest, number}}, buying in state {{buyState}} and selling in state {{sellState}}.',
  'replacement-loss':
    'Even the best policy loses {{loss, number}} a step. Check that income and costs are in one unit, and that the income is that of one step.',
  'replacement-allowed-loss': 'The best policy that meets the allowed failure rate loses {{loss, number}} a step.',
  'replacement-negative-lives':
    'The normal distribution puts a share of {{share, number}} of the lives below 0. It is taken over positive lives only.',
};
