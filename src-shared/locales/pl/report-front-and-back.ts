export const documentTexts = {
  draft: 'PROJEKT ROBOCZY',
  draftNotice: 'PROJEKT ROBOCZY: raport nie został wydany.',
  fingerprint: 'Odcisk (SHA-256) {{fingerprint}}',
  revision: 'wersja {{revision}}',
  contents: 'Spis treści',
  overview: 'Zestawienie wyników',
  studies: 'Analizy',
  appendix: 'Załącznik {{letter}}. {{title}}',
  picture: '{{title}} ({{name}}).',
  cover: {
    number: 'Numer raportu',
    revision: 'Wersja',
    status: 'Status',
    issued: 'Wydano {{date}}, {{time}} UTC; wydający: {{name}}',
    fingerprint: 'Odcisk',
    prepared: 'Opracował(a)',
    checked: 'Sprawdził(a)',
    approved: 'Zatwierdził(a)',
    person: 'Imię, nazwisko i stanowisko',
    signature: 'Podpis',
  },
  summary: {
    rank: 'Lp.',
    brackets: 'W nawiasach podano kryterium, z którego wynika ocena. Czas wyrażono w godzinach lotu.',
  },
  scope: {
    title: 'Zakres i kryteria',
    guide:
      'Raport zawiera oszacowanie ryzyka zniszczenia struktury nośnej przez pęknięcia zmęczeniowe w punktach kontrolnych, czyli w miejscach nadzorowanych pod kątem pęknięć. Jeżeli pęknięcie przechodzi przez otwór, jego ścieżkę dzieli się na odcinki a, b itd., z których każdy ma własne dane wejściowe i ocenę. Ocena wynika z porównania największego ryzyka w okresie resursu z poniższymi kryteriami.',
  },
  omitted: {
    title: 'Pominięte części',
    nothing: 'W raporcie niczego nie pominięto.',
    notice: 'Raport jest skrócony. Pominięte części wymieniono w rozdziale „Zakres i kryteria”.',
    parts: 'Decyzją analityka pominięto:',
    cases:
      'Decyzją analityka pominięto poniższe rozdziały. Punkty kontrolne spośród nich są nadal ujęte w podsumowaniu i w łącznym ryzyku samolotu.',
    chapter: 'Rozdział pominięto',
  },
  parts: {
    inputs: 'dane wejściowe i ich źródła',
    pointTables: 'tabele punktów danych wejściowych',
    charts: 'wykresy',
    resultTables: 'tabele ryzyka w funkcji czasu',
    plans: 'plany przeglądów',
    crackSizes: 'długości pęknięć',
    sensitivity: 'analizy wrażliwości',
    check: 'niezależne sprawdzenia',
    paths: 'całe ścieżki pęknięć',
    fits: 'dopasowania',
    fleet: 'rozdział o flocie',
    logs: 'dzienniki floty',
    studies: 'analizy',
    method: 'metodę i literaturę',
    selfTest: 'autotest',
  },
  method: {
    title: 'Ryzyko w punkcie kontrolnym',
    origin:
      'Zastosowano model opisany w pracach Woch [1] oraz Woch, Kurdelskiego i Matyjewskiego [2]. Opisuje on jedno miejsce konstrukcji w okresie resursu i określa prawdopodobieństwo jego uszkodzenia w następnej godzinie, w następnym locie oraz do zadanej chwili.',
    sum: 'Chwilowa intensywność uszkodzeń i prawdopodobieństwo uszkodzenia w jednym locie wynoszą wtedy',
    path: 'Trwałości odcinków są niezależne. Dopóki ścieżka przed dalszym odcinkiem wytrzymuje, jego pęknięcie rośnie z ułamkiem r własnej prędkości. Jeśli T jest trwałością dotychczasowej ścieżki, a U trwałością odcinka w jego własnym czasie, dłuższa ścieżka ma trwałość max(T, U + (1 − r) T). Przy r = 0 jest to suma trwałości. Górna granica przyjmuje każde r = 1: elementy pracują równolegle, a F jest iloczynem ich F. Przeglądy uwzględnia się tylko na pierwszym odcinku, co daje wynik po stronie bezpiecznej.',
    totalTitle: 'Wiele miejsc i cały samolot',
    total:
      'Punkt kontrolny i reprezentuje nᵢ jednakowych miejsc i uznaje się go za uszkodzony z chwilą uszkodzenia pierwszego odcinka. Wszystkie miejsca traktuje się jako niezależne, zatem',
    supplementsTitle: 'Analizy uzupełniające',
    plan: 'Plan wyznacza każdy kolejny przegląd na pierwszą chwilę, w której prawdopodobieństwo uszkodzenia w jednym locie osiąga granicę planu. Jeżeli przegląd daje mniej niż najkrótszy odstęp, element trzeba wymienić. Plan jest propozycją: wyniki, które go zakładają, są oznaczone.',
    sensitivity:
      'W analizie wrażliwości zmienia się po jednej wielkości wejściowej i ponownie oblicza ryzyko. Średnią i odchylenie standardowe odporności na kruche pękanie przesuwa się do końców ich 90-procentowych przedziałów ufności, jeżeli znana jest liczba próbek, jak w pracy [1]; pozostałe wielkości zmienia się o podany procent.',
    check:
      'Niezależne sprawdzenie polega na ponownym oszacowaniu ryzyka metodą symulacji i porównaniu obu wyników w granicach jej błędu losowego. Sprawdza ono obliczenia, a nie dane wejściowe ani model.',
    limitsTitle: 'Założenia i ograniczenia',
    limits: {
      crack:
        'W każdym miejscu od początku istnieje jedno pęknięcie. Pęknięcia nie łączą się i nie oddziałują na siebie.',
      growth:
        'Każde pęknięcie rośnie według tej samej krzywej, chyba że podano rozrzut: wtedy pęknięcia w danym miejscu przebiegają ją z prędkością o rozkładzie logarytmiczno-normalnym. Rzeczywisty rozrzut może zwiększyć wczesne ryzyko o rzędy wielkości.',
      loads:
        'Największe naprężenia w kolejnych lotach są niezależne i mają ten sam rozkład w każdym okresie użytkowania. Początkowa długość pęknięcia, odporność na kruche pękanie i naprężenie są wzajemnie niezależne.',
      fracture:
        'Obowiązuje liniowo-sprężysta mechanika pękania. Nie uwzględnia się korozji ani uszkodzeń przypadkowych.',
      tails:
        'Małe wartości ryzyka wynikają z dalekich ogonów rozkładów, poza zakresem danych, do których je dopasowano. Podany błąd numeryczny dotyczy samych obliczeń: niepewność danych wejściowych jest zwykle znacznie większa.',
    },
    symbolsTitle: 'Oznaczenia',
    symbols: {
      time: 'czas eksploatacji oraz wiek pęknięcia na krzywej wzrostu, w godzinach lotu',
      flight: 'średni czas lotu',
      size: 'długość pęknięcia i jej wartość krytyczna',
      geometry: 'współczynnik intensywności naprężeń na jednostkę naprężenia, K/σ',
      toughness: 'odporność na kruche pękanie',
      stress: 'prawdopodobieństwo, że największe naprężenie w locie nie przekroczy σ, oraz parametry skali i położenia',
      densities: 'gęstości rozkładów długości pęknięcia i odporności na kruche pękanie',
      rates:
        'chwilowa intensywność uszkodzeń na godzinę i jej składniki: od osiągnięcia długości krytycznej oraz od pęknięcia pod obciążeniem',
      cumulative: 'prawdopodobieństwo uszkodzenia do chwili t oraz prawdopodobieństwo osiągnięcia długości krytycznej',
      sfpof: 'prawdopodobieństwo uszkodzenia w jednym locie',
      pod: 'prawdopodobieństwo wykrycia pęknięcia podczas przeglądu',
    },
  },
  references: {
    title: 'Literatura',
    longeron: 'Model ryzyka, jego schemat numeryczny i analiza wrażliwości. W języku angielskim.',
    wingSpar: 'Model ryzyka i podział na odcinki.',
    paris: 'Trwałość przy eksploatacyjnym widmie obciążenia według wzoru Parisa.',
    fleet: 'Programy przeglądów floty i wymiana samolotów. Autoreferat rozprawy doktorskiej, w języku łotewskim.',
    levels: 'Nazwy poziomów prawdopodobieństwa.',
    pod: 'Prawdopodobieństwo wykrycia wyznaczane z wartości sygnału.',
    rainflow: 'Zliczanie cykli naprężeń metodą rainflow.',
  },
  selfTest: {
    title: 'Autotest programu',
    purpose:
      'Program wykonał wbudowane przypadki weryfikacyjne na komputerze, na którym sporządzono raport. W każdym z nich wynik obliczeń porównuje się z wartością znaną z innego źródła. Sprawdzają one program, a nie dane wejściowe projektu.',
    passed: 'Wynik autotestu jest pozytywny',
    failed: 'Wynik autotestu jest negatywny',
    distrust:
      'Program nie odtworzył na tym komputerze swoich przypadków weryfikacyjnych. Nie należy polegać na tym raporcie.',
    tally: 'Przypadki w granicach tolerancji: {{passed}} z {{total}}. Moduł obliczeniowy {{engine}}.',
    caption: 'Przypadki weryfikacyjne. Tolerancja to największa dopuszczalna różnica względna.',
  },
};

export const documentMessages = {
  'report-picture-unprintable':
    'Obraz „{{name}}” jest uszkodzony lub go brakuje, więc raport nie powstał. Dołącz go ponownie jako plik PNG lub JPEG albo go usuń.',
};
