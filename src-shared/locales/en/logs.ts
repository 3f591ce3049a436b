export const logMessages = {
  'log-future': '{{date}} is in the future: today is {{today}}. Correct the date.',
  'log-name-taken': '“{{name}}” is there already. Correct that entry, or give another name.',
  'log-tail-alike': '{{tail}} and {{other}} are taken as two aircraft. If they are one, correct the tail number.',
  'log-aircraft-gone': 'The aircraft is not in the fleet. Add it to the aircraft log first.',
  'log-point-gone': 'The project has no such control point or component. Choose one that it has.',
  'log-method-gone': 'The project has no such inspection method. Choose a POD dataset, or none for the programme’s.',
  'log-usage-gone': 'The project has no such named usage. Add it, or give a severity.',
  'log-still-used': 'Entries of the logs refer to “{{name}}”. Change or delete them first.',
  'log-usage-twice': 'Give only one of a severity, equivalent hours and a named usage.',
  'log-replaced-what': 'A replacement is of one control point or of one component. Name it.',
  'log-component-empty': 'The component “{{name}}” has no control points. Give it some first.',
  'log-configuration-unknown': '{{point}} has no configuration “{{name}}”. Choose one of: {{known}}.',
  'log-size-unit': 'The crack’s size has no unit. Give it in the header, as “Crack size (mm)”.',
  'log-location-unknown': '{{point}} has no location {{location}}: the last is {{most}}.',
  'log-location-twice':
    'Two cracks are at location {{location}} of {{point}}. Give each its own location, or only the larger.',
  'log-work-twice': 'This work is in the log already, on the same day. Correct that entry.',
  'log-hours-twice': '{{tail}} has two entries of hours on {{date}}. Keep one.',
  'log-hours-fall':
    '{{tail}}: hours cannot fall, but it has {{hours, exact}} h on {{date}} and {{other, exact}} h on {{otherDate}}. Correct the one that is wrong.',
  'log-hours-outrun':
    '{{tail}}: the hours outrun the calendar, with {{hours, exact}} h on {{date}} and {{other, exact}} h on {{otherDate}}. Correct the one that is wrong.',
  'log-contradicts-hours':
    '{{tail}}: work at {{hours, exact}} h on {{date}} contradicts the hours log, which has {{other, exact}} h on {{otherDate}}. Correct the one that is wrong.',
  'log-contradicts-work':
    '{{tail}}: {{hours, exact}} h on {{date}} contradicts the work logged at {{other, exact}} h on {{otherDate}}. Correct the one that is wrong.',
  'log-hours-unusual':
    '{{tail}}: {{hours, exact}} h on {{date}} is {{flown, exact}} h from its {{other, exact}} h on {{otherDate}}, far more than it usually flies. Check both.',
  'log-hours-lowered':
    '{{tail}}: the hours on {{date}} go down from {{other, exact}} h to {{hours, exact}} h. Check them.',
  'log-equivalent-hours':
    '{{tail}}: {{equivalent, exact}} equivalent hours do not fit the {{flown, exact}} h flown since the entry before. Give those of that period alone.',
  'log-aircraft-missing':
    '{{tail}} is flying, but is missing from the hours of {{date}}. It stays at {{other, exact}} h, as of {{otherDate}}.',
  'log-aircraft-no-hours': '{{tail}} is flying, but is missing from the hours of {{date}}, and has none in the log.',
  'log-not-flying': '{{tail}} has flown, but the aircraft log has it as stored or retired. Check its status.',
};
