export const lifeTexts = {
  'unknown-configuration': 'No configuration is named “{{name}}”. Add it, or choose one of: {{choices}}.',
  'configuration-named-twice': 'The name “{{name}}” is taken. Give this configuration another.',
  'repair-lacks-size': 'Give the largest crack for this repair. Only the last repair goes without one.',
  'last-repair-has-size':
    'The last repair takes every larger crack, so it has no size. Remove the size, or add a repair for larger cracks.',
  'repair-sizes-fall': 'The repairs’ sizes must rise. Give one above {{previous, exact}}, or reorder the repairs.',
  'usage-starts-twice': 'Another usage starts at {{from, exact}} h too. Remove one, or change its hour.',
  'usage-has-two-stresses': 'This usage has a peak stress of its own. Give that or a share of the case’s, not both.',
  'outcome-after-flown':
    'The outcome of an inspection at {{time, exact}} h cannot be known after only {{flown, exact}} h. Raise the hours flown, or remove the outcome.',
  'astrass-has-no-events':
    'The astrass scheme knows only a nominal life. Use the lincoln or the conditional method, or remove this.',
  'clear-is-impossible':
    'The model gives no chance that the inspection at {{time, exact}} h was clear: every crack by then would be found. Check its POD, its probability and the growth table.',
  'finding-is-impossible':
    'The model gives no chance of the crack found at {{time, exact}} h: none that this inspection can find is that large or that small by then. Check its size, the POD, the flaws and the growth table.',
  'survival-is-impossible':
    'The model gives no chance of surviving to {{time, exact}} h: every location has failed by then. Check the hours, the events before them and the growth table.',
  'clear-is-unlikely':
    'The model gives a clear inspection at {{time, exact}} h a chance of only {{chance, number}}. The result rests on that rare case: check the POD and the growth table.',
  'finding-is-unlikely':
    'The model gives a crack like that found at {{time, exact}} h a chance of only {{chance, number}}. It may understate the risk: check the flaws, the growth table and the usage, and give a growth scatter.',
  'survival-is-unlikely':
    'The model gives survival to {{time, exact}} h a chance of only {{chance, number}}. The result rests on that rare case: check the hours and the growth table.',
  'usage-after-life': 'The usage from {{time, hours}} h starts after the service life, so it changes no verdict.',
  'modification-after-life':
    'The modification at {{time, hours}} h is after the service life, so it changes no verdict.',
  'configuration-unused': 'No repair or modification leads to “{{name}}”, so it changes nothing.',
  'repair-flaw-unused':
    'The repair flaw is not used: each repair takes the flaw of the configuration that it leads to.',
  'inspection-credited':
    'The inspection at {{time, exact}} h lies within the {{flown, exact}} h flown, and has no outcome. It is credited as done, with a repair of what it may have found. Give its outcome, or remove it if it was not done.',
  'finding-beyond-critical':
    'The crack of {{size, exact}} {{unit}} found at {{time, exact}} h is beyond the critical size, {{criticalSize, number}} {{unit}}. The model can only take it for a smaller one, measured too large. Check its unit and the critical size.',
  'suspect-repair-size':
    'This size is beyond the critical one, {{criticalSize, number}} {{unit}}, so no crack grows large enough for the repairs after it. Check the unit.',
  'suspect-usage-stress':
    'This usage’s modal peak stress is {{value, number}} {{unit}}, and the case’s is {{own, number}} {{unit}}. Check the unit.',
  'suspect-factor': 'A factor of {{factor, exact}} is unusual here. It multiplies the case’s value: 35 % more is 1.35.',
  'more-alike': 'The message before holds for {{more}} more entries of this list, up to number {{last}}.',
  'severity-without-stress':
    'From {{time, exact}} h cracks grow {{severity, exact}} times as fast, but the peak stress is unchanged. Harder flying usually raises it too, so this may understate the risk.',
};
