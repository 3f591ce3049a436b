export const damageToleranceTexts = {
  'rule-size-critical':
    'A crack of {{size, exact}} is already critical under the limit stress, which breaks one of {{criticalSize, number}}, so its interval is 0. Check this size and the limit stress.',
  'measured-crack-critical':
    'The crack of {{size, exact}} measured at {{time, exact}} h has no growth life left: the limit stress breaks one of {{criticalSize, number}}.',
  'rule-too-frequent':
    'The damage-tolerance interval needs more than {{most}} inspections, so no programme is made of it. Check the detectable size and the limit stress.',
  'rule-overdue':
    'By the damage-tolerance rule an inspection was due at {{time, hours}} h. Its programme begins with one before further flight.',
  'rule-pod-too-coarse':
    'The plan’s POD finds fewer than nine in ten cracks of {{size, exact}}, so that is not its detectable size and the interval is too long for it. Give the a90/95 of that method.',
  'rule-as-built':
    'The damage-tolerance intervals are those of the as-built structure. They run on unchanged through repairs and modifications.',
};
