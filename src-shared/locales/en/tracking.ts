export const tracking = {
  title: 'Each aircraft, against a limit of {{limit, risk}} on the SFPOF of one location',
  before: 'On its own record, h',
  note: '“May fly until” is when that reaches the limit, with the events given. An hour within a flight of the hours flown means now.',
};

export const trackingFields = {
  point: 'Control point',
  'aircraft/row': 'Aircraft',
  'findings/location': 'Location',
};

export const trackingMessages = {
  'tracking-not-stored':
    '{{file}} follows a fleet, and a project keeps its fleet in logs. Add the case under “point” as a control point, and enter the aircraft, their hours and their work in the fleet’s logs. To compute the file as it is, use “longeron run”.',
};
