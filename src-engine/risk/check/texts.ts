export const checkTexts = {
  'check-disagrees':
    'The independent check disagrees with the conditional method. Run it with another seed. If it still disagrees, do not rely on this result.',
};
