export const logRecordMessages = {
  'logged-in-use':
    '“{{name}}” cannot be deleted, so nothing was changed. Entries of the fleet’s logs that refer to it: {{total}}. Correct or delete those first.',
  'logged-configuration':
    'The first section of “{{point}}” would lose its configuration “{{name}}”, so nothing was changed. Modifications to it in the work log: {{total}}. Correct or delete those first.',
  'logged-unknown':
    'An entry refers to an aircraft, control point, component, usage or method that the project does not have, so nothing was changed.',
  'logs-too-long': 'The fleet’s logs can hold {{limit}} entries, and this would make {{total}}. Nothing was changed.',
  'table-converted': 'Aircraft that have gone from a table of tail numbers into the fleet’s logs: {{total}}.',
  'table-work-assumed':
    'The table took past inspections and modifications as done. Entries of the work log that are marked “assumed”: {{total}}. They make their aircraft look safer: confirm or strike each, under Fleet, Logs.',
  'table-not-converted':
    'The table of tail numbers “{{name}}” is unfinished, so none of it is in the fleet’s logs. Its rows are kept under Datasets: enter them under Fleet, Logs.',
  'table-partly-converted':
    'Not all of these rows of the table “{{name}}” is in the fleet’s logs: {{rows}}. A tail number, a value or the date is missing or invalid, or contradicts another. The table is kept under Datasets: compare it with Fleet, Logs.',
  'logs-point-missing':
    'The logs refer to the control point “{{name}}”, which the project does not have. Restore or add it first.',
  'issue-fleet-incomplete':
    'The report cannot be issued: the fleet has no result at “{{name}}”. The fleet’s screen says why.',
  'logs-not-issued': 'This report was issued without the fleet’s logs.',
  'logs-restored': 'The fleet’s logs are restored. Undo takes that back.',
  'logs-exported':
    'Wrote the fleet’s logs: {{files}}. The first holds all of the fleet: add it together with the cases.',
  'logs-added': 'Entries of the fleet’s logs that were added or changed: {{total}}.',
};

export const logRecord = {
  converted: 'the aircraft of the table “{{names}}”, on upgrading the project',
  status: { illustrative: 'Illustrative data.', synthetic: 'Synthetic data.' },
  logs: 'the fleet’s logs',
  title: 'The fleet’s logs',
  state: 'The fleet’s state',
  forecast: 'The fleet’s forecast',
  restore: 'Restore the logs…',
  restoring: {
    title: 'Restore the fleet’s logs?',
    consequence:
      'The logs, components, named usages and the fleet’s settings become those of the report. Entries made since are removed. Undo takes it back.',
    action: 'Restore',
  },
  deleting: {
    title: 'Delete the control point and its record?',
    consequence:
      'Entries of the work log at “{{name}}”: {{total}}. They are deleted with it. Undo brings both back. To keep them, leave the control point out of the totals instead.',
    action: 'Delete both',
  },
  lists: {
    aircraft: 'Aircraft',
    hours: 'Hours log',
    work: 'Work log',
    components: 'Components',
    usages: 'Named usages',
  },
  counts: {
    added: '{{list}}: {{total}} added',
    changed: '{{list}}: {{total}} changed',
    removed: '{{list}}: {{total}} removed',
  },
  more: 'Further entries: {{total}}',
  fates: {
    added: 'Added: {{entry}}',
    removed: 'Removed: {{entry}}',
    changed: 'Changed: {{from}} → {{to}}',
    sourced: 'Source changed: {{entry}}',
  },
  entry: {
    aircraft: 'aircraft {{tail}}',
    status: { flying: 'flying', stored: 'stored', retired: 'retired' },
    hours: '{{value}}\u00a0h',
    perYear: '{{value}}\u00a0h a year',
    severity: 'severity {{value}}',
    equivalent: '{{value}} equivalent hours',
    stress: 'peak stress × {{value}}',
    usage: 'usage “{{name}}”',
    component: 'component “{{name}}” ({{points}})',
    inspection: 'inspection of {{part}}',
    modification: 'modification of {{part}} to {{to}}',
    replacement: 'replacement of {{part}}',
    used: 'a used part with {{hours}}\u00a0h',
    cracks: { removed: 'cracks removed', kept: 'cracks kept' },
    clear: 'clear',
    noOutcome: 'no outcome',
    crack: 'a crack',
    sized: 'a crack of {{size}}\u00a0{{unit}}',
    located: '{{crack}} at location {{location}}',
    assumed: 'assumed',
    note: '“{{note}}”',
  },
};

/** The fleet's settings, as the history names them. */
export const logRecordFields = {
  fleet: 'Fleet',
  'fleet/tolerance': 'Tolerance of an inspection, h',
  'fleet/servicingGrid': 'Servicing grid, h',
  'fleet/horizonDays': 'Horizon, days',
  'fleet/years': 'Years of the forecast',
};
