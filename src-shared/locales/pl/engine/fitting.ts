import type * as en from '../../../../src-engine/fitting/texts';
import type { Translated } from '../../translated';

const refusals = {
  'one-geometry': 'Podaj albo tabelę K/σ, albo rozwiązanie katalogowe.',
  'no-such-column': 'Nie ma kolumny „{{column}}”. Dostępne kolumny: {{columns}}.',
  'cell-not-a-number':
    'Wiersz {{row}}, kolumna „{{column}}”: „{{found}}” nie jest liczbą. Popraw wartość albo wyczyść komórkę.',
  'cell-not-positive':
    'Wiersz {{row}}, kolumna „{{column}}”: podano {{found, exact}}, a ten model wymaga wartości większej od 0.',
  'cell-negative': 'Wiersz {{row}}, kolumna „{{column}}”: podano {{found, exact}}, a wartość nie może być ujemna.',
  'cell-too-large': 'Wiersz {{row}}, kolumna „{{column}}”: wartość {{found, exact}} przekracza limit 10¹⁵.',
  'cell-not-a-flag': 'Wiersz {{row}}, kolumna „{{column}}”: zamiast „{{found}}” musi być 1 albo 0.',
  'too-few-rows': 'To dopasowanie wymaga co najmniej {{limit}} wierszy z wartościami, a ich liczba wynosi {{rows}}.',
  'all-equal': 'Wszystkie wartości są równe, więc nie można wyznaczyć rozrzutu. Podaj wartości, które się różnią.',
  'all-censored':
    'Wszystkie wartości są cenzurowane, więc nie wyznaczają rozkładu. Co najmniej jedna musi być zmierzona.',
  'too-few-above': 'Liczba wartości powyżej progu {{above, number}} wynosi tylko {{rows}}. Obniż próg.',
  'all-hits':
    'Każda próba zakończyła się wykryciem, więc dane nie pokazują, gdzie zaczyna się wykrywalność. Dodaj próby z mniejszymi pęknięciami.',
  'all-misses':
    'Żadna próba nie zakończyła się wykryciem, więc dane nie pokazują, gdzie zaczyna się wykrywalność. Dodaj próby z większymi pęknięciami.',
  'no-overlap':
    'Zakresy wykryć i pominięć nie zachodzą na siebie: żadne pominięte pęknięcie nie jest większe niż {{largestMiss, number}}, a żadne wykryte mniejsze niż {{smallestHit, number}}. POD może być dowolnym skokiem między nimi. Dodaj próby w pobliżu tych długości.',
  'pod-not-rising': 'W tych danych wykrywalność nie rośnie z długością pęknięcia. Sprawdź przypisanie kolumn.',
  'signal-needs-floor':
    'W wierszu {{row}} sygnał wynosi {{found, exact}}, więc nie ma logarytmu. Podaj poziom szumu większy od 0 albo dopasuj sygnał w skali liniowej.',
  'no-convergence':
    'Dopasowanie nie jest zbieżne: te dane nie wyznaczają jego parametrów. Sprawdź kolumny albo dodaj dane.',
  'too-few-specimens':
    'Wyznaczenie rozrzutu propagacji wymaga co najmniej dwóch próbek, a ich liczba wynosi {{specimens}}.',
  'specimen-too-short': 'Próbka „{{specimen}}” wymaga co najmniej dwóch wierszy o różnych czasach.',
  'specimen-not-growing': 'Pęknięcie w próbce „{{specimen}}” nie rośnie z czasem. Sprawdź przypisanie kolumn.',
  'transfer-too-few': 'Ta funkcja przejścia wymaga lotów badawczych przy co najmniej {{limit}} różnych przeciążeniach.',
  'transfer-zero-at-one-g':
    'Funkcja przejścia nie daje miarodajnego naprężenia przy n_z = 1 ({{stress, number}}), więc nie można jej przeskalować do naprężenia z MES. Dodaj loty badawcze przy małych przeciążeniach albo wybierz inną postać funkcji.',
  'transfer-not-rising':
    'Funkcja przejścia nie jest rosnąca w zakresie zarejestrowanych przeciążeń (od {{from, number}} do {{to, number}}). Wybierz inną postać funkcji albo sprawdź loty badawcze.',
  'detection-limit-needed': 'Wiersz {{row}} to przegląd, w którym niczego nie wykryto. Podaj próg wykrywalności.',
  'finding-beyond-curve':
    'Wiersz {{row}}: długość {{size, number}} wykracza poza koniec tabeli propagacji. Rozszerz tabelę.',
  'finding-too-small':
    'Wiersz {{row}}: według krzywej propagacji nawet wada o długości 0 przekracza {{size, number}} po {{hours, number}} h. Krzywa rośnie zbyt szybko w stosunku do wykrytych pęknięć.',
  'no-cycles':
    'Naprężenie w historii się nie zmienia, więc pęknięcie nie rośnie. Podaj co najmniej dwie różne wartości.',
  'no-growth-at':
    'Żaden cykl nie powoduje przyrostu pęknięcia o długości {{size, number}}. Sprawdź mnożnik naprężeń i próg.',
  'beyond-geometry': 'K/σ jest znane tylko do długości {{end, number}}. Podaj mniejszą długość.',
};

const notes = {
  'rows-left-out': 'Wiersze pominięte z powodu braku wartości używanej w dopasowaniu: {{rows}}.',
  'cells-left-out': 'Pominięte puste komórki: {{cells}}.',
  'few-values':
    'Dopasowanie opiera się na niewielu zmierzonych wartościach ({{rows}}). Należy zwrócić uwagę na szerokość przedziałów ufności.',
  'fit-too-thin':
    'Za mało zmierzonych wartości, aby oprzeć na nich decyzję: {{rows}}, a potrzeba co najmniej {{limit}}. Dodaj dane.',
  'fit-too-wide':
    'Dopasowanie jest zbyt niepewne, aby oprzeć na nim decyzję: „{{name, term}}” może wynosić od {{low, number}} do {{high, number}} (ufność 90 %). Dodaj dane.',
  'a90-loosely-bound':
    'Dopasowanie jest zbyt niepewne, aby oprzeć na nim decyzję: a90 może być {{factor, number}} raza większe (ufność 95 %). Dodaj próby.',
  'uncertain-input':
    'Ten wynik korzysta z dopasowania „{{fit}}”, zbyt niepewnego, aby oprzeć na nim decyzję. Dodaj dane do dopasowania albo wpisz ręcznie ostrożną wartość.',
  'poor-fit':
    'Dane odbiegają od tego modelu bardziej, niż wynikałoby to z losowości. Sprawdź wykres na siatce prawdopodobieństwa.',
  'no-a90-bound': 'Danych jest za mało, aby wyznaczyć górną 95 % granicę ufności dla a90.',
  'a90-extrapolated': 'a90 ({{size, number}}) leży poza zakresem zbadanych długości, więc jest wynikiem ekstrapolacji.',
  'rate-not-per-hour':
    'Prędkość odnosi się do jednostki czasu z pliku. Aby ją przeliczyć, podaj liczbę tych jednostek na godzinę.',
  'proportional-stress': 'Wobec braku lotów badawczych przyjęto naprężenie proporcjonalne do przeciążenia.',
  'transfer-extrapolated':
    'Loty badawcze sięgają n_z = {{tested, number}}, a zapisy lotów {{recorded, number}}. Między tymi wartościami funkcja przejścia jest ekstrapolowana.',
  'transfer-uncertain':
    'Loty badawcze wyznaczają naprężenie przy n_z = 1 z dokładnością zaledwie ± {{percent, number}} %, a według niego skaluje się każde naprężenie maksymalne. Przedziały ufności tego nie uwzględniają.',
  'durations-left-out': 'Loty pominięte w średniej długości lotu z powodu braku czasu trwania: {{rows}}.',
  'findings-extrapolated':
    'Wykryte pęknięcia cofnięte do długości poniżej zakresu tabeli propagacji, gdzie jest ona ekstrapolowana: {{rows}}.',
  'no-retardation':
    'Przyrosty sumuje się cykl po cyklu, bez opóźnienia po przeciążeniach i z pominięciem ściskającej części cyklu.',
  'law-extrapolated':
    'Tabela da/dN kończy się na ΔK = {{end, number}}. Dla pęknięć dłuższych niż {{size, number}} przedłuża się jej ostatni fragment.',
  'law-starts-late':
    'Przyjmuje się, że cykle poniżej pierwszego ΔK z tabeli da/dN ({{start, number}}) nie powodują przyrostu.',
  'history-unclosed':
    'Historia pozostawia niezamknięte półcykle. Przy jej powtarzaniu pęknięcie rośnie o {{percent, number}} % szybciej, niż tu policzono. Zacznij i zakończ ją najniższym naprężeniem albo podaj dłuższą.',
  'few-repeats':
    'Liczba powtórzeń historii w całym okresie propagacji to tylko {{repeats, number}}, więc pomijana tu kolejność cykli ma znaczenie.',
};

export const fitTexts: Translated<typeof en.fitTexts> = { ...refusals, ...notes };

const figures = {
  mean: 'Średnia',
  meanLargeSample: 'Średnia, z przedziałem dla dużej próby',
  sd: 'Odchylenie standardowe',
  shape: 'Kształt',
  scale: 'Skala',
  location: 'Położenie',
  mu: 'Średnia logarytmu',
  sigma: 'Odch. std. logarytmu',
  median: 'Mediana długości a50',
  a90: 'a90',
  a90_95: 'a90/95',
  intercept: 'Wyraz wolny b₀',
  slope: 'Nachylenie b₁',
  noise: 'Rozrzut τ',
  logRateMean: 'Średnia ln Q',
  logRateSd: 'Odch. std. ln Q',
  specimens: 'Próbki',
  c0: 'Funkcja przejścia: stała',
  c1: 'Funkcja przejścia: współczynnik przy n_z',
  c2: 'Funkcja przejścia: współczynnik przy n_z²',
  powerFactor: 'Funkcja przejścia: współczynnik',
  powerExponent: 'Funkcja przejścia: wykładnik',
  stressScaling: 'Skalowanie do naprężenia z MES',
  flightHours: 'Średnia długość lotu',
  cycles: 'Zliczone cykle',
  largestRange: 'Największy zakres naprężeń',
  largestPeak: 'Największe naprężenie',
  growthTime: 'Czas do długości końcowej',
  finalSize: 'Długość końcowa',
  plotR2: 'R² na siatce prawdopodobieństwa',
  largestGap: 'Największa różnica dystrybuant',
  deviance: 'Dewiancja',
  hosmerLemeshow: 'Wartość p testu Hosmera–Lemeshowa',
  transferR2: 'R² funkcji przejścia',
  lowestR2: 'Najmniejsze R² prostej dla próbki',
};

const axes = {
  cumulative: 'Dystrybuanta',
  normalScore: 'Kwantyl rozkładu normalnego',
  weibullScore: 'ln(−ln(1 − F))',
  gumbelScore: '−ln(−ln F)',
  size: 'Długość pęknięcia',
  initialSize: 'Wielkość wady początkowej',
  pod: 'Prawdopodobieństwo wykrycia',
  time: 'Czas',
  flightTime: 'Nalot',
  logRate: 'ln Q',
  residual: 'Reszta standaryzowana',
  loadFactor: 'Przeciążenie n_z',
  gaugeStress: 'Naprężenie z tensometru',
  peakStress: 'Naprężenie maksymalne',
  stress: 'Naprężenie',
  range: 'Zakres naprężeń',
  cyclesAbove: 'Cykle o tym lub większym zakresie',
  factor: 'K/σ',
  turningPoint: 'Punkt zwrotny',
};

const plots = {
  distributionPlot: 'Dane i dopasowany rozkład',
  probabilityPlot: 'Siatka prawdopodobieństwa',
  podPlot: 'Prawdopodobieństwo wykrycia',
  signalPlot: 'Sygnał w funkcji długości',
  specimensPlot: 'Propagacja w próbkach',
  transferPlot: 'Funkcja przejścia',
  findingsPlot: 'Wykryte pęknięcia',
  historyPlot: 'Początek historii naprężeń',
  spectrumPlot: 'Zliczanie metodą rainflow',
  growthPlot: 'Krzywa propagacji',
  geometryPlot: 'Geometria K/σ',
  data: 'Dane',
  censoredData: 'Cenzurowane',
  shareFound: 'Udział wykryć w klasach długości',
  fitted: 'Dopasowanie',
  band: 'Przedział 90 %',
  curve: 'Krzywa',
  threshold: 'Próg',
  floor: 'Poziom szumu',
  saturation: 'Nasycenie',
};

export const fitTerms: Translated<typeof en.fitTerms> = { ...figures, ...axes, ...plots };
