/** A life's events and configurations, as the report prints them. */
export const life = {
  title: 'Events of the life',
  event: 'Event',
  details: 'Details',
  standing: 'Status',
  recorded: 'recorded',
  planned: 'planned',
  events: { inspection: 'Inspection', modification: 'Modification', usage: 'Usage', flown: 'Flown so far' },
  done: 'done with probability {{probability, exact}}',
  measured: 'crack of {{size, exact}}\u00a0{{unit}} found',
  noOutcome: 'outcome not known',
  modified: 'becomes: {{name}}',
  cracks: { removed: 'cracks removed', kept: 'cracks kept' },
  severity: 'severity {{severity, exact}}',
  ownStress: 'the case’s peak stress',
  sharedStress: '{{stressShare, exact}} × the case’s peak stress',
  stress: 'peak stress B\u00a0=\u00a0{{location, exact}}, A\u00a0=\u00a0{{scale, exact}}\u00a0{{unit}}',
  numberedStress:
    'peak stress {{number}}: B\u00a0=\u00a0{{location, exact}}, A\u00a0=\u00a0{{scale, exact}}\u00a0{{unit}}',
  stressTitle: 'Peak stress {{number}}',
  survived: 'known to have survived to here',
  firstUsage: 'Until the first usage listed, the severity is 1 and the peak stress is the case’s.',
  repairUpTo: 'Repair up to {{upTo, exact}}\u00a0{{unit}}',
  repairLarger: 'Repair of a larger crack',
  repairAny: 'Repair of any crack',
  repairedInPlace: 'stays in this configuration, with the repair flaw',
  renewedInPlace: 'stays in this configuration, with its flaw',
  asCase: 'as in the case',
  method: {
    order:
      'Events at one time act in this order: inspection, modification, change of usage. A result at that time is the value before them all.',
    usage:
      'A period of usage has a severity s and a peak stress, and changes neither the critical size nor the flight length. With X the location’s speed, which is 1 without scatter, a crack’s age along the growth curve is',
    structure:
      'A configuration is another state of the structure, with a flaw of its own and, where given, its own tables and critical size. A found crack is repaired according to its size: it gives way to the flaw of the target configuration, in fresh toughness, and follows that configuration’s tables and repairs from then on. A repair to the structure as built is a new part, with the initial flaw.\n\nA modification takes every unfailed location to a configuration. If it removes the cracks, each location gets that configuration’s flaw in fresh toughness. If it keeps them, each crack keeps its size and toughness and goes on along the new tables; one beyond the new critical size fails at once.',
    outcomes:
      'Known outcomes update the risk by Bayes’ rule. Let m(a) be the density of crack size among the unfailed locations, not normalised, and p the probability that the inspection is done. The inspection parts it into what is missed, m⁺, and what is found and repaired, R:',
    measured:
      'If the outcome is unknown, both go on. If it is clear, only m⁺ does, and if a crack was found, only R. A measured size (a with the index s) chooses the repair, and weighs each true size by the normal density φ of the sizing error:',
    flown:
      'Let M be the whole unfailed mass, and L the part of it that has been lost since the hours flown (t with the index f). F is 0 until then, and afterwards',
    past: 'The conditional method counts fractures in L, and has no exponential. A rate is a flow of failures divided by M at that time; after the hours flown, Lincoln’s λ₂ is divided by M at those hours. The past thus shows the risk as it was known at the time, and the verdict, crossings and plans look only ahead. With scatter, masses and flows are averaged over the speed before they are divided, so that the record also tells of the speed.',
  },
};
