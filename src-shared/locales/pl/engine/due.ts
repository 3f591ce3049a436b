import type * as en from '../../../../src-engine/fleet/due-texts';
import type { Translated } from '../../translated';

export const dueTexts: Translated<typeof en.dueTexts> = {
  'due-about-point': '{{title}}: {{text}}',
  'due-no-aircraft': 'W projekcie nie ma samolotów, więc nie ma wymaganych prac. Wpisz je do dziennika samolotów.',
  'due-no-points':
    'W projekcie nie ma żadnego uwzględnianego punktu kontrolnego, więc o samolotach nie można nic powiedzieć. Dodaj go.',
  'due-point-incomplete':
    '{{title}}: dane są niepełne, więc nie wiadomo, jakie prace są tam wymagane, i żadnego samolotu nie uznano za wolny od nich. Uzupełnij dane albo wyłącz ten punkt z sum.',
  'due-point-failed':
    '{{title}}: nie udało się obliczyć ryzyka floty, więc podano tylko prace z programu i żadnego samolotu nie uznano za wolny od prac. {{text}}',
  'due-record-impossible':
    '{{title}}: z powodu wpisu z dnia {{date}} samolot {{tail}} nie ma tu obliczonego ryzyka i niczego nie wnosi do wiedzy o flocie. Podano tylko jego prace z programu. {{text}}',
  'due-evidence-impossible':
    '{{title}}: z powodu wpisu z dnia {{date}} część, z którą latał samolot {{tail}}, niczego nie wnosi do wiedzy o flocie. {{text}}',
  'due-no-hours':
    'Samolot {{tail}} nie ma nalotu, więc nie wiadomo, jakie prace są wymagane. Wpisz go do dziennika nalotu.',
  'due-hours-from-work':
    'Nalot samolotu {{tail}} jest znany tylko z wpisów prac i może być większy. Wpisz go do dziennika nalotu.',
  'due-no-rate': 'Samolot {{tail}} lata, ale jego prace nie mają dat. Podaj jego nalot roczny.',
  'due-hours-fall':
    'Samolot {{tail}}: nalot {{hours, exact}} h z dnia {{date}} jest mniejszy od wcześniejszego, {{before, exact}} h, więc go pominięto. Popraw dziennik nalotu.',
  'due-equivalent-hours-unusable':
    'Samolot {{tail}}: godziny równoważne z dnia {{date}} nie pasują do nalotu w tym okresie, więc je pominięto. Podaj godziny samego tego okresu.',
  'due-usage-unknown':
    'Samolot {{tail}}: wpis z dnia {{date}} wskazuje profil użytkowania, którego nie ma w projekcie. Wybierz inny.',
  'due-method-unknown':
    '{{title}}, samolot {{tail}}: metoda przeglądu z dnia {{date}} nie jest znana, więc ani on, ani jego wynik nie wpływa na ryzyko. Wskaż zbiór POD jako jego metodę.',
  'due-configuration-unknown':
    '{{title}}, samolot {{tail}}: modyfikacja z dnia {{date}} prowadzi do konfiguracji „{{to}}”, której ten punkt nie ma, więc ją pominięto. Popraw wpis.',
  'due-locations':
    '{{title}}, samolot {{tail}}: nie każde pęknięcie z dnia {{date}} ma własne miejsce, od 1 do {{locations}}. W każdym miejscu liczy się tylko największe. Popraw wpis.',
  'due-entries-later': 'Pominięte wpisy z datą późniejszą niż {{asOf}}: {{entries}}.',
  'due-assumed':
    'Prace, których nie zapisano, przyjęto jako wykonane na samolotach: {{tails}}. Przed podpisaniem potwierdź je albo wykreśl w dzienniku prac.',
  'due-no-outcome':
    'Przegląd bez wyniku zaliczono jako wykonany, z naprawą tego, co mógł wykryć, na samolotach: {{tails}}. Podaj jego wynik.',
  'due-stale-hours':
    'Nalot jest starszy niż {{days}} dni, a od tego czasu mógł minąć termin prac, dla samolotów: {{tails}}. Wczytaj nowszy nalot.',
  'due-severity-without-stress':
    'Intensywność przekracza 1 bez zmiany naprężenia maksymalnego dla samolotów: {{tails}}. Cięższe użytkowanie zwykle je podnosi, więc ryzyko może być zaniżone. Nazwany sposób użytkowania podaje obie wielkości.',
  'due-used-parts':
    'Używaną część zabudowano na samolotach: {{tails}}. Jej wcześniejszy nalot liczy się z intensywnością 1, w stanie fabrycznym i bez przeglądów.',
  'due-usage-unstated':
    'Dla nalotu bez podanego użytkowania przyjęto obecne użytkowanie samolotu, lecz nie łagodniejsze od nominalnego. Dotyczy: {{tails}}.',
  'due-rate-from-log': 'Nalotu rocznego nie podano, więc wzięto go z dziennika nalotu dla samolotów: {{tails}}.',
  'due-visit-too-early':
    'Obsługi wyprzedzają terminy przeglądów nawet o {{needed, exact}} h równoważnych, a zapisany przegląd zamyka tylko pozycje w granicach {{tolerance, exact}} h. Pozostałe zostałyby otwarte: zwiększ tolerancję albo zagęść siatkę obsług.',
  'due-learns-nothing':
    '{{title}}: wykryto pęknięcie, ale niepewność propagacji wynosi 0, więc flota niczego się z niego nie uczy. Podaj ją; 0,25 to wyjściowa ocena ekspercka, a nie pomiar.',
  'due-limit-unheld':
    '{{title}}: żadna znana praca nie utrzymuje granicy ryzyka na samolotach: {{tails}}. Za tą granicą podano tylko prace z programu. Dodaj przegląd lub plan, aby była znana metoda, albo zmodyfikuj część.',
  'due-plan-not-adopted':
    'Nieprzyjęty plan nie jest programem, więc jego terminy nie są wymagane. Jego granica obowiązuje, jeśli jest ostrzejsza. Przyjmij go w punktach: {{titles}}.',
  'due-rule-method-coarse':
    'Metoda z programu nie wykrywa długości wykrywalnej, więc nie zamyka pozycji z tolerancji uszkodzeń. Zapisuj metodę, która ją wykrywa, w punktach: {{titles}}.',
  'due-nominal-usage':
    'Każdy samolot lata według własnego użytkowania, a nie według okresów podanych w punktach: {{titles}}. Jeśli tamte są cięższe, wpisz je do dzienników.',
  'due-nominal-record':
    'Zapisem floty są tylko dzienniki. Pominięto nalot i wyniki przeglądów podane w punktach: {{titles}}. Każde rzeczywiste wykrycie zapisz jako pracę.',
  'due-astrass':
    'Schemat AStRAss służy tylko do porównań, więc dla floty zastosowano metodę Lincolna w punktach: {{titles}}.',
  'forecast-incomplete': 'W prognozie brakuje tego, czego nie udało się obliczyć, więc jej liczby są zaniżone.',
  'forecast-unknown-flying': 'Prognoza pomija samoloty o nieznanym nalocie lub nalocie rocznym: {{tails}}.',
  'forecast-past-life': 'Prognoza uznaje za uziemione samoloty, które osiągnęły resurs: {{tails}}.',
  'forecast-limit-unheld':
    'Nawet po wykonaniu wymaganych prac te samoloty przekraczają granicę ryzyka, której nie utrzymuje żadna znana praca: {{tails}}.',
};
