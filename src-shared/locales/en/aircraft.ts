/** The ranking of control points, the whole path across sections, and the aircraft's total. */
export const aircraft = {
  ranking: 'Control points by risk',
  rankedBy:
    'Ranked by the peak failure rate λ of the first section, times its locations. Values are those of one location. A later section has its own clock, which starts when the one before it fails.',
  columns: {
    rank: 'Rank',
    locations: 'Locations',
    nextInspection: 'Next inspection',
    warnings: 'Warnings',
    ofFailures: 'Share of F',
    ofPeak: 'Share of peak λ',
  },
  section: 'section {{section}}',
  hours: '{{time, hours}}\u00a0h',
  limits: {
    sfpof: '{{limit, limit}} a flight',
    lambda: 'λ = {{limit, limit}} per hour',
    cumulative: 'F = {{limit, limit}}',
  },
  origins: { listed: 'listed', planned: 'planned', replacement: 'replace the part', limit: 'limit reached' },
  noInspection: 'none',
  locations_one: '{{count, exact}} location',
  locations_other: '{{count, exact}} locations',

  path: 'The whole path',
  pathOf: '{{name}}, whole path',
  pathHeadline: 'Whole path: {{action}}',
  paths: 'Whole paths',
  boundOf: '{{name}}: bound (r\u00a0=\u00a01)',
  boundHeadline: 'Bound (r\u00a0=\u00a01): {{action}}',
  boundColumn: '{{quantity}}, r\u00a0=\u00a01',
  earlyGrowth: {
    of: 'Early growth r of section {{section}}',
    share: 'Share r of its own speed',
    help: 'How fast a later section’s crack grows while the path before it holds, as a share of its own speed. At 0 it waits; at 1 it grows at full speed from the first flight. It changes only the whole path, often by orders of magnitude.',
    unused: 'no effect in a first section',
    ifNone: 'if no section grows early (r\u00a0=\u00a00)',
    at: 'at r\u00a0=\u00a0{{shares}}',
  },
  pathBasis:
    'The path fails when the crack has run through every section. Until its turn, a later section grows at the share r of its own speed; in the bound, all grow at full speed from the first flight. Each section is drawn on its own clock. Estimated numerical error: {{error}}\u00a0%.',
  pathError: 'Estimated numerical error: {{error}}\u00a0%.',
  pathWaits: 'The whole path is computed once every section has a result.',
  pathsCaption:
    'The whole path of each control point that has several sections, at one location, and its bound, in which every section grows from the first flight.',
  pathTable: 'The risk of the whole path and of its bound at evenly spread times.',

  total: 'The aircraft’s total',
  totalHeadline: 'Aircraft: {{action}}',
  partialHeadline: 'Part of the aircraft: {{action}}',
  leftOut: 'Left out of the totals',
  wholeLimit:
    'The sum is held against the single-flight limits themselves, which is stricter than the criteria ask of its parts.',
  noTotal: 'There is no total: no control point can be counted, or no time is left to judge.',
  contributors: 'Largest contributors',
  contributorsCaption: 'The control points that contribute most, over all their locations.',
  under: '< {{share, percent}}',
  andMore_one: '{{names}}; and {{count}} more',
  andMore_other: '{{names}}; and {{count, exact}} more',
  cautions: {
    outlived:
      'The aircraft has flown {{flown, exact}}\u00a0h, so the service life of {{names}} is spent. Extend that life, or leave it out of the totals.',
    leftOut: 'Left out of the total by the analyst: {{names}}.',
    sooner: 'Due sooner than the total, by their own limits: {{names}}.',
    noResult_one: 'The total is too low: it lacks {{names}}, which has no current result.',
    noResult_other:
      'The total is too low: it lacks {{count, exact}} control points with no current result ({{names}}).',
    coarse_one:
      'The total is too low: it lacks {{names}}, whose astrass result has too few output times. Remove its own output times.',
    coarse_other:
      'The total is too low: it lacks {{count, exact}} control points whose astrass results have too few output times ({{names}}). Remove their own output times.',
    planned_one: 'The total assumes inspections that are only planned, at {{names}}.',
    planned_other:
      'The total assumes inspections that are only planned, at {{count, exact}} control points ({{names}}).',
    uncertain_one: 'The total rests on a fit too uncertain to bear a decision, at {{names}}.',
    uncertain_other:
      'The total rests on fits too uncertain to bear a decision, at {{count, exact}} control points ({{names}}).',
    stale_one: 'The total is stale: {{names}} uses earlier values of a fit.',
    stale_other: 'The total is stale: {{count, exact}} control points use earlier values of a fit ({{names}}).',
  },
  behind:
    'The aircraft is taken to have flown {{flown, exact}}\u00a0h, the most that any control point gives. Those that give fewer are taken to have survived them too, with no further outcome known ({{names}}).',
  horizon:
    'The total ends at {{horizon, exact}}\u00a0h, the shortest service life ({{names}}). Others run on to {{longest, exact}}\u00a0h; nothing is extrapolated.',
  independent_one: 'It covers {{count}} location.',
  independent_other: 'Its {{count, exact}} locations are taken as independent: λ adds, and 1 − F multiplies.',
  firstSection: 'A control point counts as failed when its first section fails, which errs on the safe side.',
  accuracy:
    'SFPOF is for the longest mean flight, {{flightHours, number}}\u00a0h. Interpolating the sections’ curves adds an error estimated at {{error}}\u00a0%.',
  unmeasured: 'Some inputs are not measured: {{statuses}}.',

  series: { path: 'Whole path', bound: 'Bound (r = 1)', total: 'Aircraft', section: 'Section {{section}}' },
  charts: {
    path: {
      lambda: 'Failure rate of the whole path and of each section',
      cumulative: 'Probability of failure of the whole path and of each section',
    },
    total: {
      lambda: 'Failure rate of the aircraft and its largest contributors',
      cumulative: 'Probability of failure of the aircraft and its largest contributors',
    },
  },
};
