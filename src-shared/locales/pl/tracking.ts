import type * as en from '../en/tracking';
import type { Translated } from '../translated';

export const tracking: Translated<typeof en.tracking> = {
  title: 'Samoloty wobec limitu {{limit, risk}} dla SFPOF jednego miejsca',
  before: 'Wg własnej historii, h',
  note: 'Samolot może latać, dopóki ta wartość nie osiągnie limitu, przy podanych zdarzeniach. Godzina o jeden lot późniejsza od nalotu oznacza: już teraz.',
};

export const trackingFields: Translated<typeof en.trackingFields> = {
  point: 'Punkt kontrolny',
  'aircraft/row': 'Samoloty',
  'findings/location': 'Miejsce',
};

export const trackingMessages: Translated<typeof en.trackingMessages> = {
  'tracking-not-stored':
    'Plik {{file}} opisuje flotę, a projekt przechowuje flotę w dziennikach. Dodaj przypadek z pola „point” jako punkt kontrolny, a samoloty, ich naloty i prace wpisz do dzienników floty. Aby obliczyć plik bez zmian, użyj „longeron run”.',
};
