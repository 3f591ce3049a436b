import type { fleetProgrammeTexts as englishFleetProgramme } from '../../../../src-engine/studies/fleet-programme/texts';
import type { parisTexts as englishParis } from '../../../../src-engine/studies/paris-life/texts';
import type { replacementTexts as englishReplacement } from '../../../../src-engine/studies/replacement/texts';
import type { fleetTexts as englishFleet } from '../../../../src-engine/fleet/texts';
import type { Translated } from '../../translated';

export const parisTexts: Translated<typeof englishParis> = {
  'paris-empty-spectrum':
    'Widmo jest puste. Podaj co najmniej jeden poziom z zakresem naprężeń i liczbą cykli większymi od 0.',
  'paris-two-spectra': 'Widmo jest zliczane z historii naprężeń. Usuń te poziomy albo historię.',
  'paris-limit-too-small': 'Długość graniczna musi być większa od początkowej ({{initialSize, exact}}).',
  'paris-too-fast':
    'Pęknięcie osiąga długość graniczną w ciągu jednego cyklu. Sprawdź C: jest to przyrost na cykl w m dla K w MPa√m albo w calach dla ksi√in.',
  'paris-too-slow': 'Pęknięcie osiąga długość graniczną dopiero po ponad 10¹² h. Sprawdź C, m i jednostkę naprężeń.',
  'paris-paper-unsafe':
    'Przy trwałości według publikacji ryzyko pierwszego przekroczenia wynosi {{risk, number}}, a nie {{allowed, number}}. Wariancja z publikacji nie uwzględnia tego, że dłuższe pęknięcie rośnie szybciej.',
  'paris-loads-only':
    'Obie trwałości uwzględniają tylko rozrzut obciążeń. Rozrzut właściwości materiału i długości początkowej jest zwykle znacznie większy.',
  'paris-few-cycles':
    'Liczba cykli uszkadzających, które składają się na trwałość, to tylko około {{cycles, number}}. Oba modele wymagają wielu cykli, więc małe wartości ryzyka są jedynie przybliżone.',
  'paris-mass-short':
    'Ryzyko według publikacji nigdy nie przekracza {{mass, number}}, więc jej gęstość trwałości nie jest właściwą gęstością prawdopodobieństwa.',
  'paris-past-peak':
    'Po {{from, hours}} h ryzyko według wzoru z publikacji zaczyna maleć. Od tej chwili przyjmuje się jego wartość maksymalną, a gęstość wynosi 0.',
  'paris-past-blow-up':
    'Średnia długość pęknięcia rośnie do nieskończoności przy {{from, hours}} h. Dla późniejszych chwil długość nie jest określona.',
  'paris-no-size-density':
    'Przy {{at, number}} h długość pęknięcia nie ma gęstości: przy 0 h jest znana dokładnie, a za asymptotą krzywej jest nieograniczona. Wybierz inną chwilę.',
};

export const fleetProgrammeTexts: Translated<typeof englishFleetProgramme> = {
  'fleet-two-models':
    'Przy normalnym rozkładzie trwałości nie stosuje się krzywej propagacji. Usuń tę pozycję albo rozkład normalny trwałości.',
  'fleet-redesign':
    'Nawet największa liczba przeglądów ({{most}}) nie utrzymuje {{allowed, number}}: prawdopodobieństwo wynosi wtedy {{probability, number}}. Element wymaga przeprojektowania, czulszej metody badań albo większej liczby przeglądów.',
  'fleet-not-monotonic':
    'Przy liczbie przeglądów {{fewer}} prawdopodobieństwo również okazuje się dopuszczalne, ale przy {{failing}} już nie. Program nie powinien opierać się na takim zbiegu terminów.',
  'fleet-never-detectable':
    'Ten przegląd nie wykrywa większości pęknięć nawet o długości krytycznej. Sprawdź jednostkę jego długości pęknięć.',
  'fleet-minimax-redesign':
    'Gdy prędkość propagacji jest znana tylko z prób, największa liczba przeglądów ({{most}}) nie wystarcza: program minimaksowy oznacza przeprojektowanie.',
  'fleet-minimax-none':
    'Żadne prawdopodobieństwo projektowe, aż do {{least, number}}, nie zapewnia wartości dopuszczalnej przy każdej rzeczywistej prędkości propagacji.',
  'fleet-equal-risk-worse':
    'Odstępy o równym ryzyku dają tu gorszy wynik niż odstępy równe: zagęszczają się tam, gdzie kończy się większość trwałości, a wczesnym pęknięciom, które decydują o losie floty, zostawiają długi pierwszy odstęp.',
  'fleet-minimax-equal': 'Program minimaksowy ma równe odstępy, niezależnie od wybranego harmonogramu.',
  'fleet-negative-lives':
    'Rozkład normalny przypisuje części samolotów (udział {{share, number}}) trwałość mniejszą od 0. Przyjmuje się, że ulegają one uszkodzeniu w chwili wejścia do eksploatacji.',
};

export const fleetTexts: Translated<typeof englishFleet> = {
  'not-a-date': 'Podaj datę w postaci rok-miesiąc-dzień, np. 2026-01-31.',
  'no-aircraft': 'W tabeli nie ma samolotów. Podaj wiersz dla każdego numeru bocznego.',
  'too-many-aircraft': 'Liczba wierszy tabeli wynosi {{rows}}, a flota może ich mieć najwyżej {{limit}}.',
  'column-used-twice': 'Kolumnę „{{column}}” wybrano dla dwóch wielkości. Wybierz inną.',
  'tail-cell-empty': 'Wiersz {{row}}, kolumna „{{column}}”: komórka jest pusta. Uzupełnij ją albo usuń wiersz.',
  'tail-cell-not-a-number': 'Wiersz {{row}}, kolumna „{{column}}”: „{{found}}” nie jest liczbą. Popraw tę wartość.',
  'tail-cell-out-of-range':
    'Wiersz {{row}}, kolumna „{{column}}”: wartość {{found, exact}} jest poza wymaganym zakresem od {{least, exact}} do {{most, exact}}.',
  'tail-repeated':
    'Wiersz {{row}}: numer boczny „{{found}}” występuje także w wierszu {{first}}. Podaj każdy samolot tylko raz.',
  'severity-not-chosen': 'Żadna kolumna nie podaje intensywności użytkowania, więc dla każdego samolotu przyjęto 1.',
  'severity-assumed': 'Samoloty bez podanej intensywności użytkowania, dla których przyjęto 1: {{rows}}.',
  'plan-not-credited':
    'Plan nie został przyjęty. Jego granica i terminy wskazują, kiedy wypada przegląd, ale żaden planowany przegląd nie obniża ryzyka ani nie jest liczony w prognozie.',
  'record-not-shared':
    'Jego nalot i wyniki przeglądów dotyczą jednego samolotu, więc dla floty je pominięto. Przeglądy liczą się z nieznanym wynikiem.',
  'modifications-credited':
    'Jego modyfikacje uznano za wykonane na każdym samolocie przy podanym nalocie. Nie ma ich wśród wymaganych prac.',
  'usage-shared':
    'Każdy samolot przechodzi jego okresy użytkowania przy tym samym nalocie, a ich intensywność mnoży się przez intensywność samolotu.',
  'astrass-taken-as-lincoln': 'Schemat AStRAss służy tylko do porównań, więc dla floty zastosowano tu metodę Lincolna.',
};

export const replacementTexts: Translated<typeof englishReplacement> = {
  'replacement-uneven-step':
    'Resurs {{serviceLife, exact}} h nie jest wielokrotnością kroku {{step, exact}} h. Podaj inny krok: przy {{mend, exact}} h liczba stanów wynosi {{states, exact}}.',
  'replacement-many-states':
    'Przy tym kroku liczba stanów wynosi {{states, exact}}, a limit to {{limit, exact}}. Podaj krok nie mniejszy niż {{step, exact}} h.',
  'replacement-few-states': 'Potrzebne są co najmniej dwa stany. Podaj krok nie większy niż {{step, exact}} h.',
  'replacement-no-policy':
    'Żadna strategia nie zapewnia dopuszczalnej intensywności uszkodzeń {{allowed, number}} na godzinę. Najmniejsza wynosi {{lowest, number}}, przy zakupie w stanie {{buyState}} i sprzedaży w stanie {{sellState}}.',
  'replacement-loss':
    'Nawet najlepsza strategia przynosi stratę {{loss, number}} na krok. Sprawdź, czy przychód i koszty są w tej samej jednostce i czy przychód dotyczy jednego kroku.',
  'replacement-allowed-loss':
    'Najlepsza strategia zapewniająca dopuszczalną intensywność uszkodzeń przynosi stratę {{loss, number}} na krok.',
  'replacement-negative-lives':
    'W rozkładzie normalnym część trwałości (udział {{share, number}}) jest mniejsza od 0. Rozkład ograniczono do trwałości dodatnich.',
};
