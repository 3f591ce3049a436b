import type * as en from '../en/fleet-programme';
import type { Translated } from '../translated';

export const fleetProgramme: Translated<typeof en.fleetProgramme> = {
  title: 'Program przeglądów floty',
  margin: {
    more: '{{programme}} Zakłada to, że średnia z prób jest dokładna; z uwzględnieniem jej błędu liczba przeglądów wynosi {{needed}}.',
    redesign:
      '{{programme}} Zakłada to, że średnia z prób jest dokładna; z uwzględnieniem jej błędu potrzebne jest przeprojektowanie.',
  },
  purpose: 'Jak często wykonywać przeglądy każdego samolotu, gdy jedno wykrycie ostrzega całą flotę.',
  conclusion: {
    redesign:
      'Potrzebne jest przeprojektowanie: żadna ze sprawdzonych liczb przeglądów nie ogranicza prawdopodobieństwa uszkodzenia do {{allowed, number}}.',
    none: 'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} nie wymaga przeglądów.',
    count_one:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga jednego przeglądu każdego samolotu.',
    count_few:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu.',
    count_many:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu.',
    count_other:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu.',
    times_one:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga jednego przeglądu każdego samolotu, przy {{times}} h.',
    times_few:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu, przy {{times}} h.',
    times_many:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu, przy {{times}} h.',
    times_other:
      'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu, przy {{times}} h.',
    span: 'Ograniczenie prawdopodobieństwa uszkodzenia do {{allowed, number}} wymaga {{count}} przeglądów każdego samolotu, od {{first, hours}} h do {{last, hours}} h.',
  },
  parts: { programme: 'Program', schedules: 'Harmonogramy', minimax: 'Minimaks', safeLife: 'Trwałość bezpieczna' },
  schedules: { equal: 'Równe odstępy', 'equal-risk': 'Równe ryzyko', shrinking: 'Malejące odstępy' },
  exchange: { with: 'Z wymianą informacji', without: 'Bez wymiany informacji' },
  findings: {
    schedule: {
      equal: 'Odstępy są równe i liczone według nalotu każdego samolotu.',
      'equal-risk': 'Odstępy niosą jednakowe ryzyko i są liczone według nalotu każdego samolotu.',
      shrinking: 'Po pierwszym, osobno dobranym odstępie kolejne maleją; są liczone według nalotu każdego samolotu.',
    },
    exchanged: 'Jedno wykrycie ostrzega całą flotę.',
    notExchanged: 'Wykrycie chroni tylko ten samolot, którego dotyczy.',
    inspected:
      'Prawdopodobieństwo uszkodzenia co najmniej jednego samolotu wynosi {{probability, risk}}, wobec {{bare, risk}} bez przeglądów.',
    uninspected: 'Bez przeglądów prawdopodobieństwo uszkodzenia co najmniej jednego samolotu wynosi {{bare, risk}}.',
    neitherHolds:
      'Przy równych odstępach nie wystarcza żadna liczba przeglądów do {{most}}, nawet z wymianą informacji o wykryciach.',
    onlyExchangeHolds:
      'Przy równych odstępach tylko wymiana informacji o wykryciach pozwala uniknąć przeprojektowania: liczba przeglądów wynosi wtedy {{shared}}, a bez wymiany nie wystarcza żadna liczba do {{most}}.',
    exchangeSaves_one:
      'Przy równych odstępach wymiana informacji o wykryciach zmniejsza liczbę przeglądów każdego samolotu o jeden ({{shared}} zamiast {{alone}}).',
    exchangeSaves_few:
      'Przy równych odstępach wymiana informacji o wykryciach zmniejsza liczbę przeglądów każdego samolotu o {{count}} ({{shared}} zamiast {{alone}}).',
    exchangeSaves_many:
      'Przy równych odstępach wymiana informacji o wykryciach zmniejsza liczbę przeglądów każdego samolotu o {{count}} ({{shared}} zamiast {{alone}}).',
    exchangeSaves_other:
      'Przy równych odstępach wymiana informacji o wykryciach zmniejsza liczbę przeglądów każdego samolotu o {{count}} ({{shared}} zamiast {{alone}}).',
    exchangeSavesNone: 'Przy równych odstępach wymiana informacji o wykryciach nie zmniejsza tu liczby przeglądów.',
    schedules:
      'Każdy harmonogram ma tyle przeglądów, ile potrzeba do utrzymania {{allowed, number}}. Oszczędność podano względem równych odstępów, dla jednego samolotu.',
    evenRatio:
      'Najlepszy harmonogram o malejących odstępach przesuwa tu tylko pierwszy przegląd: dalsze odstępy są równe.',
    exactMean: 'Wszystkie te wyniki zakładają, że średnia z prób jest dokładna.',
    seeMinimax:
      'Wszystkie te wyniki zakładają, że średnia z prób jest dokładna; jej niepewność uwzględnia program minimaksowy.',
    ratio: 'Po pierwszym przeglądzie stosunek każdego malejącego odstępu do poprzedniego wynosi {{ratio}}.',
    withoutMargin:
      'Średnia jest znana tylko z prób. Program zaprojektowany na {{allowed, number}} tak, jakby była dokładna, daje prawdopodobieństwo uszkodzenia do {{worst, risk}} przy najmniej korzystnej rzeczywistej średniej θ.',
    minimax_one:
      'Projektowanie na {{design}} zapewnia dopuszczalne prawdopodobieństwo dla każdego θ. Wymaga to jednego przeglądu, przy {{times}} h.',
    minimax_few:
      'Projektowanie na {{design}} zapewnia dopuszczalne prawdopodobieństwo dla każdego θ. Wymaga to {{count}} przeglądów, przy {{times}} h.',
    minimax_many:
      'Projektowanie na {{design}} zapewnia dopuszczalne prawdopodobieństwo dla każdego θ. Wymaga to {{count}} przeglądów, przy {{times}} h.',
    minimax_other:
      'Projektowanie na {{design}} zapewnia dopuszczalne prawdopodobieństwo dla każdego θ. Wymaga to {{count}} przeglądów, przy {{times}} h.',
    minimaxNone:
      'Projektowanie na {{design}} zapewnia dopuszczalne prawdopodobieństwo dla każdego θ. Nie wymaga to przeglądów.',
    minimaxRedesign:
      'Projektowanie na {{design}} zapewniłoby dopuszczalne prawdopodobieństwo dla każdego θ, ale przy średniej z prób oznacza to przeprojektowanie konstrukcji.',
    minimaxImpossible:
      'Żadne ze sprawdzonych prawdopodobieństw projektowych nie zapewnia dopuszczalnego prawdopodobieństwa dla każdego θ.',
    safeLife:
      'Bez przeglądów trwałość bezpieczna wyznaczona z prób wynosi {{life, hours}} h. Gdyby średnia była znana dokładnie, wynosiłaby {{ifKnown, hours}} h.',
  },
  tables: {
    exchange: 'Korzyść z wymiany informacji o wykryciach',
    schedules: 'Harmonogramy przy tym samym dopuszczalnym prawdopodobieństwie',
    times: 'Terminy przeglądów',
    number: 'Przegląd',
    saved: 'Oszczędność',
    redesign: 'przeprojektowanie',
  },
  captions: {
    exchange: 'p(n): prawdopodobieństwo uszkodzenia we flocie w funkcji liczby przeglądów',
    schedules: 'p(n) dla każdego harmonogramu',
    intervals: 'Odstępy w okresie eksploatacji samolotu',
    pSet: 'Zbiór p: pęknięcia prowadzące do uszkodzenia między dwoma przeglądami',
    countByTheta: 'n(p, θ): liczba przeglądów wymagana przy danej średniej',
    riskByTheta: 'v(θ): ryzyko w funkcji rzeczywistej średniej',
    worstByDesign: 'v(p): ryzyko przy najmniej korzystnej rzeczywistej średniej',
  },
  charts: {
    count: 'Liczba przeglądów n',
    probability: 'Prawdop. uszkodzenia',
    allowed: 'Dopuszczalne {{allowed, number}}',
    chosen: 'n = {{count}}',
    interval: 'Odstęp',
    toDetectable: 'Czas do pęknięcia wykrywalnego',
    toCritical: 'Czas do pęknięcia krytycznego',
    failures: 'Uszkodzenia',
    cracks: 'Możliwe',
    thetaRate: 'θ, średnia ln Q',
    thetaLife: 'θ, średni czas do pęknięcia krytycznego',
    noMargin: 'p = {{probability}}',
    minimax: 'Minimaks, p = {{probability}}',
    design: 'Prawdopodobieństwo projektowe p',
    worst: 'Maks. v względem θ',
    median: 'Mediana',
    fast: 'Najszybsze 5 %',
    slow: 'Najwolniejsze 5 %',
    lives: 'Czasy do pęknięcia wykrywalnego i krytycznego',
    share: 'Udział samolotów',
    critical: 'Krytyczne',
    detectable: 'Wykrywalne',
  },
  inputs: {
    aircraft: 'Samoloty i eksploatacja',
    aircraftCount_one: 'Jeden samolot',
    aircraftCount_few: '{{count}} samoloty',
    aircraftCount_many: '{{count}} samolotów',
    aircraftCount_other: '{{count}} samolotów',
    lifeOf: 'po {{life}} h',
    enteringEvery: 'wprowadzane co {{interval}} h',
    model: 'Model pęknięcia',
    models: {
      curve: 'Wzrost wykładniczy, długości w {{unit}}',
      normalLives: 'Rozkład normalny czasów do pęknięcia wykrywalnego i krytycznego',
    },
    crack: 'Krzywa propagacji',
    curveSummary: 'od {{from}} do {{to}} {{unit}} · ln Q {{mean}}; odch. std. {{sd}}',
    rateMean: 'Średnia ln Q',
    rateSd: 'Odch. std. ln Q',
    fromFit: 'Pobierz ln Q z dopasowania',
    noFit: 'Projekt nie ma dopasowania prędkości propagacji.',
    carriedOut: 'Przegląd jest wykonywany z prawdopodobieństwem {{probability}}',
    schedule: 'Harmonogram i wymiana informacji',
    exchange: 'Jedno wykrycie ostrzega całą flotę',
    tests: 'Próby',
    crackCount_one: 'Jedno pęknięcie z prób',
    crackCount_few: '{{count}} pęknięcia z prób',
    crackCount_many: '{{count}} pęknięć z prób',
    crackCount_other: '{{count}} pęknięć z prób',
    minimax: 'Wyznacz program minimaksowy',
    limits: 'Granice',
    assumedUnit: 'Nie podano jednostki długości, więc wyświetlono {{unit}}. Wyniki od niej nie zależą.',
  },
  help: {
    aircraft:
      'Samoloty wchodzą do eksploatacji kolejno i każdy wykorzystuje cały resurs. Przy odstępie wprowadzania równym 0 wszystkie wchodzą jednocześnie.',
    model:
      'Krzywa propagacji z prawdopodobieństwem wykrycia albo rozkład normalny czasów do pęknięcia wykrywalnego i krytycznego. Wykres pokazuje oba te czasy dla każdego z modeli.',
    crack:
      'Pęknięcie w każdym samolocie rośnie od długości początkowej jak exp(Q t), a przy długości krytycznej następuje uszkodzenie. ln Q ma rozkład normalny i jest niezależny dla różnych samolotów.',
    rate: 'θ̂, średnia ln Q z prób, przy Q wyrażonym na godzinę.',
    pod: 'Prawdopodobieństwo, że przegląd wykryje pęknięcie o danej długości.',
    normalLives:
      'Oba czasy mają wspólną zmienną standaryzowaną, więc każde pęknięcie jest wykrywalne przez jednakowy czas przed uszkodzeniem.',
    humanFactor: 'Prawdopodobieństwo, że zaplanowany przegląd w ogóle zostanie wykonany.',
    schedule:
      'Równe ryzyko oznacza jednakowe prawdopodobieństwo uszkodzenia w każdym odstępie. Malejące odstępy następują po osobno dobranym pierwszym przeglądzie i maleją w stałym stosunku. Dla dużej floty porównanie harmonogramów trwa dłużej.',
    tests:
      'Liczba pęknięć, z których wyznaczono średnią. Im jest ich mniej, tym większy zapas programu minimaksowego i krótsza trwałość bezpieczna. Dla dużej floty wyznaczenie programu minimaksowego trwa dłużej.',
    limits:
      'Dopuszczalne prawdopodobieństwo dotyczy jakiegokolwiek uszkodzenia w całej flocie w okresie jej eksploatacji. Jeśli nie zapewnia go największa liczba przeglądów, wnioskiem jest przeprojektowanie.',
  },
  method: {
    model:
      'Zastosowano model z rozdziału 3 rozprawy Tretjakovsa. Samolot k wchodzi do eksploatacji k − 1 odstępów wprowadzania po pierwszym. Jego pęknięcie rośnie jak exp(Q t), przy czym ln Q ma rozkład normalny i jest niezależny dla różnych samolotów. Zarówno przy uszkodzeniach, jak i przy wykryciach uwzględnia się tylko samoloty, które uległyby uszkodzeniu w okresie resursu. Poniższy wzór, z czynnikiem ludzkim oznaczonym literą w, określa prawdopodobieństwo, że żaden przegląd przed pierwszym uszkodzeniem we flocie nie wykryje pęknięcia; dla floty, w której żaden samolot nie uległby uszkodzeniu, przyjmuje się 0.',
    variations:
      'Oblicza się je kwadraturą, podczas gdy w rozprawie użyto symulacji. Ponieważ p(n) nie jest monotoniczne, w programie przyjmuje się najmniejsze n, od którego każde p(n) jest dopuszczalne. Bez wymiany informacji o wykryciach każdy samolot jest chroniony tylko własnymi przeglądami. Przy normalnym rozkładzie czasów pęknięcie jest wykrywalne przez stały czas przed uszkodzeniem. Harmonogram równego ryzyka daje w każdym odstępie jednakowe prawdopodobieństwo uszkodzenia; w harmonogramie o malejących odstępach pierwszy termin i stały stosunek odstępów dobiera się tak, aby p(n) było najmniejsze. Trwałość bezpieczna to najdłuższy resurs bez przeglądów, przy którym prawdopodobieństwo uszkodzenia, uśrednione po oszacowaniu średniej z prób, jest dopuszczalne.',
    minimax:
      'Rzeczywista średnia θ jest znana tylko z oszacowania na podstawie pęknięć z prób. Program minimaksowy ma równe odstępy i największe prawdopodobieństwo projektowe, które zapewnia dopuszczalne prawdopodobieństwo dla każdego θ, przy czym przeprojektowanie traktuje się jako brak uszkodzenia:',
  },
};

export const fleetProgrammeFields: Translated<typeof en.fleetProgrammeFields> = {
  aircraft: 'Liczba samolotów',
  entryInterval: 'Odstęp wprowadzania',
  logRate: 'Prędkość propagacji ln Q',
  normalLives: 'Czasy o rozkładzie normalnym',
  detectable: 'Średni czas do wykrywalnego',
  critical: 'Średni czas do krytycznego',
  inspectionProbability: 'Czynnik ludzki',
  allowedProbability: 'Dopuszczalne prawdopodobieństwo',
  maxInspections: 'Maks. liczba przeglądów',
  testCracks: 'Pęknięcia z prób',
  exchange: 'Wymiana informacji',
  schedule: 'Harmonogram',
  minimax: 'Program minimaksowy',
  compareSchedules: 'Porównaj trzy harmonogramy',
};

export const fleetProgrammeMessages: Translated<typeof en.fleetProgrammeMessages> = {
  'fleet-fit-not-per-hour':
    'Prędkość w dopasowaniu „{{fit}}” nie jest wyrażona na godzinę. Podaj w nim, ile jego jednostek czasu przypada na godzinę.',
};
