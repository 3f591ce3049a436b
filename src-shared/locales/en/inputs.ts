export const inputs = {
  about: 'About: {{subject}}',
  ambiguous: 'This could be {{decimal}} or {{thousands}}. Type the one you mean.',
};
