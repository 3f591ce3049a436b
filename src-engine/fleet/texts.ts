export const fleetTexts = {
  'not-a-date': 'Give a date as year-month-day, such as 2026-01-31.',
  'no-aircraft': 'The table has no aircraft. Give a row for each tail number.',
  'too-many-aircraft': 'The table has {{rows}} rows, and a fleet may have at most {{limit}}.',
  'column-used-twice': 'The column "{{column}}" is chosen for two things. Choose another.',
  'tail-cell-empty': 'Row {{row}}, column "{{column}}" is empty. Fill it in, or remove the row.',
  'tail-cell-not-a-number': 'Row {{row}}, column "{{column}}": "{{found}}" is not a number. Correct it.',
  'tail-cell-out-of-range':
    'Row {{row}}, column "{{column}}": {{found, exact}} must be from {{least, exact}} to {{most, exact}}.',
  'tail-repeated': 'Row {{row}}: the tail number "{{found}}" is in row {{first}} too. Give each aircraft once.',
  'severity-not-chosen': 'No column gives the usage severity, so it is taken as 1 for every aircraft.',
  'severity-assumed': 'Aircraft whose usage severity is empty, and is taken as 1: {{rows}}.',
  'plan-not-credited':
    'The plan is not adopted. Its limit and times say when an inspection is due, but no planned inspection lowers the risk or counts in the forecast.',
  'record-not-shared':
    'Its hours flown and outcomes are those of one aircraft, so the fleet leaves them out. Its inspections count with unknown outcomes.',
  'modifications-credited':
    'Its modifications are taken as done on every aircraft, at their listed hours. They are not shown among what is due.',
  'usage-shared':
    'Every aircraft flies its usage periods at the same hours, and the aircraft’s own severity multiplies theirs.',
  'astrass-taken-as-lincoln':
    'The AStRAss scheme serves only for comparison, so the fleet uses the Lincoln method here.',
};
