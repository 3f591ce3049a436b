import type * as en from '../en/damage-tolerance';
import type { Translated } from '../translated';

export const damageToleranceFields: Translated<typeof en.damageToleranceFields> = {
  damageTolerance: 'Tolerancja uszkodzeń',
  'damageTolerance/initialSize': 'Założona wada początkowa',
  detectableSize: 'Długość wykrywalna',
  limitStress: 'Naprężenie dopuszczalne',
  'damageTolerance/factor': 'Współczynnik bezpieczeństwa',
  measuredSize: 'Zmierzone pęknięcie',
  'damageTolerance/binding': 'Obowiązuje flotę',
};

export const damageTolerance: Translated<typeof en.damageTolerance> = {
  title: 'Odstępy według tolerancji uszkodzeń',
  intro: 'Porównaj program z regułą deterministyczną i sprawdź zapas trwałości zmierzonego pęknięcia.',
  start: 'Dodaj odstępy',
  fromFit: 'Pobierz a90/95 z dopasowania',
  noFit: 'W projekcie nie ma jeszcze dopasowania POD.',
  noSize: 'brak',
  help: {
    binding: 'Wykaz prac wymaga od każdego samolotu tych odstępów, obok programu i granicy ryzyka.',
    initialSize: 'Wada, którą reguła zakłada w nowym elemencie. Przy otworze przyjmuje się 1,27 mm (0,05 in).',
    detectableSize: 'Największe pęknięcie, które przegląd może pominąć: a90/95 metody, wyznaczane w dopasowaniu POD.',
    limitStress:
      'Naprężenie przy obciążeniu dopuszczalnym, które pęknięty element musi jeszcze przenieść przy średniej odporności na pękanie.',
    factor:
      'Dzieli się przez niego każdy czas wzrostu, aby pęknięcie przeszło tyle przeglądów, zanim stanie się krytyczne.',
    measuredSize: 'Długość pęknięcia przy obecnym nalocie, dla której podaje się zapas trwałości. Nie zmienia ryzyka.',
  },
  intervals: 'Pierwszy przegląd przy {{first, hours}} h, potem co {{interval, hours}} h (godziny równoważne).',
  basis:
    'Są to czasy wzrostu w stanie fabrycznym do długości {{criticalSize, number}} {{unit}}, krytycznej przy naprężeniu dopuszczalnym, podzielone przez {{factor, exact}}.',
  risk: 'Przy tych odstępach największe SFPOF wynosi {{value, risk}} (ocena: {{rating}}).',
  shorter: {
    first: {
      rule: 'Reguła wyznacza przegląd wcześniej: przy {{rule, hours}} h wobec {{other, hours}} h.',
      other:
        'Program {{programme}} wyznacza przegląd wcześniej: przy {{other, hours}} h wobec {{rule, hours}} h według reguły.',
      same: 'W obu najbliższy przegląd wypada przy {{rule, hours}} h.',
    },
    interval: {
      rule: 'Krótszy jest odstęp według reguły: {{rule, hours}} h wobec {{other, hours}} h.',
      other: 'Krótszy jest odstęp {{programme}}: {{other, hours}} h wobec {{rule, hours}} h według reguły.',
      same: 'W obu odstęp wynosi {{rule, hours}} h.',
    },
    planned: 'planowany',
    listed: 'z listy',
  },
  programmes: {
    title: 'Reguła a programy odcinka',
    rule: 'Tolerancja uszkodzeń',
    listed: 'Według listy',
    next: 'Najbliższy (h)',
    shortest: 'Najkrótszy odstęp (h)',
    count: 'Do wykonania',
    peak: 'Największe SFPOF',
    within: '≤ {{limit, limit}}',
    replaces:
      'Czasy podano w godzinach lotu. Przeglądy według reguły zastępują te z listy, których termin jeszcze nie minął.',
    byPlan: 'Przyjęto dla nich POD planu.',
    bySize:
      'Nie ma planu, który podawałby POD, więc każdy wykrywa dziewięć na dziesięć pęknięć od długości wykrywalnej wzwyż i żadnego krótszego.',
    times: 'Tolerancja uszkodzeń: {{times}} h.',
  },
  remaining: {
    title: 'Zapas trwałości zmierzonych pęknięć',
    crack: 'Pęknięcie',
    finding: 'Wykryte przy {{time, hours}} h',
    given: 'Podane, przy {{time, hours}} h',
    configuration: 'Konfiguracja',
    equivalentHours: 'Godziny równoważne',
    flightHours: 'Godziny lotu',
    factoredHours: 'Ze współczynnikiem (h)',
    basis:
      'Czas wzrostu nienaprawionego pęknięcia do długości krytycznej przy naprężeniu dopuszczalnym, dla długości zmierzonej i bez rozrzutu wzrostu.',
  },
  first: 'Pierwszy przegląd (h równoważne)',
  interval: 'Odstęp (h równoważne)',
};

export const damageToleranceMessages: Translated<typeof en.damageToleranceMessages> = {
  'fit-without-bound': 'Dopasowanie „{{fit}}” ma za mało danych, aby wyznaczyć a90/95. Dodaj próby albo wpisz długość.',
};
