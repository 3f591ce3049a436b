export const damageToleranceFields = {
  damageTolerance: 'Damage tolerance',
  'damageTolerance/initialSize': 'Assumed initial flaw',
  detectableSize: 'Detectable size',
  limitStress: 'Limit stress',
  'damageTolerance/factor': 'Safety factor',
  measuredSize: 'A measured crack',
  'damageTolerance/binding': 'Binding on the fleet',
};

export const damageTolerance = {
  title: 'Damage-tolerance intervals',
  intro: 'Hold the programme against the deterministic rule, and see how long a measured crack has left.',
  start: 'Add the intervals',
  fromFit: 'Take a90/95 from a fit',
  noFit: 'The project has no POD fit yet.',
  noSize: 'none',
  help: {
    binding: 'The due list holds every aircraft to these intervals, as well as to the programme and the risk limit.',
    initialSize: 'The flaw that the rule assumes in a new part. Practice is 1.27 mm (0.05 in) at a hole.',
    detectableSize: 'The largest crack that an inspection may miss: the method’s a90/95, which a POD fit gives.',
    limitStress: 'The stress at limit load, which the cracked part must still bear in material of mean toughness.',
    factor: 'Each growth time is divided by this, so that a crack meets so many inspections before it is critical.',
    measuredSize: 'A crack’s size at the hours flown, to see its remaining growth life. It changes no risk.',
  },
  intervals: 'First inspection at {{first, hours}}, then every {{interval, hours}} equivalent hours.',
  basis:
    'They are the as-built growth times to {{criticalSize, number}} {{unit}}, which the limit stress breaks, divided by {{factor, exact}}.',
  risk: 'With them the SFPOF peaks at {{value, risk}}, which is {{rating}}.',
  shorter: {
    first: {
      rule: 'The rule inspects sooner: at {{rule, hours}} h against {{other, hours}} h.',
      other: 'The {{programme}} programme inspects sooner: at {{other, hours}} h against the rule’s {{rule, hours}} h.',
      same: 'Both inspect next at {{rule, hours}} h.',
    },
    interval: {
      rule: 'The rule’s interval is the shorter: {{rule, hours}} h against {{other, hours}} h.',
      other: 'The {{programme}} interval is the shorter: {{other, hours}} h against the rule’s {{rule, hours}} h.',
      same: 'Both repeat after {{rule, hours}} h.',
    },
    planned: 'planned',
    listed: 'listed',
  },
  programmes: {
    title: 'The rule beside the section’s programmes',
    rule: 'Damage tolerance',
    listed: 'As listed',
    next: 'Next (h)',
    shortest: 'Shortest interval (h)',
    count: 'To come',
    peak: 'Peak SFPOF',
    within: '≤ {{limit, limit}}',
    replaces: 'Times are flight hours. The rule’s inspections take the place of the listed ones that are still ahead.',
    byPlan: 'They use the plan’s POD.',
    bySize: 'With no plan to give a POD, each finds nine in ten cracks from the detectable size up, and none below it.',
    times: 'Damage tolerance: {{times}} h.',
  },
  remaining: {
    title: 'Remaining growth life of measured cracks',
    crack: 'Crack',
    finding: 'Found at {{time, hours}} h',
    given: 'Given, at {{time, hours}} h',
    configuration: 'Configuration',
    equivalentHours: 'Equivalent hours',
    flightHours: 'Flight hours',
    factoredHours: 'With the factor (h)',
    basis:
      'The time to the critical size under the limit stress if the crack is left alone, with its size as measured and no growth scatter.',
  },
  first: 'First inspection (equivalent h)',
  interval: 'Interval (equivalent h)',
};

export const damageToleranceMessages = {
  'fit-without-bound': 'The fit “{{fit}}” has too few data for an a90/95. Add trials, or type the size.',
};
