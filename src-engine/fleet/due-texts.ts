export const dueTexts = {
  'due-about-point': '{{title}}: {{text}}',
  'due-no-aircraft': 'The project has no aircraft, so nothing is due. Enter them in the aircraft log.',
  'due-no-points': 'The project has no control point that counts, so nothing can be said of the aircraft. Add one.',
  'due-point-incomplete':
    '{{title}} is not complete, so nothing is known of what is due there, and no aircraft is called clear. Complete it, or leave it out of the totals.',
  'due-point-failed':
    '{{title}}: the fleet’s risk could not be computed, so only its scheduled work is listed, and no aircraft is called clear. {{text}}',
  'due-record-impossible':
    '{{title}}: aircraft {{tail}} has no risk here and teaches the fleet nothing, because of its entry of {{date}}. Only its scheduled work is listed. {{text}}',
  'due-evidence-impossible':
    '{{title}}: a part that aircraft {{tail}} once flew with teaches the fleet nothing, because of its entry of {{date}}. {{text}}',
  'due-no-hours': 'Aircraft {{tail}} has no hours, so nothing is known of what is due. Enter them in the hours log.',
  'due-hours-from-work':
    'Aircraft {{tail}} has only the hours of its logged work, and may have flown further. Enter its hours in the hours log.',
  'due-no-rate': 'Aircraft {{tail}} flies, but its work has no dates. Give its hours a year.',
  'due-hours-fall':
    'Aircraft {{tail}}: the {{hours, exact}} h of {{date}} are fewer than the {{before, exact}} h before them, and are left out. Correct the hours log.',
  'due-equivalent-hours-unusable':
    'Aircraft {{tail}}: the equivalent hours of {{date}} do not suit the hours flown in that period, and are left out. Give those of the period alone.',
  'due-usage-unknown': 'Aircraft {{tail}}: the entry of {{date}} names a usage that the project lacks. Choose another.',
  'due-method-unknown':
    '{{title}}, aircraft {{tail}}: the method of the inspection of {{date}} is not known, so neither it nor its outcome counts in the risk. Name a POD dataset as its method.',
  'due-configuration-unknown':
    '{{title}}, aircraft {{tail}}: the modification of {{date}} leads to “{{to}}”, which the control point lacks, and is left out. Correct the entry.',
  'due-locations':
    '{{title}}, aircraft {{tail}}: the cracks of {{date}} do not each have a location of their own, from 1 to {{locations}}. Only the largest at each counts. Correct the entry.',
  'due-entries-later': 'Entries dated after {{asOf}} are left out: {{entries}}.',
  'due-assumed':
    'Work that was never logged is assumed, and counts as done, on: {{tails}}. Confirm or strike it in the work log before signing.',
  'due-no-outcome':
    'An inspection with no outcome counts as done, with a repair of what it may have found, on: {{tails}}. Give its result.',
  'due-stale-hours':
    'The hours are more than {{days}} days old, and work may have fallen due since, on: {{tails}}. Load newer hours.',
  'due-severity-without-stress':
    'Severity is above 1 with no change of peak stress on: {{tails}}. Harder flying usually raises that too, so the risk may be understated. A named usage gives both.',
  'due-used-parts':
    'A used part is fitted to: {{tails}}. Its earlier hours count at severity 1, as built, and with no inspection.',
  'due-usage-unstated':
    'Hours with no usage of their own take the aircraft’s present one, but never one milder than the nominal, on: {{tails}}.',
  'due-rate-from-log': 'The hours a year are not given, and are taken from the hours log, for: {{tails}}.',
  'due-visit-too-early':
    'Visits come up to {{needed, exact}} equivalent hours before their inspections are due, but a logged inspection closes only those within {{tolerance, exact}}. The rest would stay open: raise the tolerance, or make the grid finer.',
  'due-learns-nothing':
    '{{title}}: a crack was found, but the growth uncertainty is 0, so the fleet learns nothing from it. Give one; 0.25 is a judgement to start from, not a measurement.',
  'due-limit-unheld':
    '{{title}}: no known work holds the risk limit on: {{tails}}. Past that limit only scheduled work is listed. List an inspection or add a plan, so that there is a method, or modify the part.',
  'due-plan-not-adopted':
    'A plan that is not adopted is no programme, so its times are not due. Its limit holds if it is the stricter. Adopt it at: {{titles}}.',
  'due-rule-method-coarse':
    'The programme’s method misses the detectable size, so it does not close the damage-tolerance item. Log a method that finds it, at: {{titles}}.',
  'due-nominal-usage':
    'Each aircraft flies its own usage, and not the usage periods of: {{titles}}. Where those are harder, give them in the logs.',
  'due-nominal-record':
    'Only the logs count as the record. The fleet leaves out the hours flown and the outcomes entered at: {{titles}}. Log any real finding as work.',
  'due-astrass': 'The AStRAss scheme serves only for comparison, so the fleet uses the Lincoln method at: {{titles}}.',
  'forecast-incomplete': 'The forecast lacks what could not be computed, so its numbers are too low.',
  'forecast-unknown-flying': 'The forecast leaves out aircraft whose hours, or hours a year, are not known: {{tails}}.',
  'forecast-past-life': 'The forecast takes aircraft that have reached a service life as grounded: {{tails}}.',
  'forecast-limit-unheld':
    'Even with due work done, these aircraft fly past a risk limit that no known work holds: {{tails}}.',
};
