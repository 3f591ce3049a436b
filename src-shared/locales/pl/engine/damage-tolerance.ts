import type * as en from '../../../../src-engine/risk/damage-tolerance/texts';
import type { Translated } from '../../translated';

export const damageToleranceTexts: Translated<typeof en.damageToleranceTexts> = {
  'rule-size-critical':
    'Pęknięcie o długości {{size, exact}} jest już krytyczne przy naprężeniu dopuszczalnym (długość krytyczna: {{criticalSize, number}}), więc odstęp wynosi 0. Sprawdź tę długość i naprężenie dopuszczalne.',
  'measured-crack-critical':
    'Pęknięcie o długości {{size, exact}}, zmierzone przy {{time, exact}} h, nie ma już zapasu trwałości: przy naprężeniu dopuszczalnym długość krytyczna wynosi {{criticalSize, number}}.',
  'rule-too-frequent':
    'Odstęp według tolerancji uszkodzeń wymaga ponad {{most}} przeglądów, więc program nie powstaje. Sprawdź długość wykrywalną i naprężenie dopuszczalne.',
  'rule-overdue':
    'Według tolerancji uszkodzeń termin przeglądu minął przy {{time, hours}} h. Program zaczyna się od przeglądu przed następnym lotem.',
  'rule-pod-too-coarse':
    'POD planu wykrywa mniej niż dziewięć na dziesięć pęknięć o długości {{size, exact}}, więc nie jest to długość wykrywalna tej metody, a odstęp jest dla niej za długi. Podaj jej a90/95.',
  'rule-as-built':
    'Odstępy według tolerancji uszkodzeń dotyczą konstrukcji w stanie fabrycznym. Naprawy i modyfikacje ich nie zmieniają.',
};
