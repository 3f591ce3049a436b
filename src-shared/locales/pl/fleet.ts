import type * as en from '../en/fleet';
import type { Translated } from '../translated';

export const fleetMessages: Translated<typeof en.fleetMessages> = {
  'tails-no-points':
    'Żaden punkt kontrolny nie ma wyniku, więc nie można ocenić samolotów. Dodaj lub uzupełnij punkt kontrolny.',
  'tails-no-criteria': 'Kryteria projektu są niekompletne. Popraw je na ekranie „Projekt i kryteria”.',
  'tails-rows-unfinished':
    'Wpisy w dziennikach, które są niedokończone lub odrzucone i nie zostały tu uwzględnione: {{rows, exact}}. Dokończ je albo usuń na karcie Dzienniki.',
  'tails-not-counted': '{{title}}: pominięto w sumach, a więc i we flocie.',
  'tails-left-out':
    'Pominięto punkt „{{title}}”, ponieważ nie ma wyniku. Podane ryzyko jest zaniżone, a termin przeglądu może być wcześniejszy.',
  'tails-stale': 'Punkt „{{title}}” jest nieaktualny: używa wcześniejszych wartości dopasowania „{{fit}}”.',
  'tails-not-measured': 'Te punkty kontrolne mają dane poglądowe lub syntetyczne: {{titles}}.',
  'tails-about-point': '{{title}}: {{text}}',
  'tails-none-stored':
    'Projekt nie ma floty. Wczytaj dzienniki poleceniem „longeron log” albo podaj tabelę: --fleet FILE.',
  'tails-flag-alone': 'Opcja {{flag}} opisuje tabelę numerów bocznych. Podaj także tę tabelę: --fleet FILE.',
  'tails-column-unknown': '{{file}}: żaden nagłówek nie wskazuje kolumny „{{role}}”. Podaj ją opcją {{flag}}.',
  'tails-assumes-inspections':
    'Tabela numerów bocznych zakłada, że wykonano każdy przegląd z listy przypadający przed obecnym nalotem, więc nie pokaże pominiętego. Aby uzyskać wykaz do podpisu, wczytaj dzienniki poleceniem „longeron log” i użyj „longeron due”.',
  'tails-from-record':
    'Ryzyko, terminy i prognoza wynikają z dzienników projektu. Tylko F zakłada, że wykonano przeglądy z listy.',
  'tails-as-of-today': 'Przyjęto nalot według stanu na dziś, {{date}}. Jeśli dane są starsze, podaj --as-of.',
};

export const fleetFields: Translated<typeof en.fleetFields> = {
  tail: 'Numer boczny',
  hoursFlown: 'Nalot',
  hoursPerYear: 'Nalot roczny',
  severity: 'Intensywność użytkowania',
  asOf: 'Stan na dzień',
  years: 'Lata prognozy',
};

export const fleetFlags: Translated<typeof en.fleetFlags> = {
  tail: 'kolumna numerów bocznych',
  hoursFlown: 'kolumna nalotu',
  hoursPerYear: 'kolumna nalotu rocznego',
  severity: 'kolumna intensywności użytkowania (domyślnie 1 dla wszystkich)',
  asOf: 'dzień, na który podano nalot, np. 2026-01-31 (domyślnie dziś)',
  years: 'liczba lat prognozy (domyślnie 10)',
};

export const fleet: Translated<typeof en.fleet> = {
  title: 'Flota',
  used_one: '{{count}} flota',
  used_few: '{{count}} floty',
  used_many: '{{count}} flot',
  used_other: '{{count}} flot',
  count_one: '{{count}} samolot, stan na {{date}}',
  count_few: '{{count}} samoloty, stan na {{date}}',
  count_many: '{{count}} samolotów, stan na {{date}}',
  count_other: '{{count}} samolotów, stan na {{date}}',
  pastLimit_one: '{{count}} samolot przekroczył granicę ryzyka. Przed dalszymi lotami wymaga przeglądu.',
  pastLimit_few: '{{count}} samoloty przekroczyły granicę ryzyka. Przed dalszymi lotami wymagają przeglądu.',
  pastLimit_many: '{{count}} samolotów przekroczyło granicę ryzyka. Przed dalszymi lotami wymagają przeglądu.',
  pastLimit_other: '{{count}} samolotów przekroczyło granicę ryzyka. Przed dalszymi lotami wymagają przeglądu.',
  pastLife_one: '{{count}} samolot wyczerpał resurs {{hours, exact}} h.',
  pastLife_few: '{{count}} samoloty wyczerpały resurs {{hours, exact}} h.',
  pastLife_many: '{{count}} samolotów wyczerpało resurs {{hours, exact}} h.',
  pastLife_other: '{{count}} samolotów wyczerpało resurs {{hours, exact}} h.',
  next: 'Najbliższy termin: {{tail}}, przy {{hours, hours}} h, {{date}} ({{point}}).',
  nothingNext: 'Żaden dalszy przegląd nie ma daty przed końcem resursu.',
  columns: {
    rank: 'Lp.',
    tail: 'Nr boczny',
    hoursFlown: 'Nalot, h',
    hoursPerYear: 'h na rok',
    severity: 'Intens. użytk.',
    dueHours: 'Termin, h',
    dueDate: 'Data',
    reason: 'Powód',
    duePoint: 'Dotyczy',
    lambda: 'λ, 1/h',
    level: 'Poziom λ',
    sfpof: 'SFPOF',
    cumulative: 'F',
    governing: 'Decyduje',
    year: 'Rok',
    until: 'Do',
    flying: 'Samoloty w eksploatacji',
    hours: 'Nalot',
    findings: 'Oczekiwane wykrycia',
    failures: 'Oczekiwane uszkodzenia',
  },
  reasons: {
    'past-limit': 'Ponad SFPOF {{limit, limit}}',
    'past-life': 'Resurs wyczerpany',
    limit: 'SFPOF {{limit, limit}}',
    listed: 'Przegląd z listy',
    planned: 'Planowany przegląd',
    'service-life': 'Koniec resursu',
  },
  dates: { past: 'po terminie', idle: 'nie lata', far: 'brak' },
  assumptions: {
    points:
      'Każdy punkt kontrolny liczy się według pierwszego odcinka, tyle razy, ile ma miejsc: λ się sumuje, a 1 − F mnoży. Uwzględniono: {{points}}.',
    severity:
      'Intensywność użytkowania mnoży prędkość propagacji pęknięć w całym okresie eksploatacji. Obciążenia pozostają bez zmian.',
    past: 'Każdy przegląd z listy przypadający przed obecnym nalotem samolotu uznaje się za wykonany w podanym terminie. Nieprzyjęty plan wyznacza granicę i terminy, ale żadnego z jego przeglądów nie uznaje się za wykonany.',
    due: 'Termin samolotu to najbliższy przegląd z listy lub planowany albo wcześniejsza chwila, w której jego SFPOF w jednym miejscu osiąga część granicy przypadającą według kryteriów na to miejsce. Granicą jest granica planu, a bez planu wartość dopuszczalna. Suma dla samolotu może przekroczyć tę granicę wcześniej.',
    forecast:
      'Prognoza zakłada, że każdy samolot jest obecnie nieuszkodzony i lata tylko z przeglądami z listy, także po przekroczeniu granicy. Uszkodzenie dotyczy pierwszego odcinka i kończy eksploatację samolotu. Metoda Lincolna liczy pęknięty element ponownie w każdym locie, więc liczony nią punkt kontrolny zawyża liczbę uszkodzeń.',
    life: 'Samolot jest wycofywany przy {{hours, exact}} h, czyli najkrótszym resursie punktów kontrolnych ({{controlPoint}}), i później nie jest już liczony.',
  },
  cli: {
    run: 'Tabela numerów bocznych wymaga punktów kontrolnych: dodaj ją do projektu i użyj due lub assess --fleet.',
    fleet: 'oceń także tabelę numerów bocznych, zakładając wykonanie przeglądów; bez FILE: dzienniki projektu',
    due: 'wypisz prace wymagane na każdym samolocie według dzienników projektu',
    asOf: 'dzień wykazu, np. 2026-01-31; późniejsze wpisy są pomijane (domyślnie dziś)',
    horizon: 'ile dni naprzód sięga wykaz (domyślnie jak w projekcie albo 365)',
    grid: 'zbierz prace w obsługi przy wielokrotnościach tego nalotu',
    tolerance: 'o ile wcześniejszy przegląd zamyka pozycję (domyślnie jak w projekcie albo 50)',
    forecast: 'dodaj prognozę na kolejne lata',
    headline: 'Flota w dniu {{date}}. {{state}}',
    overdue: 'Prace po terminie',
    group: 'Tabela numerów bocznych:',
  },
};
