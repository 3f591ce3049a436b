export const plan = {
  heading: 'Inspection plan, not yet adopted',
  notAdopted: 'plan not adopted',
  assumed_one: 'These results assume {{count}} planned inspection that has not been adopted.',
  assumed_other: 'These results assume {{count}} planned inspections that have not been adopted.',
  open: 'Show the plan',
  intro: 'Find the inspection times that hold a limit on the single-flight probability of failure.',
  start: 'Plan inspections',
  settings: 'Change the settings',
  discard: 'Discard the plan',
  pending: 'The plan is made once its settings are complete.',
  listed_one: 'This section has {{count, exact}} inspection. A new plan would go on after it.',
  listed_other: 'This section has {{count, exact}} inspections. A new plan would go on after them.',
  noAstrass: 'The AStRAss scheme has no inspections. Choose another method to plan them.',
  summary: 'SFPOF up to {{limit}} · not adopted',
  unrounded: 'none',
  limit: 'Limit on SFPOF',
  costs: {
    inspection: 'Cost of an inspection',
    repair: 'Cost of a repair',
    failure: 'Cost of a failure',
    repairTo: 'Cost of a repair to “{{to}}”',
    newPart: 'Cost of a new part',
    asRepair: 'as a repair',
    modification: 'Cost of modification {{number}}, to “{{to}}”',
  },
  help: {
    plan: 'After the listed inspections, each further one is placed where the risk reaches the limit. Until the plan is adopted or discarded, every result of this section assumes it.',
    limit:
      'The single-flight probability of failure that the plan must hold, for whatever the criteria apply their limit to: each location, the control point or the aircraft. It starts as the acceptable one of the criteria.',
    probability: 'The chance that a planned inspection is really carried out at a location.',
    step: 'Each planned time is rounded down to a multiple of this, such as the interval of a scheduled check.',
    minInterval:
      'Once an inspection buys fewer hours than this, inspecting has stopped helping and the part must be replaced.',
    costs:
      'Of one inspection, one repair and one failure, at one location and in any one currency. Give all three or none.',
  },
  holds_one: 'One inspection, at {{first, hours}} h, holds {{limit, limit}} a flight to {{life, exact}} h.',
  holds_other:
    '{{count}} inspections, the first at {{first, hours}} h, hold {{limit, limit}} a flight to {{life, exact}} h.',
  conditionalCumulative:
    'Lincoln’s F counts a broken crack again at every flight. By the conditional method, {{value, percent}} of the locations fail.',
  programmes: {
    title: 'Programmes',
    latest: 'Each as late as possible',
    regular: 'One repeat interval',
    regularOf: '{{programme}}: {{pair}}.',
    timesOf: '{{programme}}: {{times}} h.',
    repeating: '{{first, hours}} h, then every {{interval, hours}} h',
    from: 'as late as possible, from {{first, hours}} h',
    none: 'no further inspection',
    bracketed:
      'Lincoln’s F counts a broken crack again at every flight. In brackets are the figures of the conditional method, which counts each failure once.',
    once: 'once, at {{first, hours}} h',
    noRegular: 'No one repeat interval holds the limit through the service life.',
    basis:
      'Counts, repairs, F and costs are for one location with its listed inspections, up to the service life or to where planning stops. Repairs, F and costs count from the hours flown, and costs include the modifications.',
    adopt: 'Adopt',
    adoptNamed: 'Adopt: {{name}}',
  },
  columns: {
    programme: 'Programme',
    method: 'Method',
    methodAndProgramme: 'Method and programme',
    count: 'Count',
    repairs: 'Expected repairs',
    failure: 'F',
    cost: 'Expected cost',
    heldUntil: 'Holds to (h)',
  },
  series: 'Risk with the planned inspections, not yet adopted',
  marks: {
    planned: 'Planned',
    limit: 'Plan’s limit {{limit, limit}} a flight',
    footnote: 'assumes a plan not adopted',
  },
  takesPod: 'that of its plan, and of any listed inspections',
  podTitle: 'Inspection plan and its POD',
  options: {
    title: 'Inspection methods',
    help: 'Techniques to compare. Each is planned to the plan’s limit, step and shortest interval, with its own POD and probability, and its own costs or else the plan’s.',
    intro: 'Compare inspection methods by their count, expected repairs and cost.',
    basis: 'Each row is one programme, and Adopt lists just that one.',
    noPlan: 'Inspection methods are compared only while the case has a plan, which sets their limit.',
    add: 'Add a method',
    editing: 'Method to edit',
    remove: 'Remove this method',
    numbered: 'Method {{number}}',
    choose: 'Choose',
    chooseNamed: 'Choose: {{name}}',
    podTitle: 'Inspection method “{{name}}” and its POD',
  },
};

export const postponing = {
  hint: 'Drag to move it, or use the arrow keys and Enter. Click to type its hour.',
  preview: 'If moved',
  moved: '{{name}}: {{from, hours}} h → {{to, hours}} h',
  sfpof: 'Peak SFPOF {{before, risk}} → {{after, risk}}',
  cumulative: 'F {{before, risk}} → {{after, risk}}',
  passes: 'Passes a limit: {{crossing}}',
  stillPasses: 'Still passes a limit: {{crossing}}',
  within: 'No limit is passed',
  keys: 'Drop or press Enter to keep; Escape abandons',
};

export const scatter = {
  help: 'The standard deviation of the logarithm of the speed at which a location’s cracks run along the growth curve. A fit of growth rates measures it.',
  certain: 'None: growth is taken as certain',
  summary: 'SD of ln speed {{sd}}',
  sd: 'SD of ln speed',
  effect:
    'The few locations that grow fastest carry the early risk, so even a scatter of 0.15 can raise it a thousandfold. Leaving it out does not err on the safe side.',
  speed: 'Speed, relative to the growth curve',
  median: 'Growth curve',
  uncertainty: {
    sd: 'Growth uncertainty, shared by the fleet',
    summary: 'SD {{sd}}, uncertainty {{shared}}',
    together: 'Both, in quadrature',
    effect:
      'How far the whole fleet’s ln speed may be from the curve’s, as an SD. It adds to the scatter here, and the fleet’s findings narrow it. At 0 the fleet learns nothing; 0.25 is a judgement to start from.',
  },
  locations: {
    help: 'How many details like this one an aircraft has. This section’s results are for one of them; the aircraft’s total counts them all, as independent.',
    label: 'Like details',
  },
};

export const crackSizes = {
  intro: 'See how large the cracks are at any time, and what each inspection is likely to find.',
  start: 'Show crack sizes',
  time: 'Flight time',
  timeInHours: 'Time (h)',
  atInspections: 'At inspections',
  bandsHint: 'The sizes that part the bands of findings. Left empty: round ones.',
  chart: 'Crack sizes at {{time, hours}} h',
  exceedance: 'Share with a larger crack',
  at: 'At {{time, hours}} h',
  before: 'Before inspection',
  after: 'After inspection',
  sizes: 'Crack sizes in the unfailed locations',
  hoursBefore: '{{time, hours}} h, before inspection',
  hoursAfter: '{{time, hours}} h, after inspection',
  median: 'Median',
  oneInHundred: '1 in 100',
  oneInTenThousand: '1 in 10,000',
  findings: 'Chance of a finding by size',
  findingsAt: 'Chance of a finding by size at {{time, hours}} h',
  chance: 'Chance of a finding',
  band: '{{from, number}} to {{to, number}}',
  anySize: 'Any size',
  hours: '{{time, hours}} h',
};

export const latestModificationFields = { latestModifications: 'Latest hour for a modification' };

export const latestModifications = {
  intro: 'Find how late each modification can be made, and still hold the limit to the end of life.',
  start: 'Find the latest hour',
  none: 'The case has no modification ahead. Add one to its life to find its latest hour.',
  limitHelp:
    'The single-flight probability of failure to hold. Left empty, it is the plan’s, or else the acceptable one.',
  name: 'To “{{to}}”, cracks {{cracks}}',
  cracks: { removed: 'removed', kept: 'kept' },
  conclusions: {
    holds: '{{name}}: by {{latest, hours}} h, to hold {{limit, limit}} a flight to {{heldUntil, exact}} h.',
    'not-needed': '{{name}}: not needed, since {{limit, limit}} a flight is held to {{heldUntil, exact}} h without it.',
    'too-late': '{{name}}: no hour is left, since {{limit, limit}} a flight is reached at {{heldUntil, hours}} h.',
    'not-enough':
      '{{name}}: no hour holds {{limit, limit}} a flight to the end of life. The best that was tried, {{latest, hours}} h, holds it to {{heldUntil, hours}} h: add inspections or another modification.',
  },
  columns: {
    modification: 'Modification',
    time: 'Listed at (h)',
    heldAsListed: 'As listed, holds to (h)',
    latest: 'Latest hour (h)',
  },
  basis:
    'Each is moved alone, among the listed inspections and other events; a plan that is not adopted does not count. An earlier hour need not hold, since the modified part ages too.',
};
