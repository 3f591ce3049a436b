import type * as en from '../../../../src-engine/tracking/texts';
import type { Translated } from '../../translated';

export const trackingTexts: Translated<typeof en.trackingTexts> = {
  'astrass-has-no-fleet':
    'Schemat AStRAss zna tylko nominalną eksploatację, więc nie może śledzić floty. Użyj metody Lincolna lub warunkowej.',
  'tail-tracked-twice': 'Numer boczny „{{tail}}” występuje dwa razy. Podaj każdy samolot raz, z całą jego historią.',
  'no-such-location':
    'Nie ma miejsca nr {{location}}: liczba miejsc punktu kontrolnego to {{locations}}. Popraw numer albo zwiększ liczbę miejsc.',
  'location-cracked-twice':
    'Ten przegląd ma dwa pęknięcia w miejscu nr {{location}}. Podaj dla każdego osobne miejsce albo zostaw tylko większe.',
  'tail-clear-is-impossible':
    'Samolot {{tail}}: według modelu przegląd przy {{time, exact}} h nie mógł zakończyć się bez wykrycia, bo każde pęknięcie zostałoby wtedy wykryte. Sprawdź POD, prawdopodobieństwo przeglądu i tabelę propagacji.',
  'tail-finding-is-impossible':
    'Samolot {{tail}}: według modelu pęknięcie wykryte przy {{time, exact}} h jest niemożliwe. Sprawdź jego długość, POD, wady i tabelę propagacji.',
  'tail-survival-is-impossible':
    'Samolot {{tail}}: według modelu przetrwanie do {{time, exact}} h jest niemożliwe. Sprawdź nalot, wcześniejsze zdarzenia i tabelę propagacji.',
  'tail-clear-is-unlikely':
    'Samolot {{tail}}: według modelu szansa, że przegląd przy {{time, exact}} h niczego nie wykryje, wynosi tylko {{chance, number}}. Sprawdź POD i tabelę propagacji.',
  'tail-finding-is-unlikely':
    'Samolot {{tail}}: według modelu szansa na pęknięcie takie jak wykryte przy {{time, exact}} h wynosi tylko {{chance, number}}. Model może zaniżać ryzyko: sprawdź długość, wady, tabelę propagacji i użytkowanie.',
  'tail-survival-is-unlikely':
    'Samolot {{tail}}: według modelu szansa przetrwania do {{time, exact}} h wynosi tylko {{chance, number}}. Sprawdź nalot i tabelę propagacji.',
  'tail-finding-beyond-critical':
    'Samolot {{tail}}: pęknięcie {{size, exact}} {{unit}} wykryte przy {{time, exact}} h przekracza długość krytyczną, {{criticalSize, number}} {{unit}}. Model może je uznać tylko za mniejsze, zmierzone z nadmiarem. Sprawdź jednostkę i długość krytyczną.',
  'tail-beyond-life':
    'Samolot {{tail}} ma nalot {{flown, exact}} h, więc jego następny lot wykracza poza resurs. Nie szuka się dla niego godziny osiągnięcia limitu.',
  'records-share-no-speed':
    'Żadna wspólna prędkość propagacji nie wyjaśnia historii wszystkich samolotów. Sprawdź wykrycia i naloty albo podaj rozrzut propagacji.',
  'findings-read-as-speed':
    'Wykrycia przypisano wyłącznie prędkości propagacji, co jest ostrożnym założeniem na przyszłość. Mogłyby je wyjaśnić także większe wady początkowe lub gorsza POD, a samolotu utraconego wskutek pęknięcia nie ma w historii.',
  'findings-conflict':
    'Wykryte pęknięcia: {{observed}}, wobec oczekiwanych {{expected, number}}. Szansa na taką liczbę wynosi tylko {{probability, number}}, lecz bez niepewności propagacji flota niczego się z nich nie uczy, a ryzyko może być zaniżone. Podaj niepewność propagacji; 0,25 to ocena ekspercka na początek.',
  'speed-conflict':
    'Historia wskazuje prędkość propagacji równą {{median, number}} prędkości z tabeli; odległość od prognozy w odchyleniach standardowych: {{sds, number}}. Niepewność propagacji hamuje to oszacowanie: sprawdź tabelę propagacji, wady i POD albo ją zwiększ.',
  'point-events-unused':
    'Własne przeglądy, plan, użytkowanie, modyfikacje i nalot punktu nie są używane: każdy samolot ma tylko te, które sam wymienia.',
};
