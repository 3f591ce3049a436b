import type * as en from '../en/paris-life';
import type { Translated } from '../translated';

export const parisFields: Translated<typeof en.parisFields> = {
  spectrum: 'Widmo',
  stress: 'Zakres naprężeń',
  cycles: 'Cykle',
  geometryFactor: 'Współczynnik geometrii M',
  limitSize: 'Długość graniczna',
  allowedRisk: 'Dopuszczalne ryzyko',
  densityTime: 'Chwila gęstości długości',
};

export const parisMessages: Translated<typeof en.parisMessages> = {
  'window-curve-taken': 'Krzywą średnią zapisano jako zbiór danych {{dataset}}. Polecenie Cofnij to wycofuje.',
};

export const paris: Translated<typeof en.paris> = {
  title: 'Trwałość przy widmie obciążenia',
  purpose: 'Czas wzrostu pęknięcia do długości granicznej według wzoru Parisa i trwałość przy dopuszczalnym ryzyku.',
  conclusion: {
    firstPassage:
      'Trwałość bezpieczna przy ryzyku {{allowedRisk, limit}} wynosi {{safeLife, hours}} h według modelu pierwszego przejścia; średnie pęknięcie osiąga długość graniczną przy {{meanLife, hours}} h.',
    paper:
      'Trwałość bezpieczna przy ryzyku {{allowedRisk, limit}} wynosi {{safeLife, hours}} h według modelu z publikacji; średnie pęknięcie osiąga długość graniczną przy {{meanLife, hours}} h.',
  },
  models: { paper: 'Model z publikacji', firstPassage: 'Pierwsze przejście' },
  comparison: {
    title: 'Porównanie obu modeli. Bezpieczna jest trwałość krótsza.',
    model: 'Model',
    life: 'Trwałość przy {{allowedRisk, limit}}, h',
    sd: 'Odch. std. trwałości, h',
    mass: 'Całka gęstości',
    safe: '{{model}} (wynik bezpieczny)',
  },
  series: {
    title: 'Długość, ryzyko i gęstość trwałości',
    time: 'Czas, h',
    meanSize: 'Średnia długość, {{length}}',
    sizeSd: 'Odch. std., {{length}}',
    risk: 'Ryzyko wg publikacji',
    density: 'Gęstość wg publikacji, 1/h',
    firstPassageRisk: 'Ryzyko, pierwsze przejście',
    firstPassageDensity: 'Gęstość, pierwsze przejście, 1/h',
  },
  facts: 'Cykle na godzinę: {{cyclesPerHour, number}} · ω = {{omega, number}}',
  blowUp: 'krzywa średnia dąży do nieskończoności przy {{time, hours}} h',
  tabs: { charts: 'Wykresy', table: 'Tabela' },
  charts: {
    crack: 'Średnie pęknięcie z pasmem 95 % według publikacji',
    risk: 'Ryzyko przekroczenia długości granicznej',
    density: 'Gęstość rozkładu trwałości',
    sizeDensity: 'Gęstość rozkładu długości przy {{time, hours}} h według modelu z publikacji',
    spectrum: 'Widmo i udział każdego poziomu w przyroście',
    law: 'Przyrost w jednym cyklu o największym zakresie',
    time: 'Nalot',
    mean: 'Średnia',
    high: 'Kwantyl 97,5 %',
    low: 'Kwantyl 2,5 %',
    riskAxis: 'Ryzyko',
    densityAxis: 'Gęstość',
    per: '1/{{unit}}',
    share: 'Udział w przyroście',
    perCycle: 'Przyrost na cykl',
    life: '{{life, hours}} h',
  },
  inputs: {
    crack: 'Pęknięcie',
    law: 'Wzór Parisa',
    lawUnit: '{{length}} na cykl, dla K w {{toughness}}',
    lawNote: 'C wyrażono w {{length}} na cykl, dla K w {{toughness}}.',
    outputs: 'Dopuszczalne ryzyko i chwile',
    hours: 'Nalot objęty widmem',
    levels_one: '{{count}} poziom na {{hours}} h',
    levels_few: '{{count}} poziomy na {{hours}} h',
    levels_many: '{{count}} poziomów na {{hours}} h',
    levels_other: '{{count}} poziomów na {{hours}} h',
    counted: 'Zliczenie rainflow: {{name}}',
    range: 'Zakres naprężeń, {{stress}}',
    atSafeLife: 'trwałość bezp.',
    fromCount: 'Ze zliczenia rainflow',
    fits: 'Dopasowania krzywej propagacji',
    histories: 'Historie naprężeń',
    noCounts: 'Najpierw zaimportuj historię naprężeń lub utwórz dopasowanie krzywej propagacji.',
    history: '{{name}} · {{column}}',
    typeLevels: 'Wpisz poziomy ręcznie',
    copied: 'Skopiowano ze zliczenia rainflow w dopasowaniu „{{name}}” dnia {{date}}.',
  },
  help: {
    spectrum:
      'Zakresy naprężeń w typowym locie i liczba wystąpień każdego z nich. Dla historii naprężeń podaj nalot, któremu odpowiada cała historia.',
    law: 'da/dN = C ΔKᵐ, gdzie ΔK = M Δσ √(πa). Jednostka C wynika z jednostki naprężenia, niezależnie od jednostki długości.',
    crack:
      'Długość w chwili 0, długość, której nie wolno przekroczyć, oraz stały współczynnik M we wzorze ΔK = M Δσ √(πa).',
    outputs:
      'Dopuszczalne ryzyko to prawdopodobieństwo, że do końca okresu trwałości pęknięcie przekroczy długość graniczną. Jeśli nie podano chwil wyników, tabela obejmuje okres narastania ryzyka.',
  },
  use: {
    button: 'Użyj jako krzywej propagacji…',
    title: 'Użyj krzywej średniej jako krzywej propagacji',
    geometry: 'Przyjmij także jej K/σ',
    caution:
      'Krzywa kończy się na długości granicznej. Zostaje zapisana jako zbiór danych i nie uwzględnia późniejszych zmian tej analizy.',
    note: 'Z analizy „{{name}}” z dnia {{date}}: wzór Parisa, C = {{C, exact}}; m = {{m, exact}}; M = {{geometryFactor, exact}}.',
  },
  report: {
    results: 'Wyniki',
    inputs: 'Dane wejściowe',
    levels: 'Poziomy widma.',
    caption: '{{title}}.',
    model:
      'Pęknięcie rośnie według wzoru Parisa w cyklach, które występują losowo, średnio ν na godzinę, i mają niezależne zakresy naprężeń σ. Tomaszek, Żurek i Jasztal przyjmują, że jego długość ma rozkład normalny o średniej ā i wariancji A, a ryzyko Q jest prawdopodobieństwem przekroczenia długości granicznej:',
    departures:
      'Dla m = 2 średnia jest granicą tego wzoru, czyli funkcją wykładniczą. Gęstość rozkładu trwałości wyznacza się jako pochodną Q; zależność (28) z publikacji nią nie jest. Dla m > 2 ryzyko Q ma maksimum mniejsze od 1; dalej utrzymuje się je na tym poziomie, a samo maksimum podaje jako całkę gęstości.',
    passage:
      'Wariancja podana w publikacji nie uwzględnia tego, że dłuższe pęknięcie rośnie szybciej. Po uwzględnieniu tego efektu czas pierwszego przejścia przez długość graniczną ma odwrotny rozkład Gaussa o średniej trwałości T i podanym niżej odchyleniu standardowym s. Za bezpieczną przyjmuje się krótszą z dwóch trwałości przy dopuszczalnym ryzyku. Żaden z modeli nie uwzględnia rozrzutu właściwości materiału ani długości początkowej, progu propagacji ani opóźnienia po przeciążeniach.',
  },
};
