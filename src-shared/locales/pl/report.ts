import type * as en from '../en/report';
import type { Translated } from '../translated';
import { life } from './report-life';

export const report: Translated<typeof en.report> = {
  title: 'Ocena ryzyka zmęczeniowego',
  noAircraftType: 'Nie podano typu samolotu',
  date: 'Data',
  timestamp: '{{date}}, {{time}} UTC',
  computedWith: 'Program obliczeniowy',
  versions: 'Longeron {{product}}, moduł obliczeniowy {{engine}}',
  footer: '{{versions}} · {{date}}',
  page: 'Strona {{page}} z {{pages}}',
  figure: 'Rysunek',
  table: 'Tabela',
  empty: 'Projekt nie ma punktów kontrolnych.',
  none: 'brak',
  amount: '{{value, exact}}\u00a0{{unit}}',
  hours: '{{value, exact}}\u00a0h',
  flightLength: '{{hours, exact}}\u00a0h ({{minutes, number}}\u00a0min)',
  quantity: 'Wielkość',
  lambdaPerHour: 'Intensywność uszkodzeń λ, na godzinę',
  columns: { time: 'Czas (h)', size: 'Długość', probability: 'Prawdopodobieństwo', level: 'Poziom λ' },
  summary: {
    title: 'Podsumowanie',
    caption: 'Ocena każdego odcinka według największej wartości każdej wielkości w okresie jego resursu.',
    noLimit: 'brak w okresie resursu',
    perHour: '{{value, risk}} na godzinę',
    illustrative: 'Dane poglądowe',
    synthetic: 'Dane syntetyczne',
    stale: 'Dane nieaktualne',
    ownCriteria: 'Ma własne kryteria',
    warnings_one: '{{count}} ostrzeżenie',
    warnings_few: '{{count}} ostrzeżenia',
    warnings_many: '{{count}} ostrzeżeń',
    warnings_other: '{{count}} ostrzeżeń',
    key: 'SFPOF to prawdopodobieństwo uszkodzenia w jednym locie, a F to prawdopodobieństwo uszkodzenia do danej chwili.',
    lincolnF:
      'W metodzie Lincolna F liczy pęknięty element ponownie w każdym locie: nie jest odsetkiem uszkodzonych miejsc, który podaje metoda warunkowa.',
  },
  flagged: {
    title: 'Nie wszystkie dane wejściowe pochodzą z pomiarów',
    input: '{{input}}: dane {{status}}',
    text: 'Dane poglądowe i syntetyczne nie są wynikami pomiarów. Oparty na nich wynik ilustruje metodę i nie mówi nic o rzeczywistym samolocie.',
  },
  stale: {
    title: 'Nieaktualne dane wejściowe',
    line: '{{title}}: użyto wcześniejszych wartości dopasowania „{{fit}}”, którego dane lub ustawienia później się zmieniły.',
  },
  incomplete: {
    label: 'Nie obliczono',
    text: 'Tego przypadku nie udało się obliczyć, więc nie ma on wyniku. Stwierdzone braki:',
  },
  criteria: {
    caption: 'Kryteria projektu.',
    range: 'Wartość',
    below: 'poniżej {{limit, limit}}',
    between: 'od {{from, limit}}, poniżej {{to, limit}}',
    atLeast: '{{limit, limit}} lub więcej',
    upTo: 'do {{limit, limit}} włącznie',
    aboveUpTo: 'powyżej {{from, limit}}, do {{to, limit}} włącznie',
    above: 'powyżej {{limit, limit}}',
    inspect: 'należy rozważyć przegląd',
    note: 'Ocena podaje pierwszą chwilę osiągnięcia którejkolwiek granicy, zaokrągloną w dół, i ma kolor najgorszego kryterium. Poziom D uznaje się za graniczny, a wyższy poziom lub F powyżej granicy za niedopuszczalne. Przy każdym odcinku wymieniono zastosowane do niego granice.',
    scopes: {
      location: 'Granice dla jednego lotu dotyczą każdego miejsca z osobna, niezależnie od liczby podobnych miejsc.',
      'control-point': 'Granice dla jednego lotu dotyczą każdego punktu kontrolnego wraz ze wszystkimi jego miejscami.',
      aircraft:
        'Granice dla jednego lotu dotyczą samolotu. Dzieli się je równo między uwzględniane punkty kontrolne, a w każdym z nich między jego miejsca.',
    },
    unfinished: 'Kryteria projektu są niekompletne. Oceniono tylko przypadki, które mają własne kryteria.',
  },
  verdict: {
    title: 'Ocena',
    aboveLimit: 'powyżej granicy',
    withinLimit: 'w normie',
  },
  crossings: {
    limit: 'Granica',
    beyond: 'Po przekroczeniu',
    time: 'Osiągnięta przy (h)',
  },
  life,
  inputs: {
    title: 'Dane wejściowe',
    points: 'Punkty',
    thinned:
      'Wydrukowano równomiernie wybrane punkty tabeli: {{shown, exact}} z {{total, exact}}. W obliczeniach użyto wszystkich.',
    pointRange: '{{name}}: punkty od {{from, exact}} do {{to, exact}}.',
    dataset: 'Zbiór danych',
    status: 'Status',
    file: 'Plik',
    hash: 'SHA-256 {{digits}}',
    fit: 'Dopasowanie',
    flightFit: 'Przyjęto z dopasowania',
    fates: {
      outdated: 'dopasowanie później się zmieniło',
      edited: 'później zmieniono ręcznie',
      deleted: 'dopasowanie później usunięto',
    },
    source: 'Źródło: {{note}}',
    noSource: 'nie podano',
    byRule: 'według reguły podanej w opisie metody',
    asInitial: 'jak wada początkowa',
    extension: 'Ekstrapolacja',
    rate: 'a₀ exp(bt), b\u00a0=\u00a0{{rate, number}}\u00a0/h',
    fitted_one: 'dopasowana do pierwszego punktu',
    fitted_few: 'dopasowana do pierwszych {{count}} punktów',
    fitted_many: 'dopasowana do pierwszych {{count}} punktów',
    fitted_other: 'dopasowana do pierwszych {{count}} punktów',
    podName: 'POD {{number}}',
    podTitle: 'Prawdopodobieństwo wykrycia, POD {{number}}',
  },
  results: {
    title: 'Wyniki',
    lambda: 'Chwilowa intensywność uszkodzeń λ i jej dwa składniki na tle poziomów.',
    sfpof: 'Prawdopodobieństwo uszkodzenia w jednym locie na tle jego granic.',
    cumulative: 'Prawdopodobieństwo uszkodzenia F na tle jego granicy.',
    size: '{{size, number}}\u00a0{{unit}}',
    numericalError: 'Błąd numeryczny',
    error: '{{error}} (oszacowanie największego błędu względnego)',
    schemeError: '{{error}} (oszacowanie największego błędu względnego kwadratury, bez błędu samego schematu)',
    inspections:
      'Skutki poszczególnych przeglądów. Udział napraw odnosi się do miejsc nieuszkodzonych, czyli w metodzie Lincolna tych poniżej długości krytycznej.',
    found: 'Udział napraw',
    before: 'SFPOF przed',
    after: 'SFPOF po',
    given: 'Ryzyko w zadanych chwilach. Dla chwili przeglądu podano wartość tuż przed nim.',
    thinned:
      'Ryzyko w wybranych chwilach ({{shown}} z {{count}} obliczonych). Dla chwili przeglądu podano wartość tuż przed nim.',
  },
  fits: {
    caption: 'Dopasowania, które przekształcają rekordy w dane wejściowe.',
    column: 'kolumna „{{column}}”',
    columnIn: 'kolumna „{{column}}” ({{unit}})',
    parameters: 'Wyniki.',
    parametersAndGoodness: 'Dopasowane parametry (pogrubione) i jakość dopasowania.',
    common:
      'Dopasowanie pomija tylko te wiersze, w których brakuje potrzebnej mu wartości. Przedziały ufności są dwustronne, na poziomie 90 %. W metodzie największej wiarygodności są to przedziały Walda, zbyt wąskie dla bardzo małej próby. Dane naniesiono w połowie wysokości skoków estymatora Kaplana–Meiera, a liczne dane przerzedzono.',
    methods: {
      normal:
        'Średnia z próby i odchylenie standardowe z dzielnikiem n − 1. Dla średniej podano przedział Studenta i przedział dla dużej próby, a dla odchylenia standardowego przedział χ².',
      weibull:
        'Rozkład Weibulla dopasowany metodą największej wiarygodności. Długość cenzurowaną traktuje się jako dolne ograniczenie.',
      lognormal:
        'Rozkład logarytmiczno-normalny dopasowany metodą największej wiarygodności. Długość cenzurowaną traktuje się jako dolne ograniczenie.',
      gumbel:
        'Rozkład Gumbela dopasowany metodą największej wiarygodności. Dla wartości nieprzekraczających progu uwzględnia się tylko to, że go nie przekraczają.',
      'peak-stress':
        'Funkcję przejścia od przeciążenia do naprężenia z tensometru dopasowuje się do lotów badawczych metodą najmniejszych kwadratów; gdy ich brak, naprężenie jest proporcjonalne do przeciążenia. Funkcję skaluje się tak, aby dla n_z = 1 dawała naprężenie z modelu MES, i stosuje do każdego zarejestrowanego lotu. Rozkład Gumbela dopasowuje się metodą największej wiarygodności, przy czym dla lotów nieprzekraczających progu uwzględnia się tylko to, że go nie przekraczają. Przedziały ufności nie obejmują niepewności funkcji przejścia.',
      'pod-hit-miss':
        'Regresja probitowa wykryć i pominięć względem logarytmu długości. a90 to długość pęknięcia wykrywanego w dziewięciu przypadkach na dziesięć, a a90/95 to jej jednostronna 95-procentowa granica ufności z wiarygodności profilowej.',
      'pod-signal':
        'Sygnał lub jego logarytm jest równy b₀ + b₁ ln a z rozrzutem normalnym τ; model dopasowuje się metodą największej wiarygodności, z cenzurowaniem na poziomie szumu i nasycenia (MIL-HDBK-1823A). Pęknięcie zostaje wykryte, gdy jego sygnał przekracza próg. a90/95 to jednostronna 95-procentowa granica ufności Walda.',
      'initial-flaw':
        'Każde wykryte pęknięcie cofa się wzdłuż krzywej propagacji do chwili 0, a do otrzymanych długości dopasowuje się rozkład metodą największej wiarygodności. Przegląd, w którym niczego nie wykryto, oznacza długość nie większą od progu wykrywalności, cofniętego w ten sam sposób.',
      'growth-rate':
        'Prędkość Q każdej próbki to nachylenie prostej regresji ln a względem czasu. Wynikiem są średnia i odchylenie standardowe ln Q.',
      'growth-curve':
        'Cykle historii naprężeń zlicza się metodą rainflow (ASTM E1049), a historia się powtarza. Przyrosty wynikające z prawa propagacji sumuje się po jej cyklach wzdłuż krzywej K/σ. Nie uwzględnia się opóźnienia po przeciążeniach ani ściskającej części cyklu.',
    },
  },
  messages: {
    title: 'Komunikaty',
    none: 'Podczas obliczeń nie zgłoszono komunikatów.',
    level: 'Rodzaj',
    input: 'Dane wejściowe',
    text: 'Komunikat',
  },
  method: {
    model:
      'Pęknięcie o losowej długości początkowej a rośnie według jednej krzywej. Konstrukcja ulega uszkodzeniu, gdy pęknięcie osiąga długość krytyczną (z intensywnością λ₁) albo gdy maksymalne naprężenie w locie przekracza odporność na kruche pękanie k podzieloną przez g(a) = K/σ (z intensywnością λ₂). Chwilowa intensywność uszkodzeń λ jest ich sumą, a prawdopodobieństwo uszkodzenia w jednym locie jest iloczynem λ i średniej długości lotu, nie większym jednak niż 1. Odporność na kruche pękanie ma rozkład normalny. Maksymalne naprężenie w locie ma rozkład Gumbela o parametrach położenia B i skali\u00a0A:',
    rules:
      'Jeżeli długości krytycznej nie podano, jest nią najmniejsza długość, przy której g osiąga średnią odporność na kruche pękanie podzieloną przez B, nie większa jednak niż ostatnia długość w tabeli propagacji lub w tabeli K/σ. Poniżej pierwszego punktu krzywą propagacji przedłuża się dopasowaną funkcją wykładniczą, a funkcję g proporcjonalnie do √a.\n\nPrzegląd wykrywa pęknięcie z prawdopodobieństwem równym iloczynowi prawdopodobieństwa jego wykonania i prawdopodobieństwa wykrycia pęknięcia o danej długości. Wykryte pęknięcie zastępuje się wadą po naprawie, w materiale o na nowo losowanej odporności na kruche pękanie. Ryzyko mniejsze niż 10⁻²⁸ zapisuje się jako ≤\u00a010⁻²⁸.',
    lincoln:
      'F₁ to prawdopodobieństwo, że pęknięcie osiągnęło długość krytyczną. Intensywność λ₂ to prawdopodobieństwo zniszczenia w jednym locie elementu z krótszym pęknięciem, scałkowane z gęstościami f długości pęknięcia (A) i odporności na kruche pękanie (K) oraz podzielone przez średnią długość lotu (t z kreską). Obejmuje ona także pęknięcia, przy których element zostałby zniszczony już przez wcześniejsze obciążenie. Całki oblicza się kwadraturą deterministyczną.',
    conditional:
      'Intensywności dotyczą miejsc, które dotąd nie uległy uszkodzeniu: λ₁ to ich strumień przez długość krytyczną, λ₂ to ich średnia z podanej niżej intensywności h, a F to udział miejsc uszkodzonych. W chwili początkowej i tuż po przeglądzie intensywności uśrednia się po następnym locie. Pęknięcie o wieku τ w materiale o odporności k powoduje zniszczenie z intensywnością',
    astrass:
      'Schemat numeryczny opublikowany w pracy Woch dla równań Lincolna. F₁ interpoluje się wielomianami lokalnymi i różniczkuje numerycznie, a po odporności na kruche pękanie całkuje się metodą trapezów w zakresie czterech odchyleń standardowych po obu stronach średniej. Wartość ujemną zastępuje się poprzednią poprawną wartością powiększoną o 10⁻²⁸ i odnotowuje w komunikatach. Publikacja nie podaje długości kroków: użyte wartości wymieniono w danych wejściowych, a wyniki mogą się różnić od wyników programu AStRAss.',
  },
};
