export const pathTexts = {
  'path-first-inspections':
    'Inspections count in the first section only. That errs on the safe side: a crack in a later section is never found.',
  'path-inspections-ignored':
    'Section {{number}} of the path has inspections or a plan of its own, which the path leaves out.',
  'path-astrass': 'Section {{number}} of the path is solved by the lincoln method here, not by the astrass scheme.',
  'path-beyond-life':
    'Section {{number}} of the path is solved to {{horizon, exact}} h, past its own service life of {{life, exact}} h.',
  'path-rests-on-no-growth':
    'The path’s own verdict takes a later section not to grow until the path before it has failed (r = 0). If all grow from the first flight (r = 1), a limit is reached at {{time, hours}} h. Give each later section its early growth.',
  'path-first-early-growth': 'The first section’s early growth has no effect: no section stands before it.',
  'path-flown':
    'The first section has survived {{flown, exact}} h, so the path has too, and its risk counts from then. That earns the later sections no credit: one that grows early may be broken already.',
  'path-first-modified':
    'A modification or replacement counts in the first section only, and only while that holds. The later sections keep their flaws and their age.',
  'path-hardest-usage':
    'The aircraft’s hours have no fixed place on the clock of section {{number}}, so the path flies it at its hardest usage throughout: severity {{severity, exact}}, and {{stress, exact}} times its case’s peak stress.',
  'path-milder-usage':
    'The first section is flown at up to severity {{severity, exact}} and {{stress, exact}} times its case’s peak stress, but section {{number}} is not. This understates the risk of the path and of its bound if the same flying loads both: give section {{number}} that usage too.',
  'path-modifications-ignored':
    'The path leaves out the modifications of section {{number}}, whose hours have no fixed place on its clock. If one weakens it, this understates the risk: give the section the weaker tables.',
  'path-finding-ignored':
    'A crack was found in section {{number}}, which the path leaves out. It shows that the section grows early, so this may understate the risk: go by the bound, and check the section’s flaw and growth.',
  'path-record-ignored': 'The path takes no credit for the hours flown or the clear inspections of section {{number}}.',
  'astrass-has-no-early-growth':
    'The astrass scheme has no early growth. Use the lincoln or the conditional method, or remove it.',
};
