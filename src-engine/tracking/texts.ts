export const trackingTexts = {
  'astrass-has-no-fleet':
    'The astrass scheme knows only a nominal life, so it cannot follow a fleet. Use the lincoln or the conditional method.',
  'tail-tracked-twice': 'The tail number “{{tail}}” is listed twice. Give each aircraft once, with its whole record.',
  'no-such-location':
    'There is no location {{location}}: the control point has {{locations}}. Correct it, or raise the point’s locations.',
  'location-cracked-twice':
    'This inspection has two cracks at location {{location}}. Give each its own location, or keep only the larger.',
  'tail-clear-is-impossible':
    'Aircraft {{tail}}: the model gives no chance that the inspection at {{time, exact}} h was clear, since every crack by then would be found. Check its POD, its probability and the growth table.',
  'tail-finding-is-impossible':
    'Aircraft {{tail}}: the model gives no chance of the crack found at {{time, exact}} h. Check its size, the POD, the flaws and the growth table.',
  'tail-survival-is-impossible':
    'Aircraft {{tail}}: the model gives no chance of surviving to {{time, exact}} h. Check the hours, the events before them and the growth table.',
  'tail-clear-is-unlikely':
    'Aircraft {{tail}}: the model gives a clear inspection at {{time, exact}} h a chance of only {{chance, number}}. Check the POD and the growth table.',
  'tail-finding-is-unlikely':
    'Aircraft {{tail}}: the model gives a crack like that found at {{time, exact}} h a chance of only {{chance, number}}. It may understate the risk: check the size, the flaws, the growth table and the usage.',
  'tail-survival-is-unlikely':
    'Aircraft {{tail}}: the model gives survival to {{time, exact}} h a chance of only {{chance, number}}. Check the hours and the growth table.',
  'tail-finding-beyond-critical':
    'Aircraft {{tail}}: the crack of {{size, exact}} {{unit}} found at {{time, exact}} h is beyond the critical size, {{criticalSize, number}} {{unit}}. The model can only take it for a smaller one, measured too large. Check its unit and the critical size.',
  'tail-beyond-life':
    'Aircraft {{tail}} has flown {{flown, exact}} h, so its next flight is beyond the service life. No hour is sought for its limit.',
  'records-share-no-speed':
    'No one speed of growth explains the records of all the aircraft. Check the findings and the hours, or give a growth scatter.',
  'findings-read-as-speed':
    'The findings are put down to growth speed alone, which is the cautious reading for the time ahead. Larger initial flaws or a worse POD could explain them too, and an aircraft lost to a crack is not in the record.',
  'findings-conflict':
    'Cracks found: {{observed}}, against {{expected, number}} expected. So many have a chance of only {{probability, number}}, yet with no growth uncertainty the fleet learns nothing from them, and the risk may be understated. Give a growth uncertainty; 0.25 is a judgement to start from.',
  'speed-conflict':
    'The record puts the speed of growth at {{median, number}} times the table’s, {{sds, number}} standard deviations from the prediction. The growth uncertainty holds the estimate back: check the growth table, the flaws and the POD, or widen it.',
  'point-events-unused':
    'The point’s own inspections, plan, usage, modifications and hours flown are not used: each aircraft has only those that it lists.',
};
