import type * as en from '../en/results-on-demand';
import type { Translated } from '../translated';

export const demanded: Translated<typeof en.demanded> = {
  progress: 'Postęp tej analizy',
  stop: 'Zatrzymaj',
  incomplete: 'Nie można tego obliczyć z obecnych danych.',
  failed: 'Obliczenia nie powiodły się.',
  cancelled: 'Obliczenia anulowano.',
  earlierShown: 'Poniższy wynik dotyczy wcześniejszych danych.',
  remove: 'Usuń',
  removeHint: 'Usuń tę analizę z odcinka i jego raportu',
};
