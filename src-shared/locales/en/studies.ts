export const studies = {
  intro: 'A study answers one question by a published model. It stands apart from the control points.',
  none: 'There are no studies yet.',
  newStudy: 'New study',
  study: 'Study',
  kind: 'Kind of study',
  conclusion: 'Conclusion',
  refused: 'These inputs have no answer',
  caption: 'The studies and their conclusions.',
  value: '{{name}} {{value}} {{unit}}',
};
