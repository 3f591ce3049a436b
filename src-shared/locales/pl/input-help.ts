import type * as en from '../en/input-help';
import type { Translated } from '../translated';

export const inputHelp: Translated<typeof en.inputHelp> = {
  description:
    'Czym jest i gdzie leży ten odcinek oraz wszystko, co powinien wiedzieć czytelnik raportu. Nie wpływa na wyniki.',
  units:
    'Jednostki danych i wyników tego odcinka. Odporność na kruche pękanie i K/σ zależą od jednostki naprężenia: MPa√m i √m albo ksi√in i √in. Czas to zawsze godziny lotu.',
  unitsChange:
    'Przeliczenie zachowuje wartości fizyczne: 25,4 mm staje się 1 in. Zachowaj liczby tylko wtedy, gdy wpisano je przy błędnej jednostce; ryzyko wówczas się zmieni. Powiązany zbiór danych ma własne jednostki i jest zawsze przeliczany.',
  service: 'Jak długo struktura ma być eksploatowana i jak długie są loty.',
  serviceLife: 'Nalot, dla którego ocenia się ryzyko: resurs projektowy albo rozważane jego wydłużenie.',
  flightHours:
    'Nalot podzielony przez liczbę lotów, według ewidencji eksploatacji floty. Podaj w godzinach: 45 minut to 0,75.',
  times: 'Wartości nalotu, dla których tabela wyników ma wiersz, np. te z wcześniejszego raportu, do porównania.',
  initialFlaw:
    'Rozkład długości pęknięć w chwili 0, czyli ekwiwalentna początkowa wielkość pęknięcia. Wyznacza się go z pęknięć wykrytych po demontażu lub w próbach zmęczeniowych, cofniętych do chwili 0 wzdłuż krzywej propagacji.',
  repairFlaw:
    'Rozkład długości pęknięć tuż po naprawie. Ma znaczenie tylko przy przeglądach. Przyjmij go z danych o jakości naprawy; gdy ich brak, zwykle przyjmuje się wadę początkową.',
  growth:
    'Długość pęknięcia w funkcji nalotu przy widmie obciążeń tego miejsca, z programu takiego jak AFGROW lub NASGRO albo z badań. Czas musi rosnąć, a długość nie może maleć.',
  interpolation:
    'Jak zmienia się długość między dwoma wierszami. Logarytmiczna oznacza wzrost wykładniczy, typowy dla pęknięć zmęczeniowych; liniowa łączy punkty odcinkami prostych.',
  fitUpTo:
    'Jeśli tabela zaczyna się powyżej długości 0, mniejsze pęknięcia rosną według funkcji wykładniczej dopasowanej do wierszy aż do tej długości, co najmniej do dwóch.',
  geometry:
    'Współczynnik intensywności naprężeń na jednostkę naprężenia, K/σ = √(πa)·β(a), w funkcji długości pęknięcia. Pochodzi z rozwiązania katalogowego, z MES albo z tabeli β analizy propagacji: β należy najpierw przeliczyć. Powtórzona długość oznacza skok.',
  toughness:
    'Krytyczny współczynnik intensywności naprężeń materiału o tej grubości, jako rozkład normalny. Pochodzi z badań próbek lub z katalogu materiałowego. Odchylenie standardowe 0 oznacza wartość stałą.',
  maxStress:
    'Największe naprężenie w tym miejscu w jednym locie, jako rozkład Gumbela. Dopasowuje się go do maksimów z lotów, z tensometrów lub rejestratorów pokładowych, albo do krzywej przekroczeń widma.',
  criticalSize:
    'Długość pęknięcia, przy której odcinek jest uszkodzony bez względu na obciążenie. Podaj ją ręcznie, jeśli z analizy wytrzymałości resztkowej lub położenia krawędzi wynika inna. Musi mieścić się w obu tabelach.',
  inspections:
    'Terminy przeglądów tego miejsca według programu obsługi. Prawdopodobieństwo dotyczy tego, czy przegląd w ogóle zostanie wykonany; puste pole oznacza 1. Wykryte pęknięcie zastępuje wada po naprawie.',
  pod: 'Prawdopodobieństwo, że przegląd wykryje pęknięcie o danej długości. Pochodzi z badań wiarygodności metody, na podobnych elementach i przy podobnym dostępie.',
  source:
    'Oznacz wartości, które nie są rzeczywiste: poglądowe przyjęto dla pokazania metody, a syntetyczne wygenerowano z modelu. Oznaczenie trafia wraz z danymi na wykresy i do raportów.',
  astrass:
    'Kroki opublikowanego schematu, których publikacja nie określa. Przy rzadkiej tabeli mogą znacznie zmienić wynik. Puste pole przyjmuje pokazaną wartość domyślną.',
  flawPoints: 'Dla ilu długości tablicuje się wadę o rozkładzie Weibulla lub logarytmiczno-normalnym.',
  pointsEachSide: 'Przez ile punktów z każdej strony danej chwili przechodzi wielomian interpolacyjny.',
  differenceStep: 'F₁ różniczkuje się na przedziale tylu godzin z każdej strony danej chwili.',
  trapezoids:
    'Liczba trapezów w całkowaniu po odporności na kruche pękanie, w zakresie średnia ± 4 odchylenia standardowe.',
  criteria:
    'Granice, względem których ustala się ocenę. Ten przypadek ma własne, więc zmiana kryteriów projektu go nie dotyczy.',
};
