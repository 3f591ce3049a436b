export const pathTexts = {
  'path-first-inspections':
    'Inspections count in the first section only. That errs on the safe side: a crack in a later section is never found.',
  'path-inspections-ignored':
    'Section {{number}} of the path has inspections or a plan of its own, which the path leaves out.',
  'path-astrass': 'Section {{number}} of the path is solved by the lincoln method here, not by the astrass scheme.',
  'path-beyond-life':
    'Section {{number}} of the path is solved to {{horizon, exact}} h, past its own service life of {{life, exact}} h.',
};
