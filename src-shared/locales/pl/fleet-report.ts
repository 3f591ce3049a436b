import type * as en from '../en/fleet-report';
import type { Translated } from '../translated';

export const fleetReport: Translated<typeof en.fleetReport> = {
  title: 'Flota',
  logs: 'Dzienniki floty',
  roster: 'Ta tabela numerów bocznych nie weszła do dzienników floty, więc jej samolotów nie oceniono.',
  asOf: 'Stan na {{date}}. Pracę uznaje się za wykonaną dopiero po wpisie do dziennika prac.',
  others: {
    overdue: 'Także PO TERMINIE: {{tails}}.',
    'due-soon': 'Bliski termin mają także: {{tails}}.',
    unknown: 'Bez oceny lub z oceną niepełną: {{tails}}.',
  },
  flagged: {
    staleHours: 'Samoloty z nalotem sprzed ponad {{days}} dni: {{number}}.',
    assumed: 'Samoloty z pracami jedynie założonymi: {{number}}.',
  },
  moreWarnings: 'Dalsze ostrzeżenia, w rozdziale o flocie: {{number}}.',
  cracked: '{{name}}, {{observed}} wobec oczekiwanych {{expected}}',
  cracks: 'Wykryte pęknięcia: {{list}}.',
  nominal: 'Reszta podsumowania dotyczy samolotu nominalnego, bez ewidencji.',
  sections: {
    status: 'Stan',
    findings: 'Wykrycia',
    forecast: 'Prognoza',
    method: 'Metoda i założenia',
    settings: 'Ustawienia',
    points: 'Punkty kontrolne',
    record: 'Ewidencja',
  },
  points: 'Śledzone punkty kontrolne',
  locationLimit: 'Granica SFPOF w jednym miejscu',
  numbered: 'Punkty kontrolne mają numery jak w części „Ustawienia”.',
  due: {
    lead: 'Pozycje po terminie lub z terminem w ciągu {{days, exact}} dni od {{date}}: {{items, exact}}.',
    none: 'W ocenionym zakresie nic nie jest po terminie i nic nie przypada w ciągu {{days, exact}} dni.',
  },
  method: {
    equivalent:
      'Każde miejsce każdego samolotu śledzi się według jego własnej ewidencji: użytkowania, wyników przeglądów, napraw i modyfikacji. Program jest wyrażony w godzinach równoważnych, w których każdą godzinę lotu waży się jej intensywnością s:',
    likelihood:
      'W każdym punkcie kontrolnym flota ma jedną wspólną niewiadomą: θ, logarytm krotności przewidywanej prędkości propagacji. Logarytm x prędkości w danym miejscu ma rozkład normalny wokół θ, z rozrzutem propagacji jako odchyleniem standardowym. Jeżeli K(x) jest prawdopodobieństwem ewidencji miejsca i przy tej prędkości, jego wiarygodność wynosi',
    posterior:
      'Przed uwzględnieniem ewidencji θ ma rozkład normalny wokół 0, z niepewnością propagacji jako odchyleniem standardowym. Po jej uwzględnieniu',
    weight:
      'Ryzyko w danym miejscu uśrednia się następnie po jego prędkości z poniższą wagą, tak aby jego własna ewidencja i każda inna liczyły się dokładnie raz:',
    expected:
      'Oczekiwana liczba pęknięć to suma, po wszystkich przeglądach ze znanym wynikiem, szans wykrycia przy przewidywanej prędkości i wcześniejszej ewidencji danego miejsca. Szansę na tyle wykryć liczy się z rozkładu Poissona.',
  },
  assumptions: {
    logged:
      'Przegląd, którego termin minął w locie, jest po terminie. Zapisany przegląd zamyka każdą pozycję programu do {{tolerance, exact}} godzin równoważnych po nim, a następny przypada nie później niż po odstępie z programu.',
    due: 'Terminem jest najwcześniejsze z: następnej otwartej pozycji programu, zaplanowanej modyfikacji, granicy ryzyka przy danej ewidencji, odstępu z tolerancji uszkodzeń, jeśli jest wiążący, oraz resursu. Terminy zaokrągla się w dół.',
    parts:
      'Wymienioną część śledzi się według jej własnego nalotu, bez zaliczania przeglądów, których nie ma w dzienniku. Ewidencja części zdjętej nadal jest uwzględniana we wnioskach.',
    first: 'Punkt kontrolny liczy się według pierwszego odcinka i najgorszego miejsca.',
    dates: 'Data zakłada, że od ostatniego wpisu nalotu samolot lata równomiernie, zgodnie ze swoim nalotem rocznym.',
    forecast:
      'Terminy wynikają z metody danego punktu kontrolnego. Prognozę zawsze liczy się metodą warunkową, ponieważ metoda Lincolna liczy pęknięty element ponownie w każdym locie.',
  },
  settings: {
    tolerance: 'Dopuszczalne wyprzedzenie przeglądu',
    equivalentHours: '{{hours, exact}} h równoważnych',
    grid: 'Siatka obsług',
    every: 'co {{hours, exact}} h',
    noGrid: 'brak',
    horizon: 'Horyzont listy terminów',
    days: '{{days, exact}} dni',
    component: 'Zespół: {{name}}',
    usage: 'Użytkowanie: {{name}}',
    usageOf: 'intensywność {{severity, exact}}; naprężenie maksymalne × {{stressShare, exact}}',
  },
  record: {
    roster: 'Samoloty i ich wpisy w dzienniku nalotu',
    usageAhead: 'Loty od teraz',
    entries: 'Wpisy nalotu',
    first: 'Pierwszy',
    last: 'Ostatni',
    yearly: 'Nalot od początku eksploatacji według ostatniego wpisu w każdym roku',
    yearlyNote: 'Skoroszyt zawiera wszystkie wpisy, z użytkowaniem i źródłem.',
    hours: 'Dziennik nalotu, z użytkowaniem w okresie poprzedzającym każdy wpis',
    equivalent: '{{equivalentHours, exact}} h równow.',
    work: 'Dziennik prac',
    programmes: 'wg\u00a0programu',
    allPoints: 'Wszystkie ({{number}})',
    pointGone: 'Usunięty punkt kontrolny',
    used: 'Część używana, {{hours, exact}} h',
    assumed: 'ZAŁOŻONA, niepotwierdzona',
    crack: 'pęknięcie {{size, exact}} {{unit}}',
    located: '{{crack}} w miejscu {{location}}',
    note: 'Uwaga',
  },
  cli: {
    tail: 'tylko ten samolot; z --out FILE.pdf: jego dokumenty',
    out: 'zapisz jako .pdf do podpisu albo jako .xlsx lub .csv',
    language: 'język tego pliku (domyślnie język raportu)',
  },
  paper: {
    dueList: 'Lista terminów, {{date}}',
    aircraft: 'Samolot {{tail}}, {{date}}',
    file: 'Samolot {{tail}}',
    save: 'Zapisz jako PDF',
    standing: 'Ważne tylko z podpisami. To nie jest wydany raport, a projekt nie przechowuje kopii.',
    basis: 'Dane wejściowe, metodę i jej założenia podaje raport.',
    hours: 'Nalot od początku eksploatacji',
    hoursOn: '{{hours, hours}} h na dzień {{date}}',
    equivalent: 'Nalot równoważny',
    ahead: '{{hoursPerYear, number}} h rocznie; użytkowanie: {{usage}}',
    timelines:
      'Każdy wykres pokazuje przyszłe ryzyko bez dalszych prac, a pod nim ewidencję zabudowanej części. Użytkowanie to pasy, z intensywnością po znaku ×; przegląd to koło, wykryte pęknięcie to trójkąt, a modyfikacja lub nowa część to romb. Pusty znak to najbliższa praca.',
    noWork: 'Nie zapisano żadnych prac.',
  },
};
