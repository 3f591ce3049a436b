import type * as en from '../../../../src-engine/risk/life/texts';
import type { Translated } from '../../translated';

export const lifeTexts: Translated<typeof en.lifeTexts> = {
  'unknown-configuration': 'Nie ma konfiguracji o nazwie „{{name}}”. Dodaj ją albo wybierz jedną z: {{choices}}.',
  'configuration-named-twice': 'Nazwa „{{name}}” jest zajęta. Nadaj tej konfiguracji inną.',
  'repair-lacks-size': 'Podaj największe pęknięcie dla tej naprawy. Tylko ostatnia naprawa go nie ma.',
  'last-repair-has-size':
    'Ostatnia naprawa obejmuje każde większe pęknięcie, więc nie ma długości. Usuń długość albo dodaj naprawę dla większych pęknięć.',
  'repair-sizes-fall':
    'Długości napraw muszą rosnąć. Podaj wartość większą od {{previous, exact}} albo zmień kolejność napraw.',
  'usage-starts-twice':
    'Inny okres użytkowania też zaczyna się od {{from, exact}} h. Usuń jeden albo zmień jego początek.',
  'usage-has-two-stresses':
    'Ten okres użytkowania ma własne naprężenie maksymalne. Podaj albo je, albo udział naprężenia przypadku.',
  'outcome-after-flown':
    'Wynik przeglądu przy {{time, exact}} h nie może być znany przy nalocie {{flown, exact}} h. Zwiększ nalot albo usuń wynik.',
  'astrass-has-no-events':
    'Schemat AStRAss zna tylko eksploatację nominalną. Użyj metody Lincolna lub warunkowej albo usuń to pole.',
  'clear-is-impossible':
    'Według modelu przegląd przy {{time, exact}} h nie mógł zakończyć się bez wykrycia: każde pęknięcie zostałoby wtedy wykryte. Sprawdź POD, prawdopodobieństwo przeglądu i tabelę propagacji.',
  'finding-is-impossible':
    'Według modelu pęknięcie wykryte przy {{time, exact}} h jest niemożliwe: żadne z wykrywalnych w tym przeglądzie nie ma wtedy takiej długości. Sprawdź jego długość, POD, wady i tabelę propagacji.',
  'survival-is-impossible':
    'Według modelu przetrwanie do {{time, exact}} h jest niemożliwe: wszystkie miejsca ulegają wcześniej zniszczeniu. Sprawdź nalot, wcześniejsze zdarzenia i tabelę propagacji.',
  'clear-is-unlikely':
    'Według modelu szansa, że przegląd przy {{time, exact}} h niczego nie wykryje, wynosi tylko {{chance, number}}. Wynik opiera się na tym rzadkim przypadku: sprawdź POD i tabelę propagacji.',
  'finding-is-unlikely':
    'Według modelu szansa na pęknięcie takie jak wykryte przy {{time, exact}} h wynosi tylko {{chance, number}}. Model może zaniżać ryzyko: sprawdź wady, tabelę propagacji i użytkowanie oraz podaj rozrzut propagacji.',
  'survival-is-unlikely':
    'Według modelu szansa przetrwania do {{time, exact}} h wynosi tylko {{chance, number}}. Wynik opiera się na tym rzadkim przypadku: sprawdź nalot i tabelę propagacji.',
  'usage-after-life':
    'Okres użytkowania od {{time, hours}} h zaczyna się po końcu resursu, więc nie zmienia żadnej oceny.',
  'modification-after-life':
    'Modyfikacja przy {{time, hours}} h wypada po końcu resursu, więc nie zmienia żadnej oceny.',
  'configuration-unused':
    'Żadna naprawa ani modyfikacja nie prowadzi do konfiguracji „{{name}}”, więc niczego ona nie zmienia.',
  'repair-flaw-unused':
    'Wada po naprawie nie jest używana: każda naprawa przyjmuje wadę konfiguracji, do której prowadzi.',
  'inspection-credited':
    'Przegląd przy {{time, exact}} h mieści się w nalocie {{flown, exact}} h, a nie ma wyniku. Zaliczono go jako wykonany, z naprawą tego, co mógł wykryć. Podaj jego wynik albo usuń go, jeśli się nie odbył.',
  'finding-beyond-critical':
    'Pęknięcie o długości {{size, exact}} {{unit}} wykryte przy {{time, exact}} h przekracza długość krytyczną, {{criticalSize, number}} {{unit}}. Model może je uznać tylko za mniejsze, zmierzone z nadmiarem. Sprawdź jego jednostkę i długość krytyczną.',
  'suspect-repair-size':
    'Ta długość przekracza krytyczną, {{criticalSize, number}} {{unit}}, więc żadne pęknięcie nie dorasta do dalszych napraw. Sprawdź jednostkę.',
  'suspect-usage-stress':
    'Wartość modalna naprężenia maksymalnego wynosi w tym okresie {{value, number}} {{unit}}, a w przypadku {{own, number}} {{unit}}. Sprawdź jednostkę.',
  'suspect-factor': 'Mnożnik {{factor, exact}} jest tu nietypowy. Mnoży on wartość z przypadku: o 35 % więcej to 1,35.',
  'more-alike':
    'Poprzedni komunikat dotyczy też dalszych pozycji tej listy (jest ich {{more}}), aż do numeru {{last}}.',
  'severity-without-stress':
    'Od {{time, exact}} h pęknięcia rosną {{severity, exact}} raza szybciej, a naprężenie maksymalne się nie zmienia. Cięższe użytkowanie zwykle je podnosi, więc ryzyko może być zaniżone.',
};
