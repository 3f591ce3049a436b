/** Around a result that is computed on demand. */
export const demanded = {
  progress: 'Progress of this analysis',
  stop: 'Stop',
  incomplete: 'This cannot be computed from the present inputs.',
  failed: 'The computation failed.',
  cancelled: 'The computation was cancelled.',
  earlierShown: 'The result below is that of earlier inputs.',
  remove: 'Remove',
  removeHint: 'Take this analysis out of the section and its report',
};
