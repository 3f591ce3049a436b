export const desk = {
  screen: 'Reports',
  tabs: { draft: 'Draft' },
  preview: { title: 'Preview of the report' },
};

export const deskMessages = {
  'picture-missing': 'A picture is missing from the project. Attach it again, or remove it.',
};
