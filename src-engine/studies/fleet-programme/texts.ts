export const fleetProgrammeTexts = {
  'fleet-two-models': 'With normal lives there is no crack curve. Remove this, or the normal lives.',
  'fleet-redesign':
    'Not even {{most}} inspections hold {{allowed, number}}: they leave {{probability, number}}. The part needs a redesign, a finer inspection, or more inspections.',
  'fleet-not-monotonic':
    'With {{fewer}} inspections the probability happens to be allowed too, but not with {{failing}}. A programme should not rest on such a coincidence of times.',
  'fleet-never-detectable':
    'This inspection misses most cracks even at the critical size. Check the unit of its sizes.',
  'fleet-minimax-redesign':
    'With the rate known only from tests, {{most}} inspections are not enough: the minimax programme is a redesign.',
  'fleet-minimax-none': 'No design probability down to {{least, number}} holds the allowed one for every true rate.',
  'fleet-equal-risk-worse':
    'Intervals of equal risk do worse than equal ones here: they crowd where most lives end, and leave the early cracks, which decide the fleet’s fate, a long first interval.',
  'fleet-minimax-equal': 'The minimax programme has equal intervals, whatever the chosen schedule.',
  'fleet-negative-lives':
    'The normal distribution gives a share of {{share, number}} of the aircraft a life below 0. They are taken to fail on entering service.',
};
