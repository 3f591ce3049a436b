import type * as en from '../en/result-tables';
import type { Translated } from '../translated';

export const tables: Translated<typeof en.tables> = {
  quantities: {
    lambda: 'Intensywność uszkodzeń λ, na godzinę',
    sfpof: 'Prawdopodobieństwo uszkodzenia w jednym locie',
    cumulative: 'Prawdopodobieństwo uszkodzenia F',
  },
  horizon: 'W okresie eksploatacji do {{serviceLife, exact}}\u00a0h. Czasy są zaokrąglone w dół.',
  horizonAhead:
    'Od nalotu {{flown, exact}}\u00a0h do końca eksploatacji przy {{serviceLife, exact}}\u00a0h. Czasy są zaokrąglone w dół.',
  period: 'Okres',
  past: 'miniony',
  ahead: 'przyszły',
  flownSeries:
    'Do nalotu {{flown, exact}}\u00a0h ryzyko podano według ówczesnej wiedzy, a F wynosi 0. F liczy się od tego nalotu.',
  flownVerdict:
    'Ocena dotyczy czasu po nalocie {{flown, exact}}\u00a0h i od niego liczy się F. Ryzyko w przeszłości podano według ówczesnej wiedzy.',
  hoursFlown: 'nalot {{flown, exact}}\u00a0h',
  fromFlown: 'od {{flown, exact}}\u00a0h',
  judgedFrom: 'Nalot: ocena i F liczone od (h)',
  flownSummary: 'Tam, gdzie podano nalot, ocena i wartości szczytowe dotyczą czasu po nim i od niego liczy się F.',
  pastAsKnown:
    'Do podanego nalotu ryzyko odpowiada ówczesnej wiedzy. Udział napraw w przeglądzie to wartość oczekiwana, niezależnie od jego wyniku.',
  foundByMethod: 'Udział wykryć, metoda warunkowa',
  foundSimulated: 'Udział wykryć, symulacja',
  expected: 'Szansa wykrycia',
  outcome: 'Wynik',
  outcomes: {
    clear: 'bez pęknięć',
    found: 'pęknięcie, niezmierzone',
    measured: 'pęknięcie {{size, exact}}\u00a0{{unit}}',
  },
  measured: 'Zmierzona długość',
  outcomeNote: 'Szansa wykrycia to wartość oczekiwana przed przeglądem. Ryzyko po przeglądzie uwzględnia jego wynik.',
  repairs: 'Oczekiwane naprawy',
  repairedTo: 'Stan po naprawie',
  ofLocations: 'Udział wśród miejsc',
  ofFindings: 'Udział wśród wykryć',
  asBuilt: 'Stan fabryczny',
  configuration: 'Konfiguracja',
  criticalSizes: 'Długość krytyczna każdej konfiguracji',
};
