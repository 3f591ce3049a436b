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
    'Schemat AStRAss nie uwzględnia rozrzutu propagacji. Użyj metody Lincolna lub warunkowej albo usuń rozrzut.',
  'astrass-has-no-inspections':
    'Schemat AStRAss nie uwzględnia przeglądów. Użyj metody Lincolna lub warunkowej albo usuń przeglądy.',
};

const assumptions = {
  'critical-size-at-table-end':
    'Długość krytyczną, {{size, number}} {{unit}}, wyznacza miejsce, w którym kończy się {{table, term}}: K/σ nie osiąga do tej długości ilorazu średniej odporności na kruche pękanie i naprężenia modalnego, czyli {{factor, number}} {{root}}.',
  'critical-size-beyond-rule':
    'Podana długość krytyczna przekracza {{size, number}} {{unit}}, a już przy tej długości naprężenie modalne niszczy materiał o średniej odporności na kruche pękanie.',
  'growth-extrapolated':
    'Poniżej {{size, number}} {{unit}} krzywą propagacji ekstrapoluje się jako a₀·exp(bt), przy b = {{rate, number}} na godzinę, wyznaczonym z jej pierwszych punktów ({{points}}). W tym zakresie leży {{percent, number}} % wad początkowych.',
  'geometry-extrapolated': 'Poniżej {{size, number}} {{unit}} K/σ ekstrapoluje się proporcjonalnie do √a.',
  'flaw-table-extended':
    'W chwilach wyników od {{first, number}} h do {{time, number}} h większość ryzyka pochodzi od wad spoza zakresu tabeli (od {{from, number}} do {{to, number}} {{unit}}), gdzie przedłuża się ją na siatce Weibulla.',
  'flaw-rows-unplottable':
    'Wierszy o prawdopodobieństwie 0 lub 1 nie można nanieść na siatkę Weibulla. W ich miejsce przedłuża się sąsiedni fragment wykresu.',
  'born-critical':
    'Część tych wad (udział {{share, number}}) od początku przekracza długość krytyczną i powoduje natychmiastowe uszkodzenie.',
  'toughness-truncated':
    'Rozkład normalny odporności na kruche pękanie jest ucięty w 0, co usuwa udział {{share, number}}. Na początku eksploatacji o ryzyku może decydować jego dolny ogon, leżący znacznie poniżej wyników wszystkich próbek.',
  'pod-table-starts-late': 'Tabela POD zaczyna się od {{size, number}} {{unit}}. Mniejsze pęknięcia nie są wykrywane.',
  'inspection-after-life': 'Przegląd przy {{time, number}} h wypada po końcu resursu, więc nie zmienia żadnej oceny.',
  inexact: 'Szacowany błąd numeryczny wynosi {{percent, number}} %, czyli więcej niż zwykłe {{usual, number}} %.',
  'all-failed':
    'Do {{time, number}} h uszkodzeniu ulega ponad 99,9 % miejsc. Późniejsze intensywności dotyczą nielicznych pozostałych.',
};

const plans = {
  'plan-not-needed':
    'Dalsze przeglądy nie są potrzebne: ryzyko pozostaje poniżej {{limit, number}} na lot do końca resursu.',
  'plan-end-of-life':
    'Przeglądy przestają być skuteczne: ostatni daje mniej niż {{minInterval, exact}} h. Element należy wymienić najpóźniej przy {{time, number}} h.',
  'plan-pod-too-coarse':
    'Ten przegląd ma zbyt małą czułość, aby był skuteczny: wykrywa tylko {{percent, number}} % pęknięć o długości równej połowie krytycznej. Element należy wymienić najpóźniej przy {{time, number}} h.',
  'plan-limit-unreachable':
    'Żaden plan nie utrzyma {{limit, number}} na lot: ryzyko jest większe już od pierwszego lotu.',
  'plan-step-too-long':
    'Granica zostaje osiągnięta przy {{time, number}} h, przed pierwszą wielokrotnością {{step, exact}} h. Podaj krótszy krok.',
  'plan-too-long': 'Planowanie kończy się na {{most}} przeglądach, które utrzymują granicę do {{time, number}} h.',
  'plan-passed-earlier':
    'Ryzyko osiąga {{limit, number}} na lot przy {{time, number}} h, przed ostatnim przeglądem z listy. Plan dodaje przeglądy dopiero po nim: przesuń lub usuń przeglądy z listy.',
  'plan-not-regular': 'Żaden stały odstęp nie utrzymuje granicy do końca resursu.',
  'no-survivors':
    'Przy {{time, number}} h nie pozostaje żadne nieuszkodzone miejsce, więc nie można pokazać długości pęknięć.',
};

const astrass = {
  'clamped-negative':
    '{{time, exact}} h: z obliczeń wynika, że {{quantity, term}} wynosi {{raw, number}}; zamiast tego przyjęto {{replacement, number}}.',
  'toughness-tail-cut':
    'Schemat ucina rozkład odporności na kruche pękanie przy ± 4 odch. std., przez co do {{until, number}} h pomija rzeczywiste ryzyko: przy {{time, number}} h λ₂ jest zaniżona (krotność: {{factor, number}}). Metoda Lincolna zachowuje ogon rozkładu.',
  'failure-table-ended':
    'Najmniejsza stablicowana wada prowadzi do uszkodzenia przy {{time, number}} h. Później schemat utrzymuje stałe F₁, więc λ₁ jest zaniżona.',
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
};
