import type * as en from '../en/sensitivity';
import type { Translated } from '../translated';

export const sensitivity: Translated<typeof en.sensitivity> = {
  title: 'Wrażliwość',
  explanation:
    'Sprawdź, od czego zależy ten wynik. Analiza zmienia odporność na kruche pękanie i wadę początkową jak w pracy Woch, a następnie zmniejsza i zwiększa każdą wielkość wejściową o ten sam procent i szereguje je według wpływu na ryzyko i na pierwszą granicę.',
  start: 'Wykonaj analizę wrażliwości',
  flag: 'dodaj analizę wrażliwości do każdego przypadku ryzyka',
  share: 'Zmiana względna',
  shareHelp:
    'Ułamek, o który zmniejsza się i zwiększa każdą wielkość wejściową w celu ich uszeregowania: 0,1 to ± 10 %. Od 0,01 do 0,5.',
  samplesHelp:
    'Liczba próbek, z których wyznaczono średnią i odchylenie standardowe. Analiza wrażliwości oblicza z niej ich 90-procentowe przedziały ufności.',
  optional: 'opcjonalnie',
  views: { label: 'Część analizy', ranking: 'Wszystkie dane', toughness: 'Odporność', flaw: 'Wada początkowa' },
  asGiven: 'Bez zmian',
  unchanged: 'bez zmian',
  divided: '÷{{factor, number}}',
  down: '−{{share, percent}}',
  up: '+{{share, percent}}',
  lowered: 'Zmniejszenie o {{share, percent}}',
  raised: 'Zwiększenie o {{share, percent}}',
  times: '×{{factor, number}}',
  variants: {
    toughnessMean: 'Średnia {{value, number}}',
    toughnessSd: 'Odch. std. {{value, number}}',
    flawScale: 'Skala {{change}}',
    flawShape: 'Kształt {{change}}',
    below: '≤ a, {{change}}',
    above: '> a, {{change}}',
  },
  finding:
    'Na ryzyko najsilniej wpływa wielkość „{{parameter}}”: przy jej zmianie o ± {{share, percent}} stosunek skrajnych wartości maksymalnej intensywności uszkodzeń wynosi {{ratio}}.',
  timeFinding: 'Pierwszą granicę najbardziej przesuwa wielkość „{{parameter}}”, w zakresie {{span, hours}} h.',
  noFinding:
    'Zmiana żadnej wielkości wejściowej o ± {{share, percent}} nie wpływa na maksymalną intensywność uszkodzeń.',
  noCrossing: 'W żadnym wariancie granica nie zostaje osiągnięta w okresie resursu.',
  capped: 'Granicę nieosiągniętą w okresie resursu traktuje się jako osiągniętą na jego końcu.',
  intervals:
    'Średnia i odchylenie standardowe na końcach ich 90-procentowych przedziałów ufności, w {{unit}}. Liczba próbek: {{samples, number}}.',
  noIntervals:
    'Odporność na kruche pękanie zmieniona o ± {{share, percent}}, w {{unit}}. Do wyznaczenia 90-procentowych przedziałów ufności potrzebne są jej rozrzut i liczba próbek.',
  flawNote: 'Parametry skali i kształtu rozkładu wady początkowej, każdy zmieniony o ± {{share, percent}}.',
  charts: {
    risk: 'Wpływ danych wejściowych na maksymalną intensywność uszkodzeń',
    time: 'Wpływ danych wejściowych na pierwszą granicę',
    riskAxis: 'Maks. λ względem {{value, risk}} na godzinę',
    lifeAxis: 'Godziny od końca resursu ({{time, hours}} h) do pierwszej granicy',
    timeAxis: 'Przesunięcie pierwszej granicy względem {{time, hours}} h, w godzinach',
    toughness: 'Odporność na kruche pękanie przy zmianach średniej i odchylenia standardowego',
    toughnessRates: 'Intensywność uszkodzeń przy zmianach odporności',
    flawScale: 'Wada początkowa przy zmianach skali',
    flawShape: 'Wada początkowa przy zmianach kształtu',
    flawRates: 'Intensywność uszkodzeń przy zmianach wady początkowej',
  },
  ranking: 'Każda wielkość wejściowa zmniejszona i zwiększona o {{share, percent}}',
  study: 'Warianty odporności na kruche pękanie i wady początkowej',
  columns: {
    input: 'Wielkość',
    variant: 'Wariant',
    peak: 'Maks. λ (1/h)',
    cumulative: 'F na końcu',
    crossing: 'Pierwsza granica (h)',
    peakAt: 'Maks. λ, {{change}}',
    crossingAt: 'Granica (h), {{change}}',
  },
  notReached: 'brak',
  leftOut: '–',
};
