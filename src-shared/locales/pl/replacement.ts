import type * as en from '../en/replacement';
import type { Translated } from '../translated';

export const replacementFields: Translated<typeof en.replacementFields> = {
  life: 'Trwałość zmęczeniowa',
  'life/mu': 'Średnia ln t',
  'life/sigma': 'Odch. std. ln t',
  income: 'Przychód w kroku',
  newPrice: 'Cena nowego',
  depreciation: 'Utrata wartości',
  tradeLoss: 'Część tracona przy sprzedaży',
  operatingCost: 'Koszt w okresie resursu',
  costGrowth: 'Koszt kroku: ostatni ÷ pierwszy',
  failureLoss: 'Strata przy uszkodzeniu',
  allowedFailureRate: 'Dopuszczalna intensywność uszkodzeń',
  downtimes: 'Przestoje',
  planned: 'Wymiana planowa',
  'costs/failure': 'Uszkodzenie',
  'downtimes/failure': 'Uszkodzenie',
};

export const replacement: Translated<typeof en.replacement> = {
  title: 'Wymiana',
  purpose: 'Przy jakim nalocie kupić i sprzedać samolot oraz kiedy wymienić element, zanim ulegnie uszkodzeniu.',
  conclusion: {
    policy:
      'Zakup przy {{buyHours, hours}} h i sprzedaż przy {{sellHours, hours}} h dają największy zysk przy dopuszczalnej intensywności uszkodzeń: {{gain, number}} na krok.',
    loss: 'Zakup przy {{buyHours, hours}} h i sprzedaż przy {{sellHours, hours}} h dają najmniejszą stratę przy dopuszczalnej intensywności uszkodzeń: {{loss, number}} na krok.',
    none: 'Żadna strategia zakupu i sprzedaży nie zapewnia dopuszczalnej intensywności uszkodzeń {{allowed, number}} na godzinę.',
  },
  none: 'brak',
  under: '< {{limit, number}}',
  lives: { lognormal: 'Log-normalny', normal: 'Normalny', weibull: 'Weibulla' },
  rows: {
    life: { title: 'Trwałość zmęczeniowa', help: 'Rozkład nalotu t do uszkodzenia zmęczeniowego.' },
    states: {
      title: 'Resurs i krok',
      help: 'Krok musi dzielić resurs bez reszty, na co najwyżej 1000 stanów. Numer stanu to liczba wylatanych kroków, a w ostatnim stanie samolot trzeba sprzedać.',
    },
    prices: {
      title: 'Ceny',
      help: 'Przy n stanach cena spada w każdym kroku o ułamek równy utracie wartości ÷ n. Sprzedaż przynosi cenę pomniejszoną o część traconą, np. 0,1. Wszystkie kwoty podaj w tej samej jednostce.',
    },
    running: {
      title: 'Przychód i koszt eksploatacji',
      help: 'Przychód dotyczy jednego kroku bez uszkodzenia, więc zmień go, gdy zmieniasz krok. Koszt kroku rośnie liniowo z nalotem, a jego suma jest równa kosztowi w okresie resursu.',
    },
    failure: {
      title: 'Uszkodzenie',
      help: 'Koszt uszkodzenia obejmuje tę stratę, cenę odsprzedaży samolotu i przychód z danego kroku. Dopuszczalna intensywność ogranicza długookresową liczbę uszkodzeń na godzinę.',
    },
    costs: {
      title: 'Wymiana elementu według kosztów',
      help: 'Opcjonalnie. Wyznacza najtańsze strategie wymiany według wieku i wymiany blokowej dla elementu o tej trwałości zmęczeniowej.',
    },
    downtimes: {
      title: 'Wymiana elementu według przestojów',
      help: 'Opcjonalnie. Wyznacza strategie wymiany według wieku i wymiany blokowej o największej gotowości dla elementu o tej trwałości zmęczeniowej.',
    },
  },
  tabs: {
    maps: 'Wszystkie pary',
    iterations: 'Iteracje',
    stationary: 'Rozkład stacjonarny',
    failures: 'Uszkodzenia',
    classical: 'Wg wieku i blokowa',
  },
  policies: { unconstrained: 'Największy zysk', constrained: 'Najlepsza dopuszczalna' },
  names: {
    policy: 'Strategia',
    state: 'Stan',
    flown: 'Nalot',
    buyState: 'Stan zakupu',
    sellState: 'Stan sprzedaży',
    buyHours: 'Zakup przy (h)',
    sellHours: 'Sprzedaż przy (h)',
    gain: 'Zysk na krok',
    failureRate: 'Uszkodzenia na godzinę',
    iteration: 'Iteracja',
    changed: 'Zmienione potem decyzje',
    stationary: 'Prawdop. stacjonarne',
    failed: 'Uszkodzony',
    stepFailure: 'W następnym kroku',
    beforeSale: 'Przed sprzedażą: {{policy}}',
    allowed: 'Obszar dopuszczalny',
    isAllowed: 'Dopuszczalna (1 lub 0)',
    failedBy: 'Udział uszkodzonych',
    price: 'Cena',
    resale: 'Odsprzedaż',
    cost: 'Koszt kroku',
    interval: 'Najlepsze t₀ (h)',
    time: 'Czas wymiany t₀',
    best: 'Najlepsze t₀',
    availability: 'Gotowość',
    saving: 'Oszczędność',
  },
  ratios: { costs: 'Koszt na godzinę', downtimes: 'Przestój na godzinę' },
  classical: { age: 'Według wieku', block: 'Blokowa', onFailure: 'Tylko po uszkodzeniu' },
  bands: {
    under: 'poniżej {{to, number}}',
    between: 'od {{from, number}} do {{to, number}}',
    over: 'od {{from, number}}',
  },
  captions: {
    optima: 'Strategia o największym zysku i najlepsza strategia przy dopuszczalnej intensywności uszkodzeń',
    gain: 'Zysk na krok dla każdej pary stanów zakupu i sprzedaży',
    failureRate: 'Intensywność uszkodzeń na godzinę dla każdej pary stanów zakupu i sprzedaży',
    thinned: '{{caption}} (wykreślono dla części z {{states, number}} stanów)',
    thinnedTable: '{{caption}} (część z {{states, number}} stanów)',
    iterations:
      'Iteracja strategii metodą Howarda: każdą strategię ocenia się i poprawia, aż żadna decyzja się nie zmieni',
    stationary: 'Długookresowy udział kroków rozpoczynanych w każdym stanie',
    failures: 'Prawdopodobieństwo uszkodzenia, licząc od każdego stanu',
    costs: 'Wymiana elementu według wieku i blokowa: koszty',
    downtimes: 'Wymiana elementu według wieku i blokowa: przestoje',
  },
  noClassical: 'Aby porównać wymianę według wieku z blokową, podaj w danych wejściowych koszty lub przestoje elementu.',
  report: {
    results: 'Wyniki',
    inputs: 'Dane wejściowe',
    chain:
      'Zastosowano model z rozdziału 4 rozprawy Tretjakovsa: proces decyzyjny Markowa ze stanami 1 … n i stanem uszkodzenia. Numer stanu, i, jest liczbą wylatanych kroków po Δ godzin. Jeżeli F jest dystrybuantą trwałości zmęczeniowej, to krok wykonany z tego stanu kończy się uszkodzeniem z prawdopodobieństwem p, a jego oczekiwany dochód q wynika z przychodu b, kosztu eksploatacji e, ceny odsprzedaży t i straty f:',
    policy:
      'Cena maleje z nalotem geometrycznie, a koszt eksploatacji rośnie liniowo. Autoreferat rozprawy nie podaje żadnej z tych krzywych; przyjęte tu odtwarzają jego tabele. Sprzedaż i następujący po niej zakup zajmują jeden krok. W ostatnim stanie samolot trzeba sprzedać, a kupiony samolot lata co najmniej jeden krok.\n\nIteracja strategii metodą Howarda wyznacza strategię o największym zysku, czyli długookresowym dochodzie na krok. Najlepsza strategia dopuszczalna to najlepsza spośród wszystkich par stanów zakupu i sprzedaży, dla których intensywność uszkodzeń, równa prawdopodobieństwu stacjonarnemu stanu uszkodzenia podzielonemu przez Δ, nie przekracza granicy.',
    classical:
      'Element wymieniany w wieku t₀ albo blokowo co t₀ kosztuje r na godzinę, przy czym M jest funkcją odnowy. Po zastąpieniu kosztów przestojami jego współczynnik gotowości wynosi 1 / (1 + r). Jako najlepsze t₀ podano „brak”, gdy żadna wymiana planowa nie jest korzystniejsza od wymiany po uszkodzeniu.',
  },
};
