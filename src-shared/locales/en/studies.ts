export const studies = {
  intro: 'A study answers one question by a published model. It stands apart from the control points.',
  newStudy: 'New study',
  study: 'Study',
  kind: 'Kind of study',
  conclusion: 'Conclusion',
  refused: 'These inputs have no answer',
  caption: 'The studies and their conclusions.',
  used_one: '{{count}} study',
  used_other: '{{count}} studies',
  value: '{{name}} {{value}} {{unit}}',
};
