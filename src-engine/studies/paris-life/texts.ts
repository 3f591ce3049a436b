export const parisTexts = {
  'paris-empty-spectrum': 'The spectrum is empty. Give at least one level with a stress range and cycles above 0.',
  'paris-two-spectra': 'The spectrum is counted from the stress history. Remove these levels, or the history.',
  'paris-limit-too-small': 'The limit size must be above the initial size, {{initialSize, exact}}.',
  'paris-too-fast':
    'The crack reaches its limit within one cycle. Check C: it is the growth per cycle in m for K in MPa√m, or in inches for ksi√in.',
  'paris-too-slow': 'The crack needs over 10¹² h to reach its limit. Check C, m and the unit of the stresses.',
  'paris-paper-unsafe':
    'At the paper’s life, the first-passage risk is {{risk, number}}, not {{allowed, number}}. The paper’s variance leaves out that a longer crack grows faster.',
  'paris-loads-only':
    'Both lives hold only the scatter of the loads. That of the material and of the initial size is usually far larger.',
  'paris-few-cycles':
    'The life rests on only about {{cycles, number}} damaging cycles. Both models need many, so their small risks are rough.',
  'paris-mass-short': 'The paper’s risk never passes {{mass, number}}, so its life density is not a proper density.',
  'paris-past-peak':
    'After {{from, hours}} h the paper’s formula for the risk falls again. The risk is held at its maximum there, and the density is 0.',
  'paris-past-blow-up': 'The mean crack grows without bound by {{from, hours}} h. Later times have no size.',
  'paris-no-size-density':
    'The size has no density at {{at, number}} h: it is known exactly at 0 h, and has no bound once the curve blows up. Choose another time.',
};
