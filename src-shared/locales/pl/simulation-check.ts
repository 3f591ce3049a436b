import type * as en from '../en/simulation-check';
import type { Translated } from '../translated';

export const check: Translated<typeof en.check> = {
  title: 'Niezależne sprawdzenie',
  explanation:
    'Symuluje eksploatację wielu miejsc o losowych wadach, odporności na kruche pękanie i propagacji, po czym porównuje z wynikiem prawdopodobieństwo uszkodzenia z metody warunkowej. Symulację łączą z tą metodą tylko krzywe wejściowe. Trwa kilka sekund, a jej wynik trafia do raportu.',
  start: 'Wykonaj sprawdzenie',
  help: {
    seed: 'To samo ziarno daje te same liczby. Inne ziarno daje niezależne powtórzenie.',
    lives: 'Więcej realizacji zawęża pasmo, ale wydłuża obliczenia.',
  },
  verdicts: { agrees: 'Zgodność', disagrees: 'Niezgodność', inconclusive: 'Brak rozstrzygnięcia' },
  findings: {
    agrees:
      'Wynik metody warunkowej mieści się w paśmie symulacji w każdej sprawdzonej chwili, w której F przekracza {{floor, limit}}.',
    disagrees:
      'Wynik metody warunkowej leży poza pasmem symulacji w {{count}} ze sprawdzonych chwil, po raz pierwszy przy {{time, hours}} h.',
    inconclusive:
      'Symulacja nie wystarcza do oceny w {{count}} ze sprawdzonych chwil, po raz pierwszy przy {{time, hours}} h: należy zwiększyć liczbę realizacji.',
    found: {
      disagrees:
        'Udział wykrytych pęknięć leży poza pasmem symulacji w {{count}} z przeglądów, po raz pierwszy przy {{time, hours}} h.',
      inconclusive:
        'Symulacja nie wystarcza do oceny udziału wykrytych pęknięć w {{count}} z przeglądów, po raz pierwszy przy {{time, hours}} h: należy zwiększyć liczbę realizacji.',
    },
    negligible: 'W okresie resursu F nie przekracza {{floor, limit}}, więc nie ma podstaw do jego oceny.',
  },
  facts: {
    lives: 'Realizacje',
    livesAndSeed: '{{lives, exact}}, ziarno {{seed}}',
    deviation: 'Największa odchyłka',
    band: 'Najszersze pasmo',
    plusMinus: '± {{share, percent}}',
    effective: 'Realizacje efektywne',
    found: 'Udziały wykryte w przeglądach',
    agreeing: 'zgodne: {{agreeing}} z {{all}}',
    atLeast: 'co najmniej {{lives, exact}}',
  },
  basis:
    'Pasmo ma poziom ufności {{confidence, percent}} łącznie dla wszystkich chwil i jest poszerzone o {{allowance, percent}} ze względu na błąd numeryczny.',
  record:
    'F liczy się od nalotu {{flown, exact}} h. Wagą każdej realizacji jest szansa, że dałaby ona znany przebieg eksploatacji.',
  scope:
    'Sprawdzenie dotyczy metody warunkowej, niezależnie od metody wybranej dla przypadku. Nie obejmuje danych wejściowych.',
  charts: {
    curves: 'F(t) z symulacji i z metody warunkowej',
    ratio: 'Stosunek F(t) z metody warunkowej do F(t) z symulacji, wraz z pasmem',
    ratioAxis: 'Stosunek − 1',
    percent: '%',
    ratioSeries: 'Warunkowa / symulacja − 1',
    outside: 'Poza pasmem',
    floor: 'Ocena powyżej tej linii',
  },
  columns: {
    simulated: 'Symulacja',
    low: 'Pasmo od',
    high: 'Pasmo do',
    effective: 'Realizacje efektywne',
    verdict: 'Ocena',
  },
  line: '{{name}}: {{value}}',
};
