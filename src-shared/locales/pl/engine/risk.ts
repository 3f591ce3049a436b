import type { pathTexts as englishPath } from '../../../../src-engine/path/texts';
import type { checkTexts as englishCheck } from '../../../../src-engine/risk/check/texts';
import type * as en from '../../../../src-engine/risk/texts';
import type { Translated } from '../../translated';

const refusals = {
  'flaw-at-zero': 'Żadna wada nie ma długości 0, więc prawdopodobieństwo musi tam wynosić 0.',
  'flaw-table-too-short':
    'Podaj co najmniej dwa wiersze o różnych prawdopodobieństwach, większych od 0 i mniejszych od 1.',
  'no-growth': 'Pęknięcie nie rośnie: ostatnia długość musi być większa od pierwszej.',
  'extension-is-level':
    'Pierwsze długości są równe, więc krzywej nie można przedłużyć wstecz. Dopasuj ekstrapolację do większej długości.',
  'critical-size-beyond-table':
    'Ta wartość jest poza zakresem: {{table, term}} kończy się na {{end, exact}}. Zmniejsz wartość albo rozszerz tabelę.',
  'critical-at-zero':
    'K/σ ma wartość krytyczną ({{factor, number}}) już przy długości 0. Sprawdź jednostki K/σ, odporności na kruche pękanie i naprężenia.',
  'stress-too-narrow':
    'Rozrzut naprężenia maksymalnego jest zbyt mały wobec rozrzutu odporności na kruche pękanie, aby wykonać całkowanie. Podaj większą skalę albo odchylenie standardowe odporności równe 0.',
  'astrass-has-no-scatter':
    'Schemat AStRAss nie uwzględnia rozrzutu ani niepewności propagacji. Użyj metody Lincolna lub warunkowej albo usuń tę wartość.',
  'astrass-has-no-inspections':
    'Schemat AStRAss nie uwzględnia przeglądów. Użyj metody Lincolna lub warunkowej albo usuń przeglądy.',
};

const assumptions = {
  'locations-over-limit':
    'Ocena dotyczy jednego miejsca. Wszystkie podobne miejsca ({{locations, exact}}) osiągają łącznie {{together, risk}} na lot, przy granicy {{limit, limit}}. Aby ocenić je łącznie, odnieś granice w kryteriach do każdego punktu kontrolnego.',
  'critical-size-at-table-end':
    'Długość krytyczną, {{size, number}} {{unit}}, wyznacza miejsce, w którym kończy się {{table, term}}: K/σ nie osiąga do tej długości ilorazu średniej odporności na kruche pękanie i naprężenia modalnego, czyli {{factor, number}} {{root}}.',
  'critical-size-beyond-rule':
    'Podana długość krytyczna przekracza {{size, number}} {{unit}}, a już przy tej długości naprężenie modalne niszczy materiał o średniej odporności na kruche pękanie.',
  'growth-extrapolated':
    'Poniżej {{size, number}} {{unit}} krzywą propagacji ekstrapoluje się jako a₀·exp(bt), przy b = {{rate, number}} na godzinę, wyznaczonym z jej pierwszych punktów ({{points}}). W tym zakresie leży {{percent, number}} % wad początkowych.',
  'geometry-extrapolated': 'Poniżej {{size, number}} {{unit}} K/σ ekstrapoluje się proporcjonalnie do √a.',
  'flaw-table-extended':
    'W chwilach wyników od {{first, hours}} h do {{time, hours}} h większość ryzyka pochodzi od wad spoza zakresu tabeli (od {{from, number}} do {{to, number}} {{unit}}), gdzie przedłuża się ją na siatce Weibulla.',
  'flaw-rows-unplottable':
    'Wierszy o prawdopodobieństwie 0 lub 1 nie można nanieść na siatkę Weibulla. W ich miejsce przedłuża się sąsiedni fragment wykresu.',
  'born-critical':
    'Część tych wad (udział {{share, number}}) od początku przekracza długość krytyczną i powoduje natychmiastowe uszkodzenie.',
  'toughness-truncated':
    'Rozkład normalny odporności na kruche pękanie jest ucięty w 0, co usuwa udział {{share, number}}. Na początku eksploatacji o ryzyku może decydować jego dolny ogon, leżący znacznie poniżej wyników wszystkich próbek.',
  'pod-table-starts-late': 'Tabela POD zaczyna się od {{size, number}} {{unit}}. Mniejsze pęknięcia nie są wykrywane.',
  'inspection-after-life': 'Przegląd przy {{time, hours}} h wypada po końcu resursu, więc nie zmienia żadnej oceny.',
  inexact: 'Szacowany błąd numeryczny wynosi {{percent, number}} %, czyli więcej niż zwykłe {{usual, number}} %.',
  'inspections-coincide':
    'Przy {{time, exact}} h na liście jest więcej niż jeden przegląd. Każdy liczy się jako niezależna szansa wykrycia pęknięcia, co obniża ryzyko. Jeśli to jeden przegląd, wpisz go raz.',
  'growth-starts-flat':
    'Początek tabeli propagacji jest niemal płaski i to on decyduje o ocenie: nachylenie ekstrapolacji wstecz to 1/{{ratio}} nachylenia następnego fragmentu. Przy nachyleniu tego fragmentu poniżej {{size, number}} {{unit}} ocena jest gorsza, a granica zostaje osiągnięta przy {{time, hours}} h. Sprawdź pierwsze wiersze albo dopasuj ekstrapolację do większej długości.',
  'cumulative-overstates':
    'Do {{time, hours}} h F według Lincolna przekracza 0,999, ale metoda ta liczy zniszczone miejsce ponownie w każdym locie. Według metody warunkowej uszkodzeniu ulega do tego czasu {{percent, number}} % miejsc.',
  'cumulative-saturated':
    'Do {{time, hours}} h F według Lincolna przekracza 0,999. Metoda ta liczy zniszczone miejsce ponownie w każdym locie, więc F nie jest udziałem uszkodzonych miejsc.',
  'all-failed':
    'Do {{time, hours}} h uszkodzeniu ulega ponad 99,9 % miejsc. Późniejsze intensywności dotyczą nielicznych pozostałych.',
};

const plans = {
  'repair-priced-twice': 'Naprawa na „{{name}}” ma już koszt. Usuń jeden z dwóch.',
  'plan-not-needed':
    'Dalsze przeglądy nie są potrzebne: ryzyko pozostaje poniżej {{limit, limit}} na lot do końca resursu.',
  'plan-end-of-life':
    'Przeglądy przestają być skuteczne: ostatni daje mniej niż {{minInterval, exact}} h. Element należy wymienić najpóźniej przy {{time, hours}} h.',
  'plan-pod-too-coarse':
    'Ten przegląd ma zbyt małą czułość, aby był skuteczny: wykrywa tylko {{percent, number}} % pęknięć o długości równej połowie krytycznej. Element należy wymienić najpóźniej przy {{time, hours}} h.',
  'plan-limit-unreachable':
    'Żaden plan nie utrzyma {{limit, limit}} na lot: ryzyko jest większe już od pierwszego lotu.',
  'plan-step-too-long':
    'Granica zostaje osiągnięta przy {{time, hours}} h, a zaokrąglenie w dół do wielokrotności {{step, exact}} h nie zostawia miejsca na wcześniejszy przegląd. Podaj krótszy krok.',
  'plan-too-long': 'Planowanie kończy się na {{most}} przeglądach, które utrzymują granicę do {{time, hours}} h.',
  'plan-passed-earlier':
    'Ryzyko osiąga {{limit, limit}} na lot przy {{time, hours}} h, przed ostatnim przeglądem z listy. Plan dodaje przeglądy dopiero po nim: przesuń lub usuń przeglądy z listy.',
  'plan-first-flight':
    'Żaden plan nie utrzyma {{limit, limit}} na lot: ryzyko jest większe w pierwszym locie po przeglądzie przy {{time, hours}} h. Sprawdź wady pozostające po naprawie.',
  'plan-only-regular':
    'Przeglądy wykonywane jak najpóźniej utrzymują {{limit, limit}} na lot tylko do {{time, hours}} h, ale stały odstęp utrzymuje tę granicę do końca resursu.',
  'plan-limit-shared':
    'Zgodnie z kryteriami granica {{limit, limit}} na lot jest wspólna dla wielu miejsc, więc na każde przypada jej 1/{{sharers}}: {{locationLimit, number}}.',
  'plan-not-regular': 'Żaden stały odstęp nie utrzymuje granicy do końca resursu.',
  'no-survivors':
    'Przy {{time, hours}} h nie pozostaje żadne nieuszkodzone miejsce, więc nie można pokazać długości pęknięć.',
};

const astrass = {
  'clamped-negative':
    '{{time, exact}} h: z obliczeń wynika, że {{quantity, term}} wynosi {{raw, number}}; zamiast tego przyjęto {{replacement, number}}.',
  'toughness-tail-cut':
    'Schemat ucina rozkład odporności na kruche pękanie przy ± 4 odch. std., przez co do {{until, hours}} h pomija rzeczywiste ryzyko: przy {{time, hours}} h λ₂ jest zaniżona (krotność: {{factor, number}}). Metoda Lincolna zachowuje ogon rozkładu.',
  'failure-table-ended':
    'Najmniejsza stablicowana wada prowadzi do uszkodzenia przy {{time, hours}} h. Później schemat utrzymuje stałe F₁, więc λ₁ jest zaniżona.',
  'astrass-settings':
    'Jest to schemat opublikowany przez Woch, z wielkościami kroków, których autorka nie podaje. Wyniki nie muszą być zgodne z jej programem.',
};

const suspects = {
  'suspect-sizes':
    'Tabela kończy się na pęknięciu o długości {{size, number}} {{unit}}. Sprawdź jednostkę: być może pomylono metry z milimetrami.',
  'suspect-table-ranges':
    'Tabela propagacji kończy się na {{growth, number}} {{unit}}, a tabela K/σ na {{geometry, number}} {{unit}}. Sprawdź, czy długości w obu są w tej samej jednostce.',
  'suspect-geometry':
    'Przy {{size, number}} {{unit}} to K/σ odpowiada β = {{beta, number}}, co jest wartością nietypową. Sprawdź, czy tabela zawiera K/σ w {{root}}, a nie β, oraz długości w {{unit}}.',
  'suspect-flaw': 'Jedna wada na sto przekracza {{size, number}} {{unit}}, co jest tu nietypowe. Sprawdź jednostkę.',
  'suspect-coarse-pod':
    'Ten przegląd nie wykrywa większości pęknięć nawet o długości krytycznej. Sprawdź jednostkę jego długości pęknięć.',
  'suspect-fine-pod':
    'Ten przegląd wykrywa większość pęknięć o długości 0,01 mm, czego nie zapewnia żadna metoda. Sprawdź jednostkę jego długości pęknięć.',
  'suspect-gumbel':
    'Skala rozkładu Gumbela ({{scale, number}}) nie jest mniejsza od położenia ({{location, number}}). Zapewne je zamieniono: położenie B to wartość modalna naprężenia maksymalnego.',
  'suspect-toughness-scatter':
    'Odchylenie standardowe przekracza jedną czwartą średniej. Sprawdź, czy ich nie zamieniono.',
  'suspect-magnitude': '{{value, number}} {{unit}} to wartość nietypowa dla płatowca. Sprawdź jednostkę.',
  'suspect-flight-length':
    'Średnia długość lotu {{hours, number}} h wygląda na podaną w minutach. Podaj ją w godzinach.',
  'mixed-units':
    'Jednostki metryczne połączono z amerykańskimi. Odporność na kruche pękanie jest odczytywana w {{toughness}}, a K/σ w {{root}}.',
};

export const riskTexts: Translated<typeof en.riskTexts> = {
  ...refusals,
  ...assumptions,
  ...plans,
  ...astrass,
  ...suspects,
};

export const riskTerms: Translated<typeof en.riskTerms> = {
  growth: 'tabela propagacji',
  geometry: 'tabela K/σ',
  F1: 'F₁',
  f1: 'gęstość rozkładu F₁',
};

export const checkTexts: Translated<typeof englishCheck> = {
  'check-disagrees':
    'Niezależne sprawdzenie nie zgadza się z metodą warunkową. Powtórz je z innym ziarnem. Jeśli niezgodność pozostanie, nie należy polegać na tym wyniku.',
};

export const pathTexts: Translated<typeof englishPath> = {
  'path-first-inspections':
    'Przeglądy uwzględnia się tylko w pierwszym odcinku. Jest to założenie po stronie bezpiecznej: pęknięcie w dalszym odcinku nigdy nie zostaje wykryte.',
  'path-inspections-ignored':
    'Odcinek {{number}} ścieżki ma własne przeglądy lub plan, które w obliczeniu ścieżki pominięto.',
  'path-astrass': 'Odcinek {{number}} ścieżki oblicza się tu metodą Lincolna, a nie według schematu AStRAss.',
  'path-beyond-life':
    'Odcinek {{number}} ścieżki oblicza się do {{horizon, exact}} h, czyli poza jego własny resurs {{life, exact}} h.',
  'path-rests-on-no-growth':
    'Ocena samej ścieżki zakłada, że pęknięcie dalszego odcinka nie rośnie, dopóki ścieżka przed nim wytrzymuje (r = 0). Jeśli wszystkie rosną od pierwszego lotu (r = 1), wartość graniczna zostaje osiągnięta po {{time, hours}} h. Podaj wczesną propagację każdego dalszego odcinka.',
  'path-first-early-growth': 'Wczesna propagacja pierwszego odcinka nie ma wpływu: nie poprzedza go żaden odcinek.',
  'path-flown':
    'Pierwszy odcinek przetrwał {{flown, exact}} h, a więc i cała ścieżka; jej ryzyko liczy się od tej chwili. Nie przemawia to na korzyść dalszych odcinków: ten z wczesną propagacją może już być uszkodzony.',
  'path-first-modified':
    'Modyfikację lub wymianę uwzględnia się tylko w pierwszym odcinku i tylko dopóki on wytrzymuje. Dalsze odcinki zachowują swoje wady i swój wiek.',
  'path-hardest-usage':
    'Nalot samolotu nie ma stałego miejsca w czasie odcinka {{number}}, więc w ścieżce przyjęto dla niego przez cały czas najcięższe użytkowanie: intensywność {{severity, exact}} i naprężenie maksymalne przypadku pomnożone przez {{stress, exact}}.',
  'path-milder-usage':
    'Pierwszy odcinek pracuje przy intensywności do {{severity, exact}} i naprężeniu maksymalnym przypadku pomnożonym przez {{stress, exact}}, a odcinek {{number}} nie. Jeśli oba obciążają te same loty, ryzyko ścieżki i jego górna granica są zaniżone: podaj to użytkowanie także w odcinku {{number}}.',
  'path-modifications-ignored':
    'W ścieżce pominięto modyfikacje odcinka {{number}}, bo ich nalot nie ma stałego miejsca w jego czasie. Jeśli któraś go osłabia, ryzyko jest zaniżone: podaj dla odcinka mniej korzystne tabele.',
  'path-finding-ignored':
    'W odcinku {{number}} wykryto pęknięcie, które w ścieżce pominięto. Dowodzi ono wczesnej propagacji, więc ryzyko może być zaniżone: kieruj się górną granicą i sprawdź wadę oraz propagację tego odcinka.',
  'path-record-ignored':
    'W ścieżce nie uwzględnia się nalotu odcinka {{number}} ani jego przeglądów bez wykrytych pęknięć.',
  'astrass-has-no-early-growth':
    'Schemat AStRAss nie uwzględnia wczesnej propagacji. Użyj metody Lincolna lub warunkowej albo usuń tę wartość.',
};
