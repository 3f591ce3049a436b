import type * as en from '../en/life';
import type { Translated } from '../translated';

const understated =
  'W {{count, exact}} okresach, pierwszy od {{from, exact}} h, intensywność jest większa, a naprężenie maksymalne nie. Cięższe loty zwykle podnoszą oba, więc ryzyko może być zaniżone.';
const used = 'Prowadzące tu naprawy i modyfikacje: {{count}}. Po usunięciu każda poprosi o inną konfigurację.';

export const life: Translated<typeof en.life> = {
  groups: { structure: 'Konstrukcja', loads: 'Obciążenia', life: 'Przebieg służby', settings: 'Ustawienia' },
  newPart: 'Nowa część',
  asBuilt: 'Jak w nowej części',
  becomes: 'Stan po pracy',
  choose: 'Wybierz…',
  copy: 'Kopiuj z odcinka',
  flown: 'nalot {{hours}} h',
  numbered: {
    usage: 'Okres użytkowania {{number}}',
    inspections: 'Przegląd {{number}}',
    modifications: 'Modyfikacja {{number}}',
  },
  add: {
    menu: 'Dodaj zdarzenie',
    usage: 'Cięższe lub lżejsze loty',
    limit: 'Limit przeciążeń od dziś',
    inspection: 'Przyszły przegląd',
    outcome: 'Wykonany przegląd',
    repair: 'Naprawa według długości pęknięcia',
    modification: 'Modyfikacja lub nowa część',
  },
  timeline: {
    title: 'Oś czasu',
    lanes: { usage: 'Użytk.', inspections: 'Przegl.', modifications: 'Modyf.' },
    nominal: 'Nominalne',
    severity: '×{{severity, number}}',
    share: 'naprężenie {{share, percent}}',
    ownStress: 'własne naprężenie',
    clear: 'bez pęknięć',
    crack: 'pęknięcie',
    sized: 'pęknięcie {{size, number}} {{unit}}',
    now: 'Teraz, {{time, exact}} h',
    recorded: 'zapisane',
    planned: 'wyznaczone',
    proposed: 'z planu',
    caption:
      'Poniżej przebieg eksploatacji: użytkowanie jako pasy, z intensywnością po znaku ×; przeglądy jako koła, a z wykrytym pęknięciem jako trójkąty; modyfikacje jako romby. Znaki pełne to zapisy, a czas przed linią „Teraz”, jeśli ona jest, to dotychczasowy nalot.',
  },
  usage: {
    none: 'Stale nominalne',
    summary: 'Od {{from, exact}} h {{usage}}',
    periods_few: '{{count, exact}} okresy',
    periods_many: '{{count, exact}} okresów',
    periods_other: '{{count, exact}} okresu',
    add: 'Dodaj okres',
    from: 'Od, h',
    severity: 'Intensywność',
    share: 'Krotność σ',
    hint: 'Przy intensywności 1,35 pęknięcia rosną o 35 % szybciej. Krotność naprężenia σ równa 0,9 obniża maksimum każdego lotu o 10 %, jak limit przeciążeń.',
    period: 'Okres {{number}}, od {{from}} h',
    shared: 'Odcinka × krotność',
    own: 'Własne',
    ownCell: 'własne',
    understated_one:
      'Od {{from, exact}} h intensywność jest większa, a naprężenie maksymalne nie. Cięższe loty zwykle podnoszą oba, więc ryzyko może być zaniżone.',
    understated_few: understated,
    understated_many: understated,
    understated_other: understated,
  },
  outcome: {
    title: 'Wynik',
    of: 'Wynik przeglądu {{number}}',
    unknown: 'Nieznany',
    clear: 'Bez pęknięć',
    found: 'Pęknięcie',
    size: 'Zmierzona długość, {{unit}}',
    sizeOf: 'Długość wykryta w przeglądzie {{number}}, {{unit}}',
    unmeasured: 'bez pomiaru',
    recorded: '{{number}} z wynikiem',
  },
  repairs: {
    none: 'Do wady początkowej',
    summary: '{{name}} do {{size}} {{unit}}',
    add: 'Dodaj naprawę według długości',
    upTo: 'Pęknięcie do, {{unit}}',
    upToOf: 'Największe pęknięcie dla naprawy {{number}}, {{unit}}',
    targetOf: 'Stan po naprawie {{number}}',
    larger: 'Każde większe',
    any: 'Każde pęknięcie',
    remove: 'Usuń naprawę {{number}}',
    flawUnused: 'Powyższe naprawy obejmują każde pęknięcie, więc wada po naprawie nie jest używana.',
  },
  modifications: {
    summary: '{{name}} przy {{time}} h',
    add: 'Dodaj modyfikację',
    timeOf: 'Czas modyfikacji {{number}}, h',
    targetOf: 'Stan po modyfikacji {{number}}',
    cracks: 'Pęknięcia',
    cracksOf: 'Pęknięcia w modyfikacji {{number}}',
    kept: 'Zostają',
    removed: 'Usunięte',
    remove: 'Usuń modyfikację {{number}}',
  },
  configurations: {
    new: 'Nowa konfiguracja…',
    add: 'Dodaj…',
    shown: 'Konfiguracja',
    naming: { add: 'Nowa konfiguracja', rename: 'Zmień nazwę konfiguracji' },
    taken: 'Ta nazwa jest zajęta.',
    used_one: 'Prowadzi tu jedna naprawa lub modyfikacja. Po usunięciu poprosi o inną konfigurację.',
    used_few: used,
    used_many: used,
    used_other: used,
    unused: 'Nie prowadzi tu jeszcze żadna naprawa ani modyfikacja, więc niczego to nie zmienia.',
    repairs: 'Naprawy wykrytego w niej pęknięcia',
    sectionsRepairs: 'Takie jak odcinka, dopóki nie ma własnych.',
  },
  fits: { into: 'Użyj dla', section: 'Sam odcinek', configuration: 'Konfiguracja „{{name}}”' },
  help: {
    timeline:
      'Pod ryzykiem widać przebieg eksploatacji. Znaki pełne to zapisy, puste to prace wyznaczone, a kropkowane proponuje plan. Część szara to dotychczasowy nalot, z ryzykiem takim, jakie wtedy znano. Przeciągnij znak, aby wypróbować inny czas, lub kliknij go, aby czas wpisać.',
    usage:
      'Jak samolot lata od danego nalotu do następnego wiersza. Intensywność to prędkość wzrostu pęknięć względem widma krzywej propagacji: pochodzi z monitorowania obciążeń lub z obliczeń propagacji dla obu widm. Pusta komórka oznacza 1, a nie wartość z wiersza powyżej.',
    period: 'Wybierz wiersz tabeli, aby nazwać okres lub nadać mu własne naprężenie maksymalne.',
    stress:
      'Krotność mnoży położenie i skalę naprężenia maksymalnego odcinka. Jeśli loty z tego okresu zarejestrowano, nadaj mu własny rozkład: wpisany, ze zbioru danych lub z dopasowania.',
    flown:
      'Nalot, który to miejsce na pewno przetrwało, z dokumentacji samolotu. Ocena i plany dotyczą czasu po nim. Puste pole oznacza czas ostatniego przeglądu ze znanym wynikiem.',
    outcome:
      'Co wykazał przegląd, według protokołu. Tylko znany wynik aktualizuje ryzyko; bez niego przegląd naprawia to, co powinien wykryć.',
    sizingError: 'Odchylenie standardowe ln(długość zmierzona / rzeczywista), z badania metody. 0,2 to około 20 %.',
    repairs:
      'Czym staje się wykryte pęknięcie zależnie od długości, według instrukcji napraw: konfiguracją, np. rozwierconym otworem lub nakładką, albo nową częścią z wadą początkową. Bez listy staje się wadą po naprawie w tej samej konstrukcji.',
    modifications:
      'Praca wykonywana przy ustalonym nalocie, bez względu na wykrycie pęknięcia. Nowa część lub powiększenie otworu usuwa pęknięcia. Pod nakładką i po umocnieniu zgniotem zostają, i rosną dalej według tabel konfiguracji.',
    configurations:
      'Stany konstrukcji po naprawach i modyfikacjach. Każdy ma swoją wadę oraz tabele odcinka, chyba że otrzyma własne, z analizy zmienionej części.',
    flaw: 'Rozkład długości pęknięć tuż po naprawie do tej konfiguracji lub po modyfikacji, która usuwa pęknięcia. Pozostawione pęknięcia zachowują swoją długość.',
    criticalSize: 'Puste pole oznacza długość odcinka, a gdy konfiguracja ma własną tabelę, długość ze zwykłej reguły.',
    ownRepairs: 'Część raz naprawiona może pozwalać na mniej: rozwierconego otworu nie da się rozwiercić ponownie.',
  },
};
