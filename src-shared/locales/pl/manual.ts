import type * as en from '../en/manual';
import type { Translated } from '../translated';

export const manual: Translated<typeof en.manual> = {
  contents: 'Strony podręcznika',
  essentials: 'Podstawy',
  reference: 'Szczegóły (po angielsku)',
  back: 'Wstecz',
  beside: 'Trzymaj obok pracy',
  widen: 'Poszerz podręcznik',
  close: 'Zamknij podręcznik',
};
