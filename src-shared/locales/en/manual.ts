export const manual = {
  contents: 'Pages of the manual',
  essentials: 'Essentials',
  reference: 'Reference',
  back: 'Back',
  beside: 'Keep beside the work',
  widen: 'Widen the manual',
  close: 'Close the manual',
};
