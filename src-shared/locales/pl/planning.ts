import type * as en from '../en/planning';
import type { Translated } from '../translated';

export const plan: Translated<typeof en.plan> = {
  heading: 'Plan przeglądów, jeszcze nieprzyjęty',
  notAdopted: 'plan nieprzyjęty',
  assumed_one: 'Wyniki zakładają {{count}} planowany przegląd, którego jeszcze nie przyjęto.',
  assumed_few: 'Wyniki zakładają {{count}} planowane przeglądy, których jeszcze nie przyjęto.',
  assumed_many: 'Wyniki zakładają {{count}} planowanych przeglądów, których jeszcze nie przyjęto.',
  assumed_other: 'Wyniki zakładają {{count}} planowanych przeglądów, których jeszcze nie przyjęto.',
  open: 'Pokaż plan',
  intro: 'Wyznacz terminy przeglądów, które utrzymają prawdopodobieństwo uszkodzenia w jednym locie w zadanej granicy.',
  start: 'Zaplanuj przeglądy',
  settings: 'Zmień ustawienia',
  discard: 'Odrzuć plan',
  pending: 'Plan powstanie po uzupełnieniu jego ustawień.',
  listed_one: 'Ten odcinek ma {{count, exact}} przegląd. Nowy plan zacznie się po nim.',
  listed_few: 'Ten odcinek ma {{count, exact}} przeglądy. Nowy plan zacznie się po nich.',
  listed_many: 'Ten odcinek ma {{count, exact}} przeglądów. Nowy plan zacznie się po nich.',
  listed_other: 'Ten odcinek ma {{count, exact}} przeglądu. Nowy plan zacznie się po nich.',
  noAstrass: 'Schemat AStRAss nie uwzględnia przeglądów. Aby je zaplanować, wybierz inną metodę.',
  summary: 'SFPOF do {{limit}} · nieprzyjęty',
  unrounded: 'brak',
  limit: 'Granica SFPOF',
  costs: {
    inspection: 'Koszt przeglądu',
    repair: 'Koszt naprawy',
    failure: 'Koszt uszkodzenia',
    repairTo: 'Koszt naprawy na „{{to}}”',
    newPart: 'Koszt nowego elementu',
    asRepair: 'jak naprawa',
    modification: 'Koszt modyfikacji {{number}}, na „{{to}}”',
  },
  help: {
    plan: 'Po przeglądach z listy każdy następny wypada w chwili, gdy ryzyko osiąga granicę. Do czasu przyjęcia lub odrzucenia planu zakładają go wszystkie wyniki tego odcinka.',
    limit:
      'Prawdopodobieństwo uszkodzenia w jednym locie, którego plan nie może przekroczyć. Dotyczy tego, co granica w kryteriach: każdego miejsca, punktu kontrolnego albo statku powietrznego. Początkowo jest to wartość dopuszczalna z kryteriów.',
    probability: 'Prawdopodobieństwo, że planowany przegląd danego miejsca zostanie rzeczywiście wykonany.',
    step: 'Każdy planowany termin zaokrągla się w dół do wielokrotności tej wartości, np. odstępu między obsługami okresowymi.',
    minInterval:
      'Gdy przegląd daje mniej godzin niż ta wartość, przeglądy przestają być skuteczne i element trzeba wymienić.',
    costs:
      'Koszty jednego przeglądu, jednej naprawy i jednego uszkodzenia w jednym miejscu, w tej samej walucie. Podaj wszystkie trzy albo żadnego.',
  },
  holds_one: 'Jeden przegląd, przy {{first, hours}} h, utrzymuje {{limit, limit}} na lot do {{life, exact}} h.',
  holds_few:
    '{{count}} przeglądy, pierwszy przy {{first, hours}} h, utrzymują {{limit, limit}} na lot do {{life, exact}} h.',
  holds_many:
    '{{count}} przeglądów, pierwszy przy {{first, hours}} h, utrzymuje {{limit, limit}} na lot do {{life, exact}} h.',
  holds_other:
    '{{count}} przeglądów, pierwszy przy {{first, hours}} h, utrzymuje {{limit, limit}} na lot do {{life, exact}} h.',
  conditionalCumulative:
    'F według Lincolna liczy zniszczone miejsce ponownie w każdym locie. Według metody warunkowej uszkodzeniu ulega {{value, percent}} miejsc.',
  programmes: {
    title: 'Programy',
    latest: 'Każdy jak najpóźniej',
    regular: 'Stały odstęp',
    regularOf: '{{programme}}: {{pair}}.',
    timesOf: '{{programme}}: {{times}} h.',
    repeating: '{{first, hours}} h, potem co {{interval, hours}} h',
    from: 'jak najpóźniej, od {{first, hours}} h',
    none: 'bez dalszych przeglądów',
    bracketed:
      'F według Lincolna liczy zniszczone miejsce ponownie w każdym locie. W nawiasach podano wartości z metody warunkowej, która każde uszkodzenie liczy raz.',
    once: 'raz, przy {{first, hours}} h',
    noRegular: 'Żaden stały odstęp nie utrzymuje granicy przez cały resurs.',
    basis:
      'Liczby przeglądów, naprawy, F i koszty dotyczą jednego miejsca wraz z przeglądami z listy, do końca resursu lub do chwili, w której kończy się planowanie. Naprawy, F i koszty liczy się od obecnego nalotu, a koszty obejmują modyfikacje.',
    adopt: 'Przyjmij',
    adoptNamed: 'Przyjmij: {{name}}',
  },
  columns: {
    programme: 'Program',
    method: 'Metoda',
    methodAndProgramme: 'Metoda i program',
    count: 'Liczba',
    repairs: 'Oczekiwane naprawy',
    failure: 'F',
    cost: 'Oczekiwany koszt',
    heldUntil: 'Wystarcza do (h)',
  },
  series: 'Ryzyko z planowanymi, jeszcze nieprzyjętymi przeglądami',
  marks: {
    planned: 'Planowane',
    limit: 'Granica planu {{limit, limit}} na lot',
    footnote: 'zakłada nieprzyjęty plan',
  },
  takesPod: 'wartości z jego planu i przeglądów z listy',
  podTitle: 'Plan przeglądów i jego POD',
  options: {
    title: 'Metody badań',
    help: 'Techniki do porównania. Dla każdej powstaje plan z tą samą granicą, krokiem i najkrótszym odstępem, z jej własnym POD i prawdopodobieństwem oraz kosztami własnymi lub kosztami planu.',
    intro: 'Porównaj metody badań pod względem liczby przeglądów, oczekiwanych napraw i kosztu.',
    basis: 'Każdy wiersz to jeden program; „Przyjmij” wpisuje na listę właśnie ten.',
    noPlan: 'Metody badań porównuje się tylko wtedy, gdy przypadek ma plan, który określa ich granicę.',
    add: 'Dodaj metodę',
    editing: 'Edytowana metoda',
    remove: 'Usuń tę metodę',
    numbered: 'Metoda {{number}}',
    choose: 'Wybierz',
    chooseNamed: 'Wybierz: {{name}}',
    podTitle: 'Metoda badań „{{name}}” i jej POD',
  },
};

export const postponing: Translated<typeof en.postponing> = {
  hint: 'Przeciągnij lub użyj strzałek i klawisza Enter. Kliknij, aby wpisać czas.',
  preview: 'Po przesunięciu',
  moved: '{{name}}: {{from, hours}} h → {{to, hours}} h',
  sfpof: 'Maks. SFPOF {{before, risk}} → {{after, risk}}',
  cumulative: 'F {{before, risk}} → {{after, risk}}',
  passes: 'Przekracza granicę: {{crossing}}',
  stillPasses: 'Nadal przekracza granicę: {{crossing}}',
  within: 'Żadna granica nie jest przekroczona',
  keys: 'Upuszczenie lub Enter zatwierdza; Esc anuluje',
};

export const scatter: Translated<typeof en.scatter> = {
  help: 'Odchylenie standardowe logarytmu prędkości, z jaką pęknięcia w danym miejscu rosną wzdłuż krzywej propagacji. Wyznacza je dopasowanie rozrzutu propagacji.',
  certain: 'Brak: propagacja deterministyczna',
  summary: 'Odch. std. ln prędkości {{sd}}',
  sd: 'Odch. std. ln prędkości',
  effect:
    'O wczesnym ryzyku decydują nieliczne miejsca o najszybszej propagacji, więc już rozrzut 0,15 może je zwiększyć tysiąckrotnie. Pominięcie rozrzutu nie jest założeniem bezpiecznym.',
  speed: 'Prędkość względem krzywej propagacji',
  median: 'Krzywa propagacji',
  uncertainty: {
    sd: 'Niepewność propagacji, wspólna dla floty',
    summary: 'Odch. std. {{sd}}, niepewność {{shared}}',
    together: 'Łącznie (pierwiastek z sumy kwadratów)',
    effect:
      'Jak bardzo ln prędkości całej floty może odbiegać od krzywej, jako odchylenie standardowe. Tutaj dodaje się do rozrzutu, a wykrycia we flocie ją zawężają. Przy 0 flota niczego się nie uczy; 0,25 to ocena ekspercka na początek.',
  },
  locations: {
    help: 'Ile takich samych miejsc ma samolot. Wyniki odcinka dotyczą jednego z nich; suma dla samolotu obejmuje wszystkie, jako niezależne.',
    label: 'Liczba takich miejsc',
  },
};

export const crackSizes: Translated<typeof en.crackSizes> = {
  intro: 'Sprawdź, jak długie są pęknięcia w dowolnej chwili i co może wykryć każdy przegląd.',
  start: 'Pokaż długości pęknięć',
  time: 'Nalot',
  timeInHours: 'Czas (h)',
  atInspections: 'Przy przeglądach',
  bandsHint: 'Długości rozdzielające przedziały wykryć. Puste pole: wartości okrągłe.',
  chart: 'Długości pęknięć przy {{time, hours}} h',
  exceedance: 'Udział z dłuższym pęknięciem',
  at: 'Przy {{time, hours}} h',
  before: 'Przed przeglądem',
  after: 'Po przeglądzie',
  sizes: 'Długości pęknięć w miejscach nieuszkodzonych',
  hoursBefore: '{{time, hours}} h, przed przeglądem',
  hoursAfter: '{{time, hours}} h, po przeglądzie',
  median: 'Mediana',
  oneInHundred: '1 na 100',
  oneInTenThousand: '1 na 10 000',
  findings: 'Szansa wykrycia według długości',
  findingsAt: 'Szansa wykrycia według długości przy {{time, hours}} h',
  chance: 'Szansa wykrycia',
  band: 'od {{from, number}} do {{to, number}}',
  anySize: 'Dowolna długość',
  hours: '{{time, hours}} h',
};

export const latestModificationFields: Translated<typeof en.latestModificationFields> = {
  latestModifications: 'Najpóźniejszy termin modyfikacji',
};

export const latestModifications: Translated<typeof en.latestModifications> = {
  intro: 'Sprawdź, jak późno można wykonać każdą modyfikację, aby utrzymać granicę do końca resursu.',
  start: 'Wyznacz termin',
  none: 'W tym przypadku nie ma przyszłej modyfikacji. Dodaj ją, aby wyznaczyć jej najpóźniejszy termin.',
  limitHelp:
    'Prawdopodobieństwo uszkodzenia w jednym locie, którego nie wolno przekroczyć. Gdy pole jest puste, obowiązuje granica planu, a bez planu wartość dopuszczalna.',
  name: 'Na „{{to}}”, pęknięcia {{cracks}}',
  cracks: { removed: 'usunięte', kept: 'pozostają' },
  conclusions: {
    holds:
      '{{name}}: najpóźniej przy {{latest, hours}} h, aby utrzymać {{limit, limit}} na lot do {{heldUntil, exact}} h.',
    'not-needed':
      '{{name}}: zbędna, bo granica {{limit, limit}} na lot jest i bez niej utrzymana do {{heldUntil, exact}} h.',
    'too-late': '{{name}}: jest już za późno, bo ryzyko osiąga {{limit, limit}} na lot przy {{heldUntil, hours}} h.',
    'not-enough':
      '{{name}}: żaden termin nie utrzymuje {{limit, limit}} na lot do końca resursu. Najlepszy ze sprawdzonych, {{latest, hours}} h, utrzymuje granicę do {{heldUntil, hours}} h: dodaj przeglądy albo kolejną modyfikację.',
  },
  columns: {
    modification: 'Modyfikacja',
    time: 'Termin z listy (h)',
    heldAsListed: 'Z nim granica utrzymana do (h)',
    latest: 'Najpóźniej (h)',
  },
  basis:
    'Każdą przesuwa się osobno, przy przeglądach z listy i pozostałych zdarzeniach; nieprzyjętego planu nie uwzględnia się. Wcześniejszy termin nie musi wystarczyć, bo zmodyfikowany element także się starzeje.',
};
