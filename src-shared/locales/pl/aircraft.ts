import type * as en from '../en/aircraft';
import type { Translated } from '../translated';

export const aircraft: Translated<typeof en.aircraft> = {
  ranking: 'Punkty kontrolne według ryzyka',
  rankedBy:
    'O kolejności decyduje największa intensywność uszkodzeń λ pierwszego odcinka pomnożona przez liczbę miejsc. Wartości dotyczą jednego miejsca. Czas każdego dalszego odcinka liczy się od uszkodzenia odcinka poprzedniego.',
  columns: {
    rank: 'Lp.',
    locations: 'Miejsca',
    nextInspection: 'Następny przegląd',
    warnings: 'Ostrz.',
    ofFailures: 'Udział w F',
    ofPeak: 'Udział w maks. λ',
  },
  section: 'odcinek {{section}}',
  hours: '{{time, hours}}\u00a0h',
  limits: {
    sfpof: '{{limit, limit}} na lot',
    lambda: 'λ = {{limit, limit}} na godzinę',
    cumulative: 'F = {{limit, limit}}',
  },
  origins: { listed: 'z listy', planned: 'planowany', replacement: 'wymiana elementu', limit: 'osiągnięcie granicy' },
  noInspection: 'brak',
  locations_one: '{{count, exact}} miejsce',
  locations_few: '{{count, exact}} miejsca',
  locations_many: '{{count, exact}} miejsc',
  locations_other: '{{count, exact}} miejsc',

  path: 'Cała ścieżka',
  pathOf: '{{name}}, cała ścieżka',
  pathHeadline: 'Cała ścieżka: {{action}}',
  paths: 'Całe ścieżki',
  boundOf: '{{name}}: górna granica (r\u00a0=\u00a01)',
  boundHeadline: 'Górna granica (r\u00a0=\u00a01): {{action}}',
  boundColumn: '{{quantity}}, r\u00a0=\u00a01',
  earlyGrowth: {
    of: 'Wczesna propagacja r odcinka {{section}}',
    share: 'Ułamek r własnej prędkości',
    help: 'Prędkość pęknięcia w dalszym odcinku, dopóki ścieżka przed nim wytrzymuje, jako ułamek jego własnej prędkości. Przy 0 pęknięcie czeka; przy 1 rośnie z pełną prędkością od pierwszego lotu. Zmienia tylko wynik całej ścieżki, często o rzędy wielkości.',
    unused: 'bez wpływu w pierwszym odcinku',
    ifNone: 'o ile nie ma wczesnej propagacji (r\u00a0=\u00a00)',
    at: 'przy r\u00a0=\u00a0{{shares}}',
  },
  pathBasis:
    'Uszkodzenie ścieżki następuje, gdy pęknięcie przejdzie przez wszystkie odcinki. Do swojej kolei pęknięcie dalszego odcinka rośnie z ułamkiem r własnej prędkości; w górnej granicy wszystkie rosną z pełną prędkością od pierwszego lotu. Każdy odcinek wykreślono w jego własnym czasie. Oszacowany błąd numeryczny: {{error}}\u00a0%.',
  pathError: 'Oszacowany błąd numeryczny: {{error}}\u00a0%.',
  pathWaits: 'Cała ścieżka zostanie obliczona, gdy każdy odcinek będzie miał wynik.',
  pathsCaption:
    'Cała ścieżka każdego punktu kontrolnego o kilku odcinkach, dla jednego miejsca, oraz jej górna granica, w której każde pęknięcie rośnie od pierwszego lotu.',
  pathTable: 'Ryzyko całej ścieżki i jego górna granica w równomiernie rozłożonych chwilach.',

  total: 'Łączne ryzyko samolotu',
  totalHeadline: 'Samolot: {{action}}',
  partialHeadline: 'Część samolotu: {{action}}',
  leftOut: 'Pominięty w sumach',
  wholeLimit:
    'Sumę porównano z samymi granicami dla jednego lotu, co jest surowsze niż wymagania kryteriów wobec jej składników.',
  noTotal: 'Brak sumy: nie można uwzględnić żadnego punktu kontrolnego albo nie pozostał czas do oceny.',
  contributors: 'Największe udziały',
  contributorsCaption: 'Punkty kontrolne o największym udziale w ryzyku, łącznie dla wszystkich ich miejsc.',
  under: '< {{share, percent}}',
  andMore_one: '{{names}} i jeszcze {{count}}',
  andMore_few: '{{names}} i jeszcze {{count, exact}}',
  andMore_many: '{{names}} i jeszcze {{count, exact}}',
  andMore_other: '{{names}} i jeszcze {{count, exact}}',
  cautions: {
    outlived:
      'Samolot ma nalot {{flown, exact}}\u00a0h, więc okres eksploatacji już upłynął dla: {{names}}. Wydłuż go albo wyłącz te punkty z sum.',
    leftOut: 'Pominięte w sumie przez analityka: {{names}}.',
    sooner: 'Własne granice osiągają wcześniej niż suma: {{names}}.',
    noResult_one: 'Łączne ryzyko jest zaniżone: nie obejmuje punktu kontrolnego bez aktualnego wyniku ({{names}}).',
    noResult_few:
      'Łączne ryzyko jest zaniżone: nie obejmuje {{count, exact}} punktów kontrolnych bez aktualnego wyniku ({{names}}).',
    noResult_many:
      'Łączne ryzyko jest zaniżone: nie obejmuje {{count, exact}} punktów kontrolnych bez aktualnego wyniku ({{names}}).',
    noResult_other:
      'Łączne ryzyko jest zaniżone: nie obejmuje {{count, exact}} punktów kontrolnych bez aktualnego wyniku ({{names}}).',
    coarse_one:
      'Łączne ryzyko jest zaniżone: nie obejmuje punktu kontrolnego, którego wynik ze schematu AStRAss ma za mało chwil ({{names}}). Należy usunąć zadane w nim chwile wyników.',
    coarse_few:
      'Łączne ryzyko jest zaniżone: nie obejmuje {{count, exact}} punktów kontrolnych, których wyniki ze schematu AStRAss mają za mało chwil ({{names}}). Należy usunąć zadane w nich chwile wyników.',
    coarse_many:
      'Łączne ryzyko jest zaniżone: nie obejmuje {{count, exact}} punktów kontrolnych, których wyniki ze schematu AStRAss mają za mało chwil ({{names}}). Należy usunąć zadane w nich chwile wyników.',
    coarse_other:
      'Łączne ryzyko jest zaniżone: nie obejmuje {{count, exact}} punktów kontrolnych, których wyniki ze schematu AStRAss mają za mało chwil ({{names}}). Należy usunąć zadane w nich chwile wyników.',
    planned_one:
      'Łączne ryzyko zakłada przeglądy, które są dopiero planowane, w jednym punkcie kontrolnym ({{names}}).',
    planned_few:
      'Łączne ryzyko zakłada przeglądy, które są dopiero planowane, w {{count, exact}} punktach kontrolnych ({{names}}).',
    planned_many:
      'Łączne ryzyko zakłada przeglądy, które są dopiero planowane, w {{count, exact}} punktach kontrolnych ({{names}}).',
    planned_other:
      'Łączne ryzyko zakłada przeglądy, które są dopiero planowane, w {{count, exact}} punktach kontrolnych ({{names}}).',
    uncertain_one: 'Łączne ryzyko wynika z dopasowania zbyt niepewnego, aby oprzeć na nim decyzję ({{names}}).',
    uncertain_few:
      'Łączne ryzyko wynika z dopasowań zbyt niepewnych, aby oprzeć na nich decyzję, w {{count, exact}} punktach kontrolnych ({{names}}).',
    uncertain_many:
      'Łączne ryzyko wynika z dopasowań zbyt niepewnych, aby oprzeć na nich decyzję, w {{count, exact}} punktach kontrolnych ({{names}}).',
    uncertain_other:
      'Łączne ryzyko wynika z dopasowań zbyt niepewnych, aby oprzeć na nich decyzję, w {{count, exact}} punktach kontrolnych ({{names}}).',
    stale_one:
      'Łączne ryzyko jest nieaktualne: w jednym punkcie kontrolnym użyto wcześniejszych wartości dopasowania ({{names}}).',
    stale_few:
      'Łączne ryzyko jest nieaktualne: w {{count, exact}} punktach kontrolnych użyto wcześniejszych wartości dopasowania ({{names}}).',
    stale_many:
      'Łączne ryzyko jest nieaktualne: w {{count, exact}} punktach kontrolnych użyto wcześniejszych wartości dopasowania ({{names}}).',
    stale_other:
      'Łączne ryzyko jest nieaktualne: w {{count, exact}} punktach kontrolnych użyto wcześniejszych wartości dopasowania ({{names}}).',
  },
  behind:
    'Przyjęto nalot samolotu {{flown, exact}}\u00a0h, największy podany w punktach kontrolnych. Uznano, że punkty z mniejszym nalotem też go przetrwały, bez dalszych znanych wyników przeglądów ({{names}}).',
  horizon:
    'Łączne ryzyko wyznaczono do {{horizon, exact}}\u00a0h, czyli do końca najkrótszego resursu ({{names}}). Pozostałe resursy sięgają {{longest, exact}}\u00a0h; wyników nie ekstrapolowano.',
  independent_one: 'Wynik obejmuje {{count}} miejsce.',
  independent_few: 'Wynik obejmuje {{count, exact}} miejsca uznane za niezależne: λ się sumuje, a 1 − F mnoży.',
  independent_many: 'Wynik obejmuje {{count, exact}} miejsc uznanych za niezależne: λ się sumuje, a 1 − F mnoży.',
  independent_other: 'Wynik obejmuje {{count, exact}} miejsc uznanych za niezależne: λ się sumuje, a 1 − F mnoży.',
  firstSection:
    'Punkt kontrolny uznaje się za uszkodzony z chwilą uszkodzenia pierwszego odcinka, co daje wynik po stronie bezpiecznej.',
  accuracy:
    'SFPOF podano dla największej średniej długości lotu, {{flightHours, number}}\u00a0h. Interpolacja krzywych odcinków wnosi błąd szacowany na {{error}}\u00a0%.',
  unmeasured: 'Niektóre dane wejściowe nie pochodzą z pomiarów: {{statuses}}.',

  series: { path: 'Cała ścieżka', bound: 'Granica (r = 1)', total: 'Samolot', section: 'Odcinek {{section}}' },
  charts: {
    path: {
      lambda: 'Intensywność uszkodzeń całej ścieżki i każdego odcinka',
      cumulative: 'Prawdopodobieństwo uszkodzenia całej ścieżki i każdego odcinka',
    },
    total: {
      lambda: 'Intensywność uszkodzeń samolotu i punktów o największym udziale',
      cumulative: 'Prawdopodobieństwo uszkodzenia samolotu i punktów o największym udziale',
    },
  },
};
